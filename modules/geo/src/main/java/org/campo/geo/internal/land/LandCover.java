package org.campo.geo.internal.land;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Shadowing;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.geo.internal.raster.RasterValues;
import org.campo.input.internal.Entries;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.site.Position;
import org.campo.site.Raster;

/** What stands on the ground, which adds a loss to every path that ends there and may have a σ of its own. */
public final class LandCover {
    public static final KeyGroup KEYS = new KeyGroup("land cover");
    private static final KeyGroup CLASS_KEYS = new KeyGroup();
    private static final Key<String> FILE =
            KEYS.file("file", "A raster of class numbers.").required();
    private static final Key<String> CRS = ProjectedRaster.crsKey(KEYS);
    private static final Key<Entries<Section>> CLASSES = KEYS.section(
                    "classes", () -> CLASS_KEYS, "The classes by number, as in `{4: {loss_db: 10, sigma_db: 7}}`.")
            .byName();
    private static final Key<Double> LOSS_DB = CLASS_KEYS
            .number("loss_db", Range.CORRECTION_DB, "It is added to every path that ends there.")
            .orElse(0.0);
    private static final Key<Double> SIGMA_DB = CLASS_KEYS
            .number("sigma_db", Range.from(0, Shadowing.LARGEST_SIGMA_DB), "The shadowing's σ there.")
            .byDefault("the scenario's");

    private static final int TRIAL_SIDE = 100;

    /** Where the land cover says nothing, or a network has none. */
    public static final Kind NONE = new Kind("", 0, Double.NaN);

    private final RasterValues values;
    private final ThreadLocal<UnaryOperator<Position>> fromMap;
    private final Map<Long, Kind> kinds = new HashMap<>();

    /**
     * A class of ground.
     *
     * @param code its value in the raster; empty where that has none
     * @param lossDb added to each path
     * @param sigmaDb NaN for the scenario's
     */
    public record Kind(String code, double lossDb, double sigmaDb) {}

    /** Warns of the ground in {@code area} that it says nothing of. */
    @SuppressWarnings("ThreadLocalUsage") // Each raster has a projection of its own.
    public LandCover(Section keys, Path scenario, Optional<Crs> map, Raster area) {
        ProjectedRaster raster =
                ProjectedRaster.of(GeoRaster.open(keys.file(FILE, scenario), keys.notes()), keys, CRS, map);
        values = RasterValues.of(raster.values());
        fromMap = ThreadLocal.withInitial(raster::fromMap);
        Entries<Section> classes = keys.get(CLASSES);
        for (String code : classes.names()) {
            if (!code.matches("0|-?[1-9]\\d{0,8}")) {
                throw classes.error(code, "is not a class; expected a whole number that the raster holds");
            }
            Section one = classes.get(code);
            kinds.put(
                    Long.valueOf(code),
                    new Kind(code, one.get(LOSS_DB), one.find(SIGMA_DB).orElse(Double.NaN)));
        }
        SortedSet<String> unknown = IntStream.range(0, TRIAL_SIDE * TRIAL_SIDE)
                .mapToObj(i -> at(area.centreOf((int) ((long) area.columns() * (i % TRIAL_SIDE) / TRIAL_SIDE), (int)
                                ((long) area.rows() * (i / TRIAL_SIDE) / TRIAL_SIDE)))
                        .code)
                .filter(code -> !classes.names().contains(code))
                .collect(Collectors.toCollection(TreeSet::new));
        if (unknown.remove("")) {
            keys.warn(FILE, "the land cover leaves out part of the area, which gets no further loss");
        }
        if (!unknown.isEmpty()) {
            keys.warn(
                    CLASSES,
                    "classes with no entry get no further loss: "
                            + unknown.stream().limit(30).collect(Collectors.joining(", ")));
        }
    }

    public boolean hasSigmas() {
        return kinds.values().stream().anyMatch(kind -> !Double.isNaN(kind.sigmaDb));
    }

    public Kind at(Position point) {
        double value = values.at(fromMap.get().apply(point));
        return Double.isNaN(value)
                ? NONE
                : Objects.requireNonNullElseGet(
                        kinds.get(Math.round(value)), () -> new Kind(Long.toString(Math.round(value)), 0, Double.NaN));
    }
}
