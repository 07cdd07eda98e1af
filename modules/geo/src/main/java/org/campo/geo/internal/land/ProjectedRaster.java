package org.campo.geo.internal.land;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Section;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;

/**
 * A raster, and the projection to it from a network's map.
 *
 * @param values as read
 * @param own its coordinate system; nothing if that is the map's
 * @param map the map's
 */
record ProjectedRaster(GeoRaster values, Optional<Crs> own, Optional<Crs> map) {
    static Key<String> crsKey(KeyGroup keys) {
        return keys.text("crs", "The EPSG code for a file that names none. A `.prj` is not read.")
                .byDefault("degrees if they can be, else the map's");
    }

    /**
     * A file that names no system is in that of the key {@code crs}, or else in degrees if it can be, or in the map's.
     */
    static ProjectedRaster read(Section keys, Key<String> crs, Path file, Optional<Crs> map) {
        GeoRaster values = GeoRaster.read(file, keys.notes());
        Raster raster = values.raster();
        Optional<Crs> own =
                values.crs().map(code -> Crs.named(code, file.toString())).or(() -> Crs.read(keys, crs));
        if (own.isEmpty() && map.isPresent()) {
            boolean degrees =
                    Math.max(-raster.west(), raster.east()) <= 361 && Math.max(-raster.south(), raster.north()) <= 91;
            own = Optional.of(
                    Crs.of(keys.assume(crs, degrees ? "EPSG:4326" : map.get().code())));
        }
        if (own.isPresent() && map.isEmpty()) {
            throw new InputException(
                    file.toString(),
                    "is in " + own.get().code()
                            + ", but the cells' x and y are in no system; name theirs with network.crs");
        }
        return new ProjectedRaster(
                values,
                own.filter(system -> !system.code().equals(map.orElseThrow().code())),
                map);
    }

    /** The result belongs to one thread. A point that the raster's system does not reach goes far outside it. */
    UnaryOperator<Position> fromMap() {
        if (own.isEmpty()) {
            return UnaryOperator.identity();
        }
        UnaryOperator<Position> convert = map.orElseThrow().to(own.get());
        return point -> {
            try {
                return convert.apply(point);
            } catch (IllegalArgumentException beyond) {
                return new Position(1e30, 1e30);
            }
        };
    }

    /** The shorter side of its pixels. */
    double pixelM() {
        Raster raster = values.raster();
        LocalScale scale = own.filter(Crs::isGeographic)
                .map(globe -> globe.scaleAt(new Position(0, Math.max(-80, Math.min(80, raster.north())))))
                .orElseGet(() -> {
                    double unitM = own.or(() -> map).map(Crs::metresPerUnit).orElse(1.0);
                    return new LocalScale(unitM, 0, 0, unitM);
                });
        return Math.min(raster.pixelWidth() * scale.metresPerX(), raster.pixelHeight() * scale.metresPerY());
    }
}
