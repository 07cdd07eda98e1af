package org.campo.coverage.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.Cells;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.math.Normal;
import org.jspecify.annotations.Nullable;

/**
 * The SINR that each carrier's strongest cell exceeds with the settings' probability, whatever the other criteria ask.
 * The probability's normal quantile is nearly linear in decibels, so the secant finds it in a few solves. An instance
 * belongs to one thread.
 */
public final class ReachedSinr {
    private static final double ACCURACY_DB = 0.05;

    /** An error of this share of the probability's nearer tail moves the SINR by a few hundredths of its σ at most. */
    private static final double SHARE_OF_TAIL = 0.04;

    private static final double FIRST_SIGMA_DB = 4;
    private static final double LONGEST_STEP_DB = 15;
    private static final int MOST_SOLVES = 40;

    /** A probability nearer than this to 0 or 1 has no useful quantile. */
    private static final double TAIL = 1e-6;

    private final Settings settings;
    private final Solver solver;
    private final double goal;
    private @Nullable Cells known;
    private List<Alone> carriers = List.of();

    /** A carrier's cells with no needs, and their numbers among all the cells. */
    private record Alone(Cells cells, List<Integer> numbers) {}

    public ReachedSinr(Settings settings) {
        this.settings = settings;
        double tail = Math.min(settings.probability(), 1 - settings.probability());
        solver = new Solver(settings.withThresholdDb(0)
                .withLevelDbm(Settings.ANY)
                .withTolerance(Math.max(settings.tolerance(), tail * SHARE_OF_TAIL)));
        goal = quantile(Math.max(settings.tolerance(), Math.min(settings.probability(), 1 - settings.tolerance())));
    }

    /** In dB, in the order of the pixel's {@link Cells#carriers}. */
    @SuppressWarnings("ReferenceEquality")
    public double[] of(CellPixel pixel) {
        Cells cells = pixel.cells();
        if (cells != known) {
            carriers = IntStream.range(0, cells.carriers().size())
                    .mapToObj(carrier -> alone(cells, carrier))
                    .toList();
            known = cells;
        }
        return carriers.stream()
                .mapToDouble(carrier -> search(heardOn(carrier, pixel)))
                .toArray();
    }

    private static Alone alone(Cells cells, int carrier) {
        List<Integer> numbers = IntStream.range(0, cells.size())
                .filter(cell -> cells.carrierOf(cell) == carrier)
                .boxed()
                .toList();
        CellService service = new CellService(cells.carriers().get(carrier));
        return new Alone(
                Cells.onCarriers(
                        numbers.stream().map(cells::get).toList(), Collections.nCopies(numbers.size(), service)),
                numbers);
    }

    private static CellPixel heardOn(Alone carrier, CellPixel pixel) {
        CellPixel heard = CellPixel.ofMw(
                carrier.cells(), n -> pixel.powerMw(carrier.numbers().get(n)), pixel.noiseMw(), pixel.shadowing());
        return pixel.hasOneShadowing()
                ? heard
                : heard.withShadowingBySite(carrier.numbers().stream()
                        .map(pixel.cells()::siteOf)
                        .distinct()
                        .map(pixel::shadowingOf)
                        .toList());
    }

    private double search(CellPixel pixel) {
        double medianDb = pixel.bestServer().orElseThrow().ratioDb();
        if (settings.method() == Method.MEAN) {
            return medianDb;
        }
        double lowDb = -Settings.LARGEST_THRESHOLD_DB;
        double highDb = Settings.LARGEST_THRESHOLD_DB;
        double atDb = Math.max(lowDb, Math.min(medianDb - goal * FIRST_SIGMA_DB, highDb));
        double lastDb = atDb;
        double lastExcess = 0;
        for (int solves = 0; solves < MOST_SOLVES && highDb - lowDb > ACCURACY_DB; solves++) {
            double excess = quantile(solver.solve(pixel, atDb).probability()) - goal;
            lowDb = excess > 0 ? atDb : lowDb;
            highDb = excess > 0 ? highDb : atDb;
            double sigmaDb = solves == 0 ? FIRST_SIGMA_DB : (atDb - lastDb) / (lastExcess - excess);
            double stepDb = Math.copySign(Math.min(Math.abs(excess * sigmaDb), LONGEST_STEP_DB), excess);
            if (solves > 0 && Math.abs(stepDb) < ACCURACY_DB) {
                return atDb + stepDb;
            }
            lastDb = atDb;
            lastExcess = excess;
            atDb = atDb + stepDb > lowDb && atDb + stepDb < highDb ? atDb + stepDb : (lowDb + highDb) / 2;
        }
        return (lowDb + highDb) / 2;
    }

    private static double quantile(double probability) {
        return Normal.quantile(Math.max(TAIL, Math.min(probability, 1 - TAIL)));
    }
}
