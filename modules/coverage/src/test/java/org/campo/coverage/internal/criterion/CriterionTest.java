package org.campo.coverage.internal.criterion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.FastFading;
import org.campo.coverage.Handover;
import org.campo.coverage.Method;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixels;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.method.Cancellation;
import org.campo.coverage.internal.method.CostMeter;
import org.campo.coverage.internal.method.Links;
import org.campo.coverage.internal.qmc.QmcMethod;
import org.campo.coverage.internal.transform.TransformMethod;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class CriterionTest {
    private static final Settings RATIO = Settings.forThresholdDb(-12.5);
    private static final CellPixel TWO_CELLS = Pixels.apart(Metric.SINR, new Shadowing(6, 0), -90, -80);

    /** A rule that is neither a ratio nor a level. */
    private record FirstCellOnly() implements Rule {
        @Override
        public Feature feature() {
            return Feature.LINK_TEST;
        }

        @Override
        public boolean admits(Links links, int link) {
            return link == 0;
        }

        @Override
        public String inWords(String ratio, boolean asClause) {
            return "from the first cell";
        }
    }

    private static String words(Settings settings) {
        return Criterion.of(settings).inWords("Ec/I0");
    }

    @Test
    void saysItselfInWords() {
        assertThat(words(RATIO)).isEqualTo("the best Ec/I0 exceeds -12.5 dB");
        assertThat(words(Settings.forLevelDbm(-100).withFading(FastFading.RAYLEIGH)))
                .isEqualTo("the strongest signal exceeds -100 dBm in Rayleigh fading");
        assertThat(words(
                        RATIO.withLevelDbm(-90).withHandover(new Handover(3, 4)).withFading(new FastFading(2))))
                .isEqualTo("the Ec/I0 of up to 3 cells exceeds -12.5 dB at over -90 dBm in Rice fading (K = 2)");
        assertThat(words(Settings.forThresholdDb(0)
                        .withFading(FastFading.RAYLEIGH)
                        .withMethod(Method.MEAN)))
                .isEqualTo("the best Ec/I0 exceeds 0 dB");
    }

    @Test
    void oneLinkMustPassEveryRule() {
        Links links = Links.atMeans(TWO_CELLS);

        assertThat(Criterion.of(RATIO).serverAmong(links)).isEqualTo(1);
        assertThat(Criterion.of(RATIO, 10).serverAmong(links)).isEqualTo(Criterion.NO_SERVER);
        assertThat(Criterion.of(RATIO.withLevelDbm(-79)).serverAmong(links)).isEqualTo(Criterion.NO_SERVER);
        assertThat(new Criterion(List.of(new Rule.Ratio(-12), new FirstCellOnly()), RATIO).serverAmong(links))
                .isZero();
        assertThat(new Criterion(List.of(new Rule.Level(-85), new FirstCellOnly()), RATIO).serverAmong(links))
                .isEqualTo(Criterion.NO_SERVER);
    }

    @Test
    void theStrictestBoundOfEachKindHolds() {
        Criterion criterion = new Criterion(
                List.of(new Rule.Ratio(10), new Rule.Level(-30), new Rule.Ratio(3), new Rule.Level(-40)), RATIO);

        assertThat(criterion.threshold()).isCloseTo(10, within(1e-12));
        assertThat(criterion.levelMw()).isCloseTo(1e-3, within(1e-15));
    }

    @Test
    void autoFallsBackOnWhatTheQuickMethodsCannotTake() {
        for (Settings quick : List.of(RATIO, RATIO.withLevelDbm(-90))) {
            assertThat(new Solver(quick).solve(TWO_CELLS).method()).isEqualTo(Method.TRANSFORM);
        }
        for (Settings more : List.of(RATIO.withFading(FastFading.RAYLEIGH), RATIO.withHandover(new Handover(2, 3)))) {
            assertThat(Solver.obstacleTo(Method.MOMENTS, more)).isPresent();
            assertThat(Solver.obstacleTo(Method.TRANSFORM, more)).isPresent();
            assertThat(Solver.obstacleTo(Method.QMC, more)).isEmpty();
            assertThat(new Solver(more).solve(TWO_CELLS).method()).isEqualTo(Method.QMC);
        }
        assertThat(Solver.obstacleTo(Method.GRID, RATIO.withLevelDbm(-90))).contains("a level criterion");
    }

    @Test
    void aRuleWithNoClosedFormIsCounted() {
        Criterion criterion = new Criterion(List.of(new Rule.Level(-87), new FirstCellOnly()), RATIO);

        Estimate estimate =
                new QmcMethod(1e-3, null, new Cancellation(), true).solve(TWO_CELLS, criterion, new CostMeter());

        assertThat(criterion.obstacleTo(TransformMethod.TAKES)).contains("a rule that tests each link");
        assertThat(estimate.probability())
                .isCloseTo(1 - new NormalDistribution(-90, 6).cumulativeProbability(-87), within(1e-3));
    }
}
