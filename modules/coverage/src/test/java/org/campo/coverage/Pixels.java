package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.Solver;

/** Pixels for tests. */
public final class Pixels {
    public static final double NOISE_DBM = -100;
    /** The noise that report 3's results follow from. */
    public static final double[] IMPLIED_NOISE_MW = {9.798e-11, 9.797e-11};

    public static final double[] PRINTED_NOISE_MW = {3.533e-10, 3.405e-10};

    private Pixels() {}

    /** The pixel of the reports, with its first cell or both. */
    public static MatrixPixel ofReports(int cells, double[] noiseMw) {
        return MatrixPixel.of(
                        new double[] {-94.06, -95.26},
                        new double[][] {{3.6058, 3.6058}, {3.4754, 3.4754}},
                        noiseMw,
                        new double[][] {{8, 0}, {0, 8}})
                .strongest(cells);
    }

    /** Each cell on a site of its own, with the default pilot fraction and load. */
    public static CellPixel apart(Metric metric, Shadowing shadowing, double... powersDbm) {
        List<Cell> cells = IntStream.range(0, powersDbm.length)
                .mapToObj(n -> new Cell("cell " + n, "site " + n))
                .toList();
        return CellPixel.ofDbm(new Cells(metric, cells), powersDbm, NOISE_DBM, shadowing);
    }

    /**
     * Sites of one to three sectors with mixed loads, within {@code spreadDb} of a level near or far over the noise.
     */
    public static CellPixel random(
            SplittableRandom random, Metric metric, Shadowing shadowing, int sites, double spreadDb) {
        List<Cell> cells = new ArrayList<>();
        List<Double> powersDbm = new ArrayList<>();
        double topDbm = NOISE_DBM + random.nextDouble(-5, 35);
        for (int site = 0; site < sites; site++) {
            double levelDbm = topDbm - spreadDb * random.nextDouble();
            for (int sector = random.nextInt(3); sector >= 0; sector--) {
                double load = random.nextInt(5) == 0 ? random.nextInt(2) : random.nextDouble();
                cells.add(new Cell(site + "/" + sector, "site " + site, random.nextDouble(0.1, 0.5), load));
                powersDbm.add(levelDbm - (sector == 0 ? 0 : random.nextDouble(25)));
            }
        }
        return CellPixel.ofDbm(
                new Cells(metric, cells),
                powersDbm.stream().mapToDouble(Double::doubleValue).toArray(),
                NOISE_DBM,
                shadowing);
    }

    /** The probability, which must not have come from a fallback. */
    public static double byItsMethod(Pixel pixel, Settings settings) {
        Estimate estimate = new Solver(settings).solve(pixel);
        assertThat(estimate.method()).isEqualTo(settings.method());
        return estimate.probability();
    }

    public static Estimate solve(Pixel pixel, Method method, double thresholdDb) {
        return new Solver(Settings.forThresholdDb(thresholdDb).withMethod(method)).solve(pixel);
    }
}
