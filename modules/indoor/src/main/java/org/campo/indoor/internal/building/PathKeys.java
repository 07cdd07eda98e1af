package org.campo.indoor.internal.building;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.radio.internal.LogDistance;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.DirectPaths;
import org.campo.raytracer.internal.Limits;
import org.campo.raytracer.internal.Paths;
import org.campo.raytracer.internal.RayTracer;
import org.campo.raytracer.internal.Roughness;
import org.campo.raytracer.internal.TooManyPaths;
import org.campo.raytracer.internal.scene.Scene;

/** Reads a building's {@code propagation}. */
public final class PathKeys {
    private static final List<String> TRACER_KEYS = List.of(
            "reflections",
            "transmissions",
            "diffractions",
            "scattering",
            "transmitted_scattering",
            "scattering_lobe",
            "scattered_sum",
            "tile_m",
            "seed",
            "bounces",
            "interactions");
    private static final List<String> EMPIRICAL_KEYS = List.of(
            "alpha", "beta_db_per_m", "reference_m", "reference_loss_db", "wall_loss_db", "floor_loss_db", "losses_db");
    private static final Range LOSS_DB = Range.from(0, 300);
    private static final int MOST_BOUNCES = 20;
    private static final int MOST_TRANSMISSIONS = 1000;

    // The thesis's losses of a plasterboard wall and of a floor, at its three frequencies.
    private static final double[] TABLE_MHZ = {858, 2600, 60_000};
    private static final double[] WALL_DB = {5, 5, 20};
    private static final double[] FLOOR_DB = {10, 16, 34};

    private final Section keys;
    private final Model model;

    private enum Model {
        RAY_TRACING,
        MULTI_WALL,
        ALPHA_BETA
    }

    private enum Sum {
        INCOHERENT,
        COHERENT
    }

    PathKeys(Section building) {
        keys = building.section("propagation")
                .allowing(Stream.of(
                                List.of("model", "least_power_dbm", "least_wall_area_m2"), TRACER_KEYS, EMPIRICAL_KEYS)
                        .flatMap(List::stream)
                        .toList());
        model = keys.choice("model", Model.RAY_TRACING);
        keys.warnOfUnused(isTraced() ? EMPIRICAL_KEYS : TRACER_KEYS);
    }

    boolean isTraced() {
        return model == Model.RAY_TRACING;
    }

    double leastPowerDbm() {
        return keys.number("least_power_dbm", Range.from(-500, 100)).orElse(Range.POWER_DBM.least());
    }

    double leastWallAreaM2() {
        return keys.number("least_wall_area_m2", Range.from(0, 1e6)).orElse(0.0);
    }

    boolean scattersInPhase() {
        return keys.has("scattered_sum") && keys.choice("scattered_sum", Sum.INCOHERENT) == Sum.COHERENT;
    }

    Paths paths(Scene scene, List<Vec> sources, double frequencyMhz) {
        return isTraced() ? tracer(scene, sources, frequencyMhz) : empirical(scene, sources, frequencyMhz);
    }

    private static Range upTo(int most) {
        return new Range(0, most, false, true);
    }

    private Paths tracer(Scene scene, List<Vec> sources, double frequencyMhz) {
        int reflections = (int) keys.number("reflections", upTo(MOST_BOUNCES), 2);
        int transmissions = (int) keys.number("transmissions", upTo(MOST_TRANSMISSIONS), 10);
        int diffractions = (int) keys.number("diffractions", upTo(2), 0);
        Roughness roughness = roughness();
        int kinds = reflections + diffractions + (roughness.equals(Roughness.SMOOTH) ? 0 : 1);
        double usual = Math.max(Math.max(reflections, diffractions), Math.min(kinds, 2));
        int bounces = (int)
                (usual == kinds && !keys.has("bounces") ? usual : keys.number("bounces", upTo(MOST_BOUNCES), usual));
        int interactions = keys.number("interactions", upTo(MOST_TRANSMISSIONS))
                .orElse((double) bounces + transmissions)
                .intValue();
        try {
            return new RayTracer(
                    scene,
                    sources,
                    frequencyMhz,
                    new Limits(reflections, transmissions, diffractions, bounces, interactions),
                    roughness);
        } catch (TooManyPaths e) {
            String key = Words.of(e.blamed());
            throw keys.error(
                    key,
                    "gives " + e.getMessage() + "; "
                            + switch (e.blamed()) {
                                case REFLECTIONS -> "lower it, or leave out small walls with least_wall_area_m2";
                                case DIFFRACTIONS -> "lower it or bounces";
                                case SCATTERING -> "set it to 0, lower bounces, or raise tile_m";
                            });
        }
    }

    private Roughness roughness() {
        double reflected = keys.number("scattering", Range.SHARE, 0);
        double transmitted = keys.number("transmitted_scattering", Range.SHARE).orElse(reflected);
        if (reflected == 0 && transmitted == 0) {
            return Roughness.SMOOTH;
        }
        return new Roughness(
                reflected,
                transmitted,
                (int) keys.number("scattering_lobe", upTo(50), 0),
                keys.number("tile_m", Range.from(0.01, 1000), 1),
                keys.number("seed", upTo(Integer.MAX_VALUE)).orElse(0.0).longValue());
    }

    private Paths empirical(Scene scene, List<Vec> sources, double frequencyMhz) {
        boolean formula = model == Model.ALPHA_BETA;
        keys.warnOfUnused(formula ? List.of("wall_loss_db") : List.of("alpha", "beta_db_per_m"));
        LossCurve spread = LogDistance.curve(
                frequencyMhz,
                formula ? keys.number("alpha", Range.from(0, 10), 2) : 2,
                keys.number("reference_m", Range.from(0.01, 1000)).orElse(1.0),
                keys.number("reference_loss_db", LOSS_DB));
        Section own = keys.section("losses_db")
                .allowing(scene.walls().stream()
                        .map(wall -> wall.material().name())
                        .distinct()
                        .toList());
        int nearest = nearestRow(frequencyMhz);
        return new DirectPaths(
                scene,
                sources,
                frequencyMhz,
                spread,
                formula ? keys.number("beta_db_per_m", Range.from(0, 100), 0) : 0,
                wall -> own.number(wall.material().name(), LOSS_DB)
                        .orElseGet(() -> wall.isLevel()
                                ? keys.number("floor_loss_db", LOSS_DB, FLOOR_DB[nearest])
                                : formula ? 0 : keys.number("wall_loss_db", LOSS_DB, WALL_DB[nearest])));
    }

    private static int nearestRow(double frequencyMhz) {
        return IntStream.range(0, TABLE_MHZ.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(Math.log(TABLE_MHZ[i] / frequencyMhz))))
                .orElseThrow();
    }

    /** The loss of a wall whose own is not stated. */
    public static double usualWallDb(double frequencyMhz) {
        return WALL_DB[nearestRow(frequencyMhz)];
    }
}
