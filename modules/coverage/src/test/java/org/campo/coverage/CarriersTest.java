package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.internal.ReachedSinr;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.carriers.Limit;
import org.campo.coverage.internal.carriers.Limit.Cause;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.qmc.ServingChances;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are closed forms, or plain Monte Carlo of the definition. */
class CarriersTest {
    private static final double NOISE_DBM = -125;
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int DRAWS = 200_000;
    private static final Shadowing SHADOWING = new Shadowing(8, 0.5);
    private static final Carrier LOW = new Carrier("800", 800, 0, 0);
    private static final Carrier HIGH = new Carrier("3500", 3500, 3, 0);
    private static final Settings SETTINGS = Settings.forCarriers().withLevelDbm(-110);
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private record Heard(String site, double rsrpDbm, double load, CellService service) {}

    private static CellPixel pixel(Heard... heard) {
        List<Cell> cells = IntStream.range(0, heard.length)
                .mapToObj(n -> Metric.SINR.cell("cell " + n, heard[n].site, heard[n].load))
                .toList();
        return CellPixel.ofDbm(
                Cells.onCarriers(cells, Arrays.stream(heard).map(Heard::service).toList()),
                Arrays.stream(heard).mapToDouble(Heard::rsrpDbm).toArray(),
                NOISE_DBM,
                SHADOWING);
    }

    private static double probability(CellPixel pixel, Settings settings) {
        return new Estimator(settings).estimate(pixel).probability();
    }

    @Test
    void oneCellServesOverItsHighestNeedWithTheEntryLossInItsSpread() {
        CellService service = new CellService(new Carrier("inside", 800, 3, 6), 10, -107);

        assertThat(probability(pixel(new Heard("A", -100, 1, service)), SETTINGS))
                .isCloseTo(NORMAL.cumulativeProbability(7 / 10.0), within(1e-6));
    }

    @Test
    void twoCarriersOfOneMastFadeAsOneAndDoNotInterfere() {
        CellPixel mast = pixel(
                new Heard("A", -106, 1, new CellService(LOW, 5, Settings.ANY)),
                new Heard("A", -102, 1, new CellService(HIGH, 5, Settings.ANY)));

        assertThat(probability(mast, SETTINGS)).isCloseTo(NORMAL.cumulativeProbability(1), within(1e-3));
        assertThat(mast.bestServer().orElseThrow().ratioDb()).isCloseTo(20, within(1e-9));
        assertThat(mast.strongest(1).cells().carriers()).containsExactly(HIGH);
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 0.3085", "TRANSFORM, 0.3085", "QMC, 0.3085", "MEAN, 0"})
    void aWeakerCellDoesNotServeInPlaceOfTheStrongest(Method method, double expected) {
        // The second is the stronger with the chance Φ(−4 / 8).
        CellPixel pixel = pixel(
                new Heard("A", -60, 0, new CellService(LOW, NEVER, Settings.ANY)),
                new Heard("B", -64, 0, new CellService(LOW, 0, Settings.ANY)));

        assertThat(probability(pixel, SETTINGS.withMethod(method))).isCloseTo(expected, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 6, 0, false", "2, 1, 14, 7, false", "3, 3, 5, 0, false", "4, 2, 14, 7, false", "5, 2, 4, 5, true"
    })
    void everyMethodAgreesWithTheDefinition(int seed, int carriers, int sites, double entryDb, boolean mixedSigmas) {
        CellPixel pixel = random(new SplittableRandom(seed), carriers, sites, entryDb, mixedSigmas);
        double counted = count(pixel);
        Estimate sampled = new Estimator(SETTINGS.withMethod(Method.QMC)).estimate(pixel);

        assertThat(counted).isBetween(0.1, 0.97);
        assertThat(sampled.probability()).isCloseTo(counted, within(0.004));
        for (Method method : List.of(Method.AUTO, Method.TRANSFORM)) {
            Estimate estimate = new Estimator(SETTINGS.withMethod(method)).estimate(pixel);
            assertThat(estimate.error()).isLessThanOrEqualTo(SETTINGS.tolerance());
            assertThat(estimate.probability()).isCloseTo(sampled.probability(), within(0.0015));
        }
    }

    @Test
    void theCellsChancesOfServingAddUpToTheProbability() {
        CellPixel pixel = random(new SplittableRandom(5), 2, 3, 5, true);

        assertThat(Arrays.stream(ServingChances.of(pixel, SETTINGS)).sum())
                .isCloseTo(probability(pixel, SETTINGS), within(ServingChances.ERROR));
    }

    @Test
    void aValueDependsNeitherOnVectorsNorOnEarlierPixels() {
        Solver used = new Solver(SETTINGS.withTolerance(0.003));
        SplittableRandom random = new SplittableRandom(8);
        for (int sites : new int[] {20, 3, 12, 6}) {
            CellPixel pixel = random(random, 1 + sites % 3, sites, sites % 4, false);

            assertThat(used.solve(pixel))
                    .isEqualTo(new Solver(SETTINGS.withTolerance(0.003), new Cancellation(), false).solve(pixel));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-108, -140, -115, 0, LEVEL",
        "-108, -140, -105, 0, UPLINK",
        "-70, -71, -105, 5, INTERFERENCE",
        // The SINR is short against the noise alone.
        "-100, -140, -115, 28, LEVEL",
        // The SINR has the smaller margin, but the stronger of two cells always meets it.
        "-102, -102, -115, -1, LEVEL"
    })
    void theLimitIsWhatTakesMostFromTheProbability(
            double firstDbm, double secondDbm, double uplinkDbm, double sinrDb, Cause cause) {
        CellService service = new CellService(LOW, sinrDb, uplinkDbm);
        CellPixel pixel = pixel(
                new Heard("A", -150, 1, new CellService(HIGH)),
                new Heard("A", firstDbm, 1, service),
                new Heard("B", secondDbm, 1, service));

        Limit limit = new Solver(SETTINGS).limitOf(pixel).orElseThrow();

        assertThat(limit.cause()).isEqualTo(cause);
        assertThat(limit.carrier()).isEqualTo(LOW);
        assertThat(limit.server().cell()).isEqualTo("cell 1");
    }

    @Test
    void aLoneCellReachesItsSnrLessTheFadeMargin() {
        CellPixel pixel = pixel(
                new Heard("A", -100, 1, new CellService(HIGH, NEVER, NEVER)),
                new Heard("B", -115, 1, new CellService(LOW)));
        double marginDb = 8 * NORMAL.inverseCumulativeProbability(0.9);

        assertThat(new ReachedSinr(SETTINGS).of(pixel))
                .containsExactly(new double[] {10 - marginDb, 22 - marginDb}, within(0.05));
    }

    /** Two sectors a site, with mixed loads and needs. Some sites lack a carrier, and some cells never serve. */
    private static CellPixel random(
            SplittableRandom random, int carriers, int sites, double entryDb, boolean mixedSigmas) {
        List<Heard> heard = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            double siteDbm = -101 - 25 * Math.sqrt((double) site / sites);
            for (int n = 0; n < carriers; n++) {
                Carrier carrier = new Carrier("carrier " + n, 800 + n, n, entryDb * (1 + 0.2 * n));
                for (int sector = 0; sector < 2 && (site + n) % 4 != 1; sector++) {
                    double sinrDb = random.nextInt(12) == 0 ? NEVER : random.nextDouble(-3, 3);
                    CellService service = new CellService(carrier, sinrDb, random.nextDouble(-113, -105));
                    heard.add(new Heard(
                            "site " + site,
                            siteDbm - random.nextDouble(4 + 12 * sector),
                            random.nextDouble(),
                            service));
                }
            }
        }
        CellPixel pixel = pixel(heard.toArray(Heard[]::new));
        return mixedSigmas
                ? pixel.withShadowingBySite(IntStream.range(0, pixel.cells().sites())
                        .mapToObj(site -> new Shadowing(6 + 2 * (site % 3), 0.5))
                        .toList())
                : pixel;
    }

    private static double count(CellPixel pixel) {
        Cells cells = pixel.cells();
        SplittableRandom random = new SplittableRandom(11);
        double[] own = new double[cells.sites()];
        int served = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            Arrays.setAll(own, site -> random.nextGaussian());
            double common = random.nextGaussian();
            boolean any = false;
            for (int carrier = 0; carrier < cells.carriers().size() && !any; carrier++) {
                any = serves(pixel, carrier, own, common);
            }
            served += any ? 1 : 0;
        }
        return (double) served / DRAWS;
    }

    private static boolean serves(CellPixel pixel, int number, double[] own, double common) {
        Cells cells = pixel.cells();
        Carrier carrier = cells.carriers().get(number);
        double totalMw = Math.pow(10, (NOISE_DBM + carrier.noiseOffsetDb()) / 10);
        double bestMw = 0;
        int best = 0;
        for (int n = 0; n < cells.size(); n++) {
            if (cells.carrierOf(n) == number) {
                Shadowing shadowing = pixel.shadowingOf(cells.siteOf(n));
                double commonDb =
                        Math.sqrt(Math.pow(shadowing.commonSigmaDb(), 2) + Math.pow(carrier.entrySigmaDb(), 2));
                double fadeDb = shadowing.ownSigmaDb() * own[cells.siteOf(n)] + commonDb * common;
                double powerMw = pixel.powerMw(n) * Math.exp(fadeDb * Math.log(10) / 10);
                totalMw += cells.get(n).load() * powerMw;
                if (powerMw > bestMw) {
                    bestMw = powerMw;
                    best = n;
                }
            }
        }
        CellService service = cells.serviceOf(best);
        return 10 * Math.log10(bestMw) > Math.max(SETTINGS.levelDbm(), service.uplinkRsrpDbm())
                && 10 * Math.log10(bestMw / (totalMw - cells.get(best).load() * bestMw)) > service.leastSinrDb();
    }
}
