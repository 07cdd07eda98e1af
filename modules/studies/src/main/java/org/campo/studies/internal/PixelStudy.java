package org.campo.studies.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Estimate;
import org.campo.coverage.Handover;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.grid.DensityLattice;
import org.campo.coverage.internal.grid.GridMethod;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Powers;
import org.campo.coverage.internal.method.Links;
import org.campo.coverage.internal.qmc.ServingChances;
import org.campo.engine.internal.GridSize;
import org.campo.site.Position;
import org.campo.site.Scenario;

/** One pixel in depth. It is solved as a map's would be, so its probability is the map's. */
public final class PixelStudy {
    private static final Duration WARM_UP = Duration.ofMillis(400);
    private static final int REPEATS = 3;
    private static final int MOST_CURVES = 8;
    /** A curve that is only plotted needs no less error than this. */
    private static final double PLOT_TOLERANCE = 0.005;

    private final Scenario scenario;
    private final Settings settings;
    private final Position position;
    private final Pixel pixel;
    private final Timing timing;
    private final Curve curve;
    private final List<Link> links;

    /**
     * A cell that the pixel hears.
     *
     * @param cell its name
     * @param powerDbm its mean power
     * @param ratioDb its ratio when nothing fades
     * @param serves the chance that the pixel is served and that this link is its best
     */
    public record Link(String cell, double powerDbm, double ratioDb, double serves) {}

    /**
     * The same pixel with no soft handover.
     *
     * @param estimate at the settings' threshold
     * @param curve at the study's thresholds
     */
    public record BestServer(Estimate estimate, Curve curve) {}

    /** {@code thresholdsDb} are those of the curve; with none, {@code points} of them span its fall. */
    public PixelStudy(Scenario scenario, long index, int points, List<Double> thresholdsDb) {
        this(scenario, index, points, thresholdsDb, WARM_UP);
    }

    /** For a process whose code is compiled already. */
    public static PixelStudy warm(Scenario scenario, long index, int points) {
        return new PixelStudy(scenario, index, points, List.of(), Duration.ZERO);
    }

    private PixelStudy(Scenario scenario, long index, int points, List<Double> thresholdsDb, Duration warmUp) {
        this.scenario = scenario;
        settings = scenario.settings();
        position = scenario.site().position(index);
        pixel = scenario.site().pixel(index).strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
        GridSize.check(scenario, 1, only -> pixel, points + REPEATS + 2);
        Solver solver = new Solver(settings);
        Timing.warmUp(solver, pixel, warmUp);
        timing = Timing.of(solver, pixel, REPEATS);
        curve = Curve.of(
                solver, pixel, thresholdsDb.isEmpty() ? Curve.spanning(pixel, settings, points) : thresholdsDb);
        Links means = Links.atMeans(pixel);
        double[] chances = ServingChances.of(pixel, settings);
        links = IntStream.range(0, pixel.size())
                .mapToObj(n -> new Link(
                        pixel.nameOf(n), Decibels.of(pixel.powerMw(n)), Decibels.of(means.ratio(n)), chances[n]))
                .sorted(Comparator.comparingDouble(link -> -link.powerDbm))
                .toList();
    }

    public Scenario scenario() {
        return scenario;
    }

    public Position position() {
        return position;
    }

    public Timing timing() {
        return timing;
    }

    public Curve curve() {
        return curve;
    }

    /** From the strongest down. */
    public List<Link> links() {
        return links;
    }

    /** None without a technology. */
    public List<CarrierStudy> solveEachCarrier() {
        return CarrierStudy.of(scenario, pixel);
    }

    public boolean isCovered() {
        return timing.estimate().probability() > settings.probability();
    }

    /** Nothing unless the settings have soft handover. */
    public Optional<BestServer> solveWithoutHandover() {
        if (!Criterion.of(settings).has(Feature.SOFT_HANDOVER)) {
            return Optional.empty();
        }
        Solver solver = new Solver(settings.withHandover(Handover.NONE));
        return Optional.of(new BestServer(solver.solve(pixel), Curve.of(solver, pixel, curve.thresholdsDb())));
    }

    /** The curve with only the N strongest cells, for N from 1 up, and last with all. */
    public SortedMap<Integer, Curve> solveForEachCount() {
        Solver solver = new Solver(settings.withTolerance(Math.max(settings.tolerance(), PLOT_TOLERANCE)));
        SortedMap<Integer, Curve> curves = new TreeMap<>(Map.of(pixel.size(), curve));
        for (int count = 1; count < Math.min(pixel.size(), MOST_CURVES); count++) {
            curves.put(count, Curve.of(solver, pixel.strongest(count), curve.thresholdsDb()));
        }
        return curves;
    }

    /** What the reports' figures can show: the strongest cell, and the strongest one that fades apart from it. */
    public Optional<MatrixPixel> latticePixel() {
        if (pixel.size() == 0) {
            return Optional.empty();
        }
        int first = Powers.strongest(Links.atMeans(pixel).powersMw(), 1)[0];
        MatrixPixel all = pixel.toMatrix();
        Stream<MatrixPixel> pairs = IntStream.range(0, all.size())
                .filter(n -> n != first)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -all.meanDbm(n)))
                .map(second -> all.only(Math.min(first, second), Math.max(first, second)));
        return Stream.concat(pairs, Stream.of(all.only(first)))
                .filter(DensityLattice::isPossible)
                .findFirst();
    }

    /** What a user should know before trusting the result. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Estimate estimate = timing.estimate();
        if (estimate.method() == Method.QMC && settings.method() != Method.QMC && settings.method() != Method.AUTO) {
            warnings.add("qmc took the pixel, as " + settings.method().key() + " cannot");
        }
        if (settings.method() == Method.MOMENTS) {
            misses().ifPresent(
                            misses -> warnings.add("moments misses the tolerance " + misses + "; use the method auto"));
        }
        if (estimate.method() != Method.GRID) {
            return warnings;
        }
        double condition = GridMethod.conditionOf(pixel, settings.thresholdDb());
        if (condition > Collections.min(settings.grid().intervals())) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the grid is ill-conditioned: the condition number is %.3g, so the density is a ridge"
                            + " thinner than an interval; use the method auto",
                    condition));
        }
        misses().ifPresent(misses -> warnings.add(
                "the grid is under-sampled " + misses + "; raise solver.intervals, or use the method auto"));
        return warnings;
    }

    /** How often and how far the error passes the tolerance, in words. */
    private Optional<String> misses() {
        DoubleSummaryStatistics errors = Stream.concat(Stream.of(timing.estimate()), curve.estimates().stream())
                .mapToDouble(Estimate::error)
                .filter(error -> error > settings.tolerance())
                .summaryStatistics();
        return errors.getCount() == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "at %d of %d thresholds, with an error of up to %.2g",
                        errors.getCount(),
                        curve.estimates().size() + 1,
                        errors.getMax()));
    }
}
