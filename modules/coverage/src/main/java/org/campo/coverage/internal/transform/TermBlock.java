package org.campo.coverage.internal.transform;

/**
 * The layout of every table row: 16 consecutive terms of the Euler sum, as 16 real parts and then 16 imaginary parts.
 * Term k is taken at s = A/2 + iπk.
 */
final class TermBlock {
    static final int TERMS = 16;
    static final int FLOATS = 2 * TERMS;

    /** The most blocks that a pass evaluates. */
    static final int MOST = 16;

    private final int number;
    private final double realPart;

    TermBlock(int number, Resolution resolution) {
        this.number = number;
        this.realPart = resolution.damping() / 2;
    }

    double realPart() {
        return realPart;
    }

    double imaginaryPart(int lane) {
        return Math.PI * (number * TERMS + lane);
    }

    /** Writes exp(−s z) for each of the block's terms. */
    void exponentials(double z, double[] row) {
        double size = StrictMath.exp(-realPart * z);
        double re = size * StrictMath.cos(imaginaryPart(0) * z);
        double im = -size * StrictMath.sin(imaginaryPart(0) * z);
        double turnRe = StrictMath.cos(Math.PI * z);
        double turnIm = -StrictMath.sin(Math.PI * z);
        for (int lane = 0; lane < TERMS; lane++) {
            row[lane] = re;
            row[TERMS + lane] = im;
            double nextRe = re * turnRe - im * turnIm;
            im = re * turnIm + im * turnRe;
            re = nextRe;
        }
    }
}
