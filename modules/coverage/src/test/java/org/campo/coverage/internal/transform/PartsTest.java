package org.campo.coverage.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixels;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Vectors;
import org.campo.coverage.internal.method.SiteLevels;
import org.hipparchus.complex.Complex;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part of {@code transform} against a closed form, or the midpoint rule on a very fine grid. */
class PartsTest {
    private static final Resolution RESOLUTION = Resolution.forTolerance(1e-3);
    private static final LevelAxis AXIS = new LevelAxis(6, RESOLUTION);
    private static final TermBlock FIRST = new TermBlock(0, RESOLUTION);
    private static final LevelQuadrature QUADRATURE = new LevelQuadrature(AXIS, FIRST);
    private static final int[] TERMS = {0, 1, 6, 15};

    private static Complex s(int term) {
        return new Complex(RESOLUTION.damping() / 2, Math.PI * term);
    }

    private static Complex wave(int term, double z) {
        return s(term).multiply(-z).exp();
    }

    /** The integral of density(row) × exp(−s z), with z the ratio at the row, which is 1/4 dB. */
    private static Complex integral(int term, DoubleUnaryOperator density, double fromRow, double toRow) {
        int steps = 20_000;
        double step = (toRow - fromRow) / steps;
        Complex sum = Complex.ZERO;
        for (int i = 0; i < steps; i++) {
            double row = fromRow + (i + 0.5) * step;
            sum = sum.add(wave(term, Math.pow(10, row / 40)).multiply(density.applyAsDouble(row) * step));
        }
        return sum;
    }

    private static Complex at(float[] rows, int start, int lane) {
        return new Complex(rows[start + lane], rows[start + TermBlock.TERMS + lane]);
    }

    private static void assertClose(Complex actual, Complex expected, double limit) {
        assertThat(actual.subtract(expected).norm())
                .as("%s against %s", actual, expected)
                .isLessThan(limit);
    }

    private static EulerSum invert(UnaryOperator<Complex> transform, int blocks) {
        EulerSum sum = new EulerSum(RESOLUTION);
        for (int block = 0; block < blocks; block++) {
            float[] terms = new float[TermBlock.FLOATS];
            for (int lane = 0; lane < TermBlock.TERMS; lane++) {
                Complex value = transform.apply(s(block * TermBlock.TERMS + lane));
                terms[lane] = (float) value.getReal();
                terms[TermBlock.TERMS + lane] = (float) value.getImaginary();
            }
            sum.add(terms);
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 4})
    void theEulerSumInvertsAnExponentialDistribution(double rate) {
        EulerSum sum = invert(s -> s.add(rate).reciprocal().multiply(rate), 2);

        assertThat(sum.value()).isCloseTo(1 - Math.exp(-rate), within(2e-5));
        assertThat(sum.error()).isLessThan(1e-5);
    }

    /** A density that is uniform up to 1 ends at the point of inversion, which is the slowest case. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 16})
    void theEulerSumsErrorFollowsItsMissAtAKink(int blocks) {
        EulerSum sum = invert(s -> Complex.ONE.subtract(s.negate().exp()).divide(s), blocks);

        assertThat(sum.error() / Math.abs(sum.value() - 1)).isBetween(0.5, 2.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.123, 0.77, 1.3})
    void theExponentialsAreInterpolatedWithTheirMeans(double z) {
        Exponentials exponentials = new Exponentials(FIRST);
        float[] rows = new float[3 * TermBlock.FLOATS];
        double[] spans = {0.004, 0.2};
        exponentials.addValue(new ScalarKernel(), z, rows, 0);
        for (int i = 0; i < spans.length; i++) {
            exponentials.addMean(new ScalarKernel(), z, z + spans[i], 3, rows, (i + 1) * TermBlock.FLOATS);
        }

        for (int term : TERMS) {
            double limit = 4e-3 * wave(0, z).norm();
            assertClose(at(rows, 0, term), wave(term, z), limit);
            for (int i = 0; i < spans.length; i++) {
                Complex area = wave(term, z).subtract(wave(term, z + spans[i])).divide(s(term));
                assertClose(at(rows, (i + 1) * TermBlock.FLOATS, term), area.multiply(3 / spans[i]), limit);
            }
        }
    }

    /** The last case lies across the row under which exp(−s z) is taken as 1. */
    @ParameterizedTest
    @CsvSource({"0, -10, 100", "0, -10, -4", "3, -30, -12", "0, -320, 0"})
    void theLevelQuadratureIntegratesTheOscillation(int block, int centreRow, int cutRow) {
        NormalDistribution bump = new NormalDistribution(0, 15);
        double[] found = new LevelQuadrature(AXIS, new TermBlock(block, RESOLUTION))
                .integrate(LevelQuadrature.sample(100, bump::density), centreRow, cutRow);

        for (int lane : TERMS) {
            Complex expected = integral(
                    block * TermBlock.TERMS + lane,
                    row -> bump.density(row - centreRow),
                    centreRow - 100,
                    Math.min(cutRow, centreRow + 100));
            assertClose(new Complex(found[lane], found[TermBlock.TERMS + lane]), expected, 2e-6);
        }
    }

    /** The table's σ is 1/8 row² short of 24 rows, which interpolation gives back. A cut at row 28 is none.
     * The row is reached from 70 rows above, as a pass walks down to it. */
    @ParameterizedTest
    @CsvSource({"-200, 28", "-40, 28", "10, 28", "-40, -8", "-5, -8", "-200, -8", "-60, -64"})
    void aRivalsFactorIsItsTruncatedLogNormalTransform(int meanRow, int cutRow) {
        RivalTable uncut = RivalTable.uncut(AXIS, QUADRATURE);
        RivalTable table = cutRow > 0 ? uncut : uncut.cutAt(cutRow, AXIS, QUADRATURE);
        NormalDistribution level = new NormalDistribution(meanRow, Math.sqrt(24 * 24 - 0.125));

        for (int term : TERMS) {
            assertClose(
                    at(table.values(), table.startOf(meanRow + 70) - 70 * TermBlock.FLOATS, term)
                            .add(1),
                    integral(term, level::density, meanRow - 170, cutRow),
                    1e-6);
        }
    }

    /** Common shadowing on the noise is as much shadowing on the server, so the variances add. */
    @ParameterizedTest
    @CsvSource({"0, 6, 12", "0, 6, 90", "4, 8, 12", "9, 12, -10"})
    void theNoiseWeightsIntegrateASmoothFunctionAgainstTheNoise(double commonSigmaDb, int stride, int meanRow) {
        NoiseWeights weights = new NoiseWeights(AXIS, QUADRATURE, commonSigmaDb, stride);
        NormalDistribution server = new NormalDistribution(meanRow, 24);
        NormalDistribution noise = new NormalDistribution(-meanRow, Math.hypot(24, 4 * commonSigmaDb));

        for (int term : TERMS) {
            Complex sum = IntStream.rangeClosed(-50, 50)
                    .mapToObj(node -> at(weights.at(node), 0, term).multiply(server.density(node * stride)))
                    .reduce(Complex.ZERO, Complex::add);
            assertClose(sum, integral(term, noise::density, -meanRow - 280, 30), 2e-6);
        }
    }

    private static SiteLevels sites(double... powersDbm) {
        return new SiteLevels().load(Pixels.apart(Metric.ECIO, new Shadowing(6, 0), powersDbm), 0.05);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void foldingKeepsTheMeanAndVarianceOfTheInterference(int power) {
        SiteLevels sites = sites(IntStream.range(0, 200)
                .mapToDouble(n -> n == 0 ? -60 : -92 - n / 5.0)
                .toArray());
        Factors factors = new Factors();

        double error = new Folding().fold(sites, AXIS, 2e-4, factors);

        double folded = IntStream.range(0, factors.count())
                .filter(j -> j != factors.strongest())
                .mapToDouble(
                        j -> factors.sites(j) * Math.pow(AXIS.ratioAt(factors.signalRow(j)) * factors.weight(j), power))
                .sum();
        double whole = IntStream.range(1, sites.count())
                .mapToDouble(site -> Math.pow(sites.interference(site), power))
                .sum();
        assertThat(folded / whole).isCloseTo(1, within(1e-7));
        assertThat(factors.count()).isLessThan(40);
        assertThat(error).isPositive().isLessThanOrEqualTo(2e-4);
    }

    @Test
    void foldingLeavesSitesThatMayServe() {
        SiteLevels sites =
                sites(IntStream.range(0, 40).mapToDouble(n -> -60 - 2.0 * n).toArray());
        Factors factors = new Factors();

        new Folding().fold(sites, AXIS, 2e-4, factors);

        double[] aloneRows = IntStream.range(0, factors.count())
                .filter(j -> factors.sites(j) == 1)
                .mapToDouble(factors::signalRow)
                .toArray();
        assertThat(factors.count()).isLessThan(25);
        for (int site = 0; site < 5; site++) {
            assertThat(aloneRows).contains(AXIS.rowOf(sites.signal(site)));
        }
    }

    @Test
    void foldingCountsEqualSitesExactly() {
        double[] equalDbm = new double[50];
        Arrays.fill(equalDbm, -80);
        Factors factors = new Factors();

        assertThat(new Folding().fold(sites(equalDbm), AXIS, 2e-4, factors)).isLessThan(1e-9);
        assertThat(factors.count()).isLessThan(8);
        assertThat(IntStream.range(0, factors.count())
                        .mapToDouble(j -> factors.sites(j) * AXIS.ratioAt(factors.signalRow(j)))
                        .sum())
                .isCloseTo(50 * 100, within(1e-3));
    }

    @Test
    void serversOfSimilarRoomShareAGroupAndPayTheDifference() {
        Factors factors = new Factors();
        factors.clear();
        for (double weight : new double[] {2, 4, 8, 11}) {
            factors.add(AXIS, 100, weight, 10 - weight, 0);
        }
        ServerGroups groups = new ServerGroups();

        assertThat(groups.load(factors, AXIS, 1e-4)).isZero();
        assertThat(groups.nextGroup()).isTrue();
        assertThat(groups.room()).isEqualTo(8);
        assertThat(IntStream.range(0, 4).mapToObj(groups::shift)).containsExactly(0.0, 0.25, Double.NaN, Double.NaN);
        assertThat(groups.nextGroup()).isTrue();
        assertThat(groups.room()).isEqualTo(2);
        assertThat(IntStream.range(0, 4).filter(groups::inGroup)).containsExactly(2);
        assertThat(groups.nextGroup()).isFalse();
    }

    private static float[] floats(SplittableRandom random, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextDouble(-0.3, 0.3);
        }
        return values;
    }

    /** Three factors, which stand for four sites, two sites and one. */
    private static KernelArrays afterOneNode(Kernel kernel) {
        SplittableRandom random = new SplittableRandom(3);
        KernelArrays arrays = new KernelArrays();
        arrays.resize(3, 1);
        Arrays.setAll(arrays.rivalTables, j -> floats(random, 2 * TermBlock.FLOATS));
        Arrays.fill(arrays.rivalFractions, 0.25f);
        arrays.squarings = new int[] {1, 1, 0};
        arrays.densities = floats(random, 3);
        arrays.sliverDensities = floats(random, 3);
        arrays.slivers = floats(random, 3 * TermBlock.FLOATS);
        arrays.shifts = floats(random, 3 * TermBlock.FLOATS);
        arrays.nodeWeights[0] = floats(random, TermBlock.FLOATS);
        kernel.addNode(arrays, 0);
        return arrays;
    }

    @Test
    void theKernelSumsOverServersTheProductOfTheirRivals() {
        KernelArrays arrays = afterOneNode(new ScalarKernel());

        for (int lane = 0; lane < TermBlock.TERMS; lane++) {
            Complex product = at(arrays.nodeWeights[0], 0, lane);
            Complex overServers = Complex.ZERO;
            for (int j = 0; j < 3; j++) {
                int sites = 4 >> j;
                Complex psi = at(arrays.rivalTables[j], 0, lane)
                        .multiply(0.75)
                        .add(at(arrays.rivalTables[j], TermBlock.FLOATS, lane).multiply(0.25))
                        .add(at(arrays.slivers, j * TermBlock.FLOATS, lane).multiply(arrays.sliverDensities[j]))
                        .add(1);
                Complex serves = at(arrays.shifts, j * TermBlock.FLOATS, lane).multiply(sites * arrays.densities[j]);
                product = product.multiply(psi.pow(sites));
                overServers = overServers.add(serves.divide(psi));
            }
            assertClose(at(arrays.terms, 0, lane), product.multiply(overServers), 1e-6);
        }
    }

    @Test
    void theTwoKernelsGiveTheSameBits() {
        assumeTrue(Vectors.areUsable(), "this processor has no vector path");
        KernelArrays scalar = afterOneNode(new ScalarKernel());
        KernelArrays vector = afterOneNode(Kernel.fastest());

        assertThat(vector.served).containsExactly(scalar.served);
        assertThat(vector.terms).containsExactly(scalar.terms);
        new ScalarKernel().addRows(scalar.slivers, TermBlock.FLOATS, 0.3f, 0.6f, scalar.terms, 0);
        Kernel.fastest().addRows(vector.slivers, TermBlock.FLOATS, 0.3f, 0.6f, vector.terms, 0);
        assertThat(vector.terms).containsExactly(scalar.terms);
    }
}
