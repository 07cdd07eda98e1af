package org.campo.geo.internal.land;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.geo.internal.raster.Window;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Section;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;

/**
 * A raster, and the projection to it from a network's map.
 *
 * @param values the file
 * @param own its coordinate system; nothing if that is the map's
 * @param map the map's
 */
public record ProjectedRaster(GeoRaster values, Optional<Crs> own, Optional<Crs> map) {
    public static final Position BEYOND = new Position(1e30, 1e30);

    static Key<String> crsKey(KeyGroup keys) {
        return keys.text("crs", "The EPSG code for a file that states no system, or one that Campo cannot read.")
                .byDefault("degrees if they can be, else the map's");
    }

    /**
     * A file that names no system is in that of the key {@code crs}, or else in degrees if it can be, or in the map's.
     */
    public static ProjectedRaster of(GeoRaster values, Section keys, Key<String> crs, Optional<Crs> map) {
        Raster raster = values.raster();
        Optional<Crs> own = (keys.has(crs) || map.isEmpty() ? values.usableCrs(keys.notes()) : values.crs())
                .or(() -> Crs.read(keys, crs));
        if (own.isEmpty() && map.isPresent()) {
            boolean degrees =
                    Math.max(-raster.west(), raster.east()) <= 361 && Math.max(-raster.south(), raster.north()) <= 91;
            own = Optional.of(
                    Crs.of(keys.assume(crs, degrees ? "EPSG:4326" : map.get().code())));
        }
        if (own.isPresent() && map.isEmpty()) {
            String cause = "is in " + own.get().code() + ", but the cells' x and y are in no system";
            if (own.get().isGeographic() || own.get().metresPerUnit() != 1) {
                throw new InputException(values.file().toString(), cause + "; name theirs with network.crs");
            }
            keys.notes().warn(values.file().toString(), cause + ", so they are taken to be in this one");
            return new ProjectedRaster(values, Optional.empty(), map);
        }
        return new ProjectedRaster(
                values,
                own.filter(system -> !system.code().equals(map.orElseThrow().code())),
                map);
    }

    /** The same for rasters in the same system. */
    String system() {
        return own.map(Crs::code).orElse("");
    }

    boolean inDegrees() {
        return own.isPresent() && own.get().isGeographic();
    }

    /** A difference in x, taken the short way round if it is one of longitude. */
    double wrapped(double across) {
        return inDegrees() ? across - 360 * Math.rint(across / 360) : across;
    }

    /** The pixels that interpolation needs within some bounds in its system. It may be empty. */
    public Window windowOver(Rectangle2D bounds) {
        Raster raster = values.raster();
        List<Window> parts = (inDegrees() ? DoubleStream.of(-360, 0, 360) : DoubleStream.of(0))
                .mapToObj(turn -> Window.of(raster)
                        .clipped(
                                (bounds.getMinX() + turn - raster.west()) / raster.pixelWidth() - 2,
                                (raster.north() - bounds.getMaxY()) / raster.pixelHeight() - 2,
                                (bounds.getMaxX() + turn - raster.west()) / raster.pixelWidth() + 2,
                                (raster.north() - bounds.getMinY()) / raster.pixelHeight() + 2))
                .filter(part -> !part.isEmpty())
                .toList();
        return parts.size() > 1
                ? new Window(
                        0, parts.get(0).row(), raster.columns(), parts.get(0).rows())
                : parts.stream().findFirst().orElse(new Window(0, 0, 0, 0));
    }

    /** The result belongs to one thread. A point that the raster's system does not reach goes far outside it. */
    public UnaryOperator<Position> fromMap() {
        return own.map(system -> orBeyond(map.orElseThrow().to(system))).orElse(UnaryOperator.identity());
    }

    /** As {@link #fromMap}, the other way. */
    public UnaryOperator<Position> toMap() {
        return own.map(system -> orBeyond(system.to(map.orElseThrow()))).orElse(UnaryOperator.identity());
    }

    /** Gives {@link #BEYOND} for a point that cannot be converted. */
    public static UnaryOperator<Position> orBeyond(UnaryOperator<Position> convert) {
        return point -> {
            try {
                return convert.apply(point);
            } catch (IllegalArgumentException beyond) {
                return BEYOND;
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
