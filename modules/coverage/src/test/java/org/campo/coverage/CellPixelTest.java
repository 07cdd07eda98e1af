package org.campo.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.campo.coverage.internal.method.SiteLevels;
import org.junit.jupiter.api.Test;

class CellPixelTest {
    private static final Shadowing SHADOWING = new Shadowing(8, 0.5);

    /** Cells on three sites in any order, a third of the time with one share for all. */
    private static CellPixel anyPixel(SplittableRandom random) {
        Metric metric = Metric.values()[random.nextInt(2)];
        boolean alike = random.nextInt(3) == 0;
        Cells cells = new Cells(
                metric,
                IntStream.range(0, random.nextInt(1, 12))
                        .mapToObj(n ->
                                metric.cell("c" + n, "s" + random.nextInt(3), alike ? 0.5 : random.nextDouble(0.01, 1)))
                        .toList());
        double spreadDb = random.nextDouble(1, 40);
        return CellPixel.ofDbm(
                cells, random.doubles(cells.size(), -80 - spreadDb, -80).toArray(), -100, SHADOWING);
    }

    @Test
    void theBestServerHasTheLargestRatioByTheDefinition() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            CellPixel pixel = anyPixel(random);
            IntToDoubleFunction ratio = link -> pixel.powerMw(link)
                    / (pixel.noiseMw()
                            + IntStream.range(0, pixel.size())
                                    .mapToDouble(n -> pixel.cells().coupling(link, n) * pixel.powerMw(n))
                                    .sum());
            int best = IntStream.range(0, pixel.size())
                    .boxed()
                    .max(Comparator.comparingDouble(ratio::applyAsDouble))
                    .orElseThrow();
            Server server = pixel.bestServer().orElseThrow();
            assertThat(server.cell()).isEqualTo("c" + best);
            assertThat(server.ratioDb()).isCloseTo(10 * Math.log10(ratio.applyAsDouble(best)), within(1e-9));
        }
    }

    @Test
    void aSitesCellsMergeWhereverTheyStandInTheList() {
        SplittableRandom random = new SplittableRandom(2);
        SiteLevels sites = new SiteLevels();
        for (int trial = 0; trial < 200; trial++) {
            CellPixel pixel = anyPixel(random);
            Cells cells = pixel.cells();
            sites.load(pixel, 0.5);
            double[] signals = new double[cells.sites()];
            double[] interference = new double[cells.sites()];
            for (int n = 0; n < cells.size(); n++) {
                double power = pixel.powerMw(n) / pixel.noiseMw();
                double signal = cells.metric() == Metric.ECIO ? power : power * (1 + 0.5 * cells.weight(n));
                signals[cells.siteOf(n)] = Math.max(signals[cells.siteOf(n)], signal);
                interference[cells.siteOf(n)] += power * cells.weight(n);
            }
            for (int site = 0; site < cells.sites(); site++) {
                assertThat(sites.signal(site)).isCloseTo(signals[site], within(1e-9));
                assertThat(sites.interference(site)).isCloseTo(interference[site], within(1e-9));
            }
        }
    }

    @Test
    void aPowerOutOfRangeIsRefusedAfterAValidOne() {
        Cells cells = new Cells(Metric.ECIO, List.of(new Cell("a", "a"), new Cell("b", "b")));
        for (double powerMw : new double[] {0, -1, 1e-61, 1e61, Double.NaN}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> CellPixel.ofMw(cells, n -> n == 0 ? 1 : powerMw, 1, SHADOWING))
                    .withMessageContaining("a power must be from");
        }
    }
}
