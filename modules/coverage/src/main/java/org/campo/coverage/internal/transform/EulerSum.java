package org.campo.coverage.internal.transform;

import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/**
 * Abate and Whitt's inversion of a Laplace transform φ: Pr[Z &lt; 1] is the real part of the sum over k of
 * exp(A/2) (−1)^k φ(s_k) / s_k. The last terms are tapered, which is a binomial average of the partial sums.
 *
 * <p>Terms come a block at a time. One instance is cleared and filled for each pass.
 */
final class EulerSum {
    private static final int LONGEST_TAPER = 24;

    /** For each number of blocks, the binomial weights of the last partial sums. */
    private static final double[][] AVERAGES = IntStream.rangeClosed(1, TermBlock.MOST)
            .mapToObj(blocks -> binomial(Math.min(blocks * TermBlock.TERMS / 2, LONGEST_TAPER)))
            .toArray(double[][]::new);

    private final double[] coefficientsRe = new double[TermBlock.MOST * TermBlock.TERMS];
    private final double[] coefficientsIm = new double[TermBlock.MOST * TermBlock.TERMS];
    private final double[] termsRe = new double[TermBlock.MOST * TermBlock.TERMS];
    private final double[] termsIm = new double[TermBlock.MOST * TermBlock.TERMS];
    private int terms;
    private double value;
    private double error;

    EulerSum(Resolution resolution) {
        double a = resolution.damping() / 2;
        // Aliasing adds exp(−A) Pr[Z < 3], of which exp(−A) Pr[Z < 1] can be taken back.
        double gain = StrictMath.exp(a) * (1 - StrictMath.exp(-2 * a));
        for (int k = 0; k < coefficientsRe.length; k++) {
            double b = Math.PI * k;
            double size = (k == 0 ? 0.5 : k % 2 == 0 ? 1 : -1) * gain / (a * a + b * b);
            coefficientsRe[k] = size * a;
            coefficientsIm[k] = -size * b;
        }
    }

    private static double[] binomial(int order) {
        return IntStream.rangeClosed(0, order)
                .mapToDouble(new BinomialDistribution(order, 0.5)::probability)
                .toArray();
    }

    void clear() {
        terms = 0;
    }

    int blocks() {
        return terms / TermBlock.TERMS;
    }

    void add(float[] block) {
        for (int lane = 0; lane < TermBlock.TERMS; lane++, terms++) {
            double re = block[lane];
            double im = block[TermBlock.TERMS + lane];
            termsRe[terms] = coefficientsRe[terms] * re - coefficientsIm[terms] * im;
            termsIm[terms] = coefficientsRe[terms] * im + coefficientsIm[terms] * re;
        }
        double[] average = AVERAGES[blocks() - 1];
        int first = terms - average.length;
        double partial = 0;
        for (int k = 0; k < first; k++) {
            partial += termsRe[k];
        }
        double stepRe = 0;
        double stepIm = 0;
        value = 0;
        for (int i = 0; i < average.length; i++) {
            partial += termsRe[first + i];
            value += average[i] * partial;
            stepRe += average[i] * termsRe[first + i];
            stepIm += average[i] * termsIm[first + i];
        }
        error = Math.sqrt(stepRe * stepRe + stepIm * stepIm) * terms / 2;
    }

    double value() {
        return value;
    }

    /**
     * A bound on what further terms would add. The last term moved the average by a complex step, whose size does not
     * vanish by chance as its real part can. The slowest series, from a kink at Z = 1, falls as 1/k², so all further
     * steps add up to about half of k times that one.
     */
    double error() {
        return error;
    }
}
