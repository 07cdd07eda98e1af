package org.campo.indoor.internal.building;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.input.internal.Entries;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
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

    private static final Range LOSS_DB = Range.from(0, 300);
    private static final int MOST_BOUNCES = 20;
    private static final int MOST_TRANSMISSIONS = 1000;

    private static final KeyGroup TRACER = new KeyGroup("ray tracer");
    private static final KeyGroup EMPIRICAL = new KeyGroup("empirical models");
    static final KeyGroup KEYS = new KeyGroup("indoor propagation", EMPIRICAL, TRACER);
    private static final Key<Model> MODEL = KEYS.choice(
                    "model", Model.class, "The ray tracer, or one of two empirical models.")
            .orAssume(Model.RAY_TRACING);
    private static final Key<Double> LEAST_POWER_DBM = KEYS.number(
                    "least_power_dbm", Range.from(-500, 100), "Drops rays that are weaker between isotropic antennas.")
            .orElse(Range.POWER_DBM.least());
    private static final Key<Double> LEAST_WALL_AREA_M2 = KEYS.number(
                    "least_wall_area_m2", Range.from(0, 1e6), "Leaves smaller walls out.")
            .orElse(0.0);

    private static final Key<Double> REFLECTIONS = TRACER.number(
                    "reflections", upTo(MOST_BOUNCES), "The most in one path.")
            .orAssume(2.0);
    private static final Key<Double> TRANSMISSIONS = TRACER.number(
                    "transmissions", upTo(MOST_TRANSMISSIONS), "The most in one path.")
            .orAssume(10.0);
    private static final Key<Double> DIFFRACTIONS = TRACER.number(
                    "diffractions",
                    upTo(2),
                    "The most in one path. Two occur only between parallel edges, with no reflection between them.")
            .orAssume(0.0);
    private static final Key<Double> BOUNCES = TRACER.number(
                    "bounces", upTo(MOST_BOUNCES), "The most reflections, diffractions and scatterings together.")
            .byDefault("the larger of reflections and diffractions, but 2 if they can combine");
    private static final Key<Double> INTERACTIONS = TRACER.number(
                    "interactions", upTo(MOST_TRANSMISSIONS), "The most of all kinds together.")
            .byDefault("no limit");
    private static final Key<Double> SCATTERING = TRACER.number(
                    "scattering", Range.SHARE, "S_R. Its square scatters, and the specular ray keeps the rest.")
            .orAssume(0.0);
    private static final Key<Double> TRANSMITTED_SCATTERING = TRACER.number(
                    "transmitted_scattering", Range.SHARE, "S_T, the same for a ray that passes through.")
            .byDefault("S_R");
    private static final Key<Double> SCATTERING_LOBE = TRACER.number(
                    "scattering_lobe", upTo(50), "α of the directive pattern, ((1 + cos ψ)/2)^α. 0 is Lambertian.")
            .orAssume(0.0);
    private static final Key<Double> TILE_M = TRACER.number(
                    "tile_m", Range.from(0.01, 1000), "The size of a patch that scatters as one.")
            .orAssume(1.0);
    private static final Key<Sum> SCATTERED_SUM = TRACER.choice(
                    "scattered_sum", Sum.class, "A `coherent` sum gives scattered rays seeded random phases.")
            .orElse(Sum.INCOHERENT);
    private static final Key<Double> SEED = TRACER.number(
                    "seed", upTo(Integer.MAX_VALUE), "For the phases of a coherent sum.")
            .orElse(0.0);

    private static final Key<Double> ALPHA =
            EMPIRICAL.number("alpha", Range.from(0, 10), "α, for `alpha-beta`.").orAssume(2.0);
    private static final Key<Double> BETA_DB_PER_M = EMPIRICAL
            .number(
                    "beta_db_per_m",
                    Range.from(0, 100),
                    "β, for `alpha-beta`. It is about a wall's loss over a room's size.")
            .orAssume(0.0);
    private static final Key<Double> REFERENCE_M = EMPIRICAL
            .number("reference_m", Range.from(0.01, 1000), "The distance d₀.")
            .orElse(1.0);
    private static final Key<Double> REFERENCE_LOSS_DB =
            EMPIRICAL.number("reference_loss_db", LOSS_DB, "The loss PL(d₀).").byDefault("that of free space");
    private static final Key<Double> WALL_LOSS_DB = EMPIRICAL
            .number("wall_loss_db", LOSS_DB, "Each wall's loss, for `multi-wall`.")
            .byDefault("5, 5 or 20, by frequency");
    private static final Key<Double> FLOOR_LOSS_DB = EMPIRICAL
            .number("floor_loss_db", LOSS_DB, "Each floor's loss, for both models.")
            .byDefault("10, 16 or 34, by frequency");
    private static final Key<Entries<Double>> LOSSES_DB = EMPIRICAL
            .number("losses_db", LOSS_DB, "Losses by material, as in `{concrete: 12}`.")
            .byName();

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

    PathKeys(Section keys) {
        this.keys = keys;
        model = keys.get(MODEL);
        keys.warnOfUnused((isTraced() ? EMPIRICAL : TRACER).all());
    }

    boolean isTraced() {
        return model == Model.RAY_TRACING;
    }

    double leastPowerDbm() {
        return keys.get(LEAST_POWER_DBM);
    }

    double leastWallAreaM2() {
        return keys.get(LEAST_WALL_AREA_M2);
    }

    boolean scattersInPhase() {
        return keys.get(SCATTERED_SUM) == Sum.COHERENT;
    }

    Paths paths(Scene scene, List<Vec> sources, double frequencyMhz) {
        return isTraced() ? tracer(scene, sources, frequencyMhz) : empirical(scene, sources, frequencyMhz);
    }

    private static Range upTo(int most) {
        return Range.whole(0, most);
    }

    private Paths tracer(Scene scene, List<Vec> sources, double frequencyMhz) {
        int reflections = keys.get(REFLECTIONS).intValue();
        int transmissions = keys.get(TRANSMISSIONS).intValue();
        int diffractions = keys.get(DIFFRACTIONS).intValue();
        Roughness roughness = roughness();
        int kinds = reflections + diffractions + (roughness.equals(Roughness.SMOOTH) ? 0 : 1);
        double usual = Math.max(Math.max(reflections, diffractions), Math.min(kinds, 2));
        int bounces = (int) (usual == kinds && !keys.has(BOUNCES) ? usual : keys.getOrAssume(BOUNCES, usual));
        int interactions =
                keys.find(INTERACTIONS).orElse((double) bounces + transmissions).intValue();
        try {
            return new RayTracer(
                    scene,
                    sources,
                    frequencyMhz,
                    new Limits(reflections, transmissions, diffractions, bounces, interactions),
                    roughness);
        } catch (TooManyPaths e) {
            String cause = "gives " + e.getMessage() + "; ";
            throw switch (e.blamed()) {
                case REFLECTIONS ->
                    keys.error(REFLECTIONS, cause + "lower it, or leave out small walls with least_wall_area_m2");
                case DIFFRACTIONS -> keys.error(DIFFRACTIONS, cause + "lower it or bounces");
                case SCATTERING -> keys.error(SCATTERING, cause + "set it to 0, lower bounces, or raise tile_m");
            };
        }
    }

    private Roughness roughness() {
        double reflected = keys.get(SCATTERING);
        double transmitted = keys.find(TRANSMITTED_SCATTERING).orElse(reflected);
        if (reflected == 0 && transmitted == 0) {
            return Roughness.SMOOTH;
        }
        return new Roughness(
                reflected,
                transmitted,
                keys.get(SCATTERING_LOBE).intValue(),
                keys.get(TILE_M),
                keys.get(SEED).longValue());
    }

    private Paths empirical(Scene scene, List<Vec> sources, double frequencyMhz) {
        boolean formula = model == Model.ALPHA_BETA;
        keys.warnOfUnused(formula ? List.of(WALL_LOSS_DB) : List.of(ALPHA, BETA_DB_PER_M));
        LossCurve spread = LogDistance.curve(
                frequencyMhz, formula ? keys.get(ALPHA) : 2, keys.get(REFERENCE_M), keys.find(REFERENCE_LOSS_DB));
        Entries<Double> own = keys.get(LOSSES_DB);
        own.refuseAllBut(scene.walls().stream()
                .map(wall -> wall.material().name())
                .distinct()
                .toList());
        int nearest = nearestRow(frequencyMhz);
        return new DirectPaths(
                scene,
                sources,
                frequencyMhz,
                spread,
                formula ? keys.get(BETA_DB_PER_M) : 0,
                wall -> own.find(wall.material().name())
                        .orElseGet(() -> wall.isLevel()
                                ? keys.getOrAssume(FLOOR_LOSS_DB, FLOOR_DB[nearest])
                                : formula ? 0.0 : keys.getOrAssume(WALL_LOSS_DB, WALL_DB[nearest])));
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
