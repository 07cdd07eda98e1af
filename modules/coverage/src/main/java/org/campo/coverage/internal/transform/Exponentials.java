package org.campo.coverage.internal.transform;

/** exp(−s z) and its integral over z, for z from 0 to 2. They set a factor's exact room and cut. */
final class Exponentials {
    private static final int ROWS_PER_UNIT = 512;
    private static final int ROWS = 2 * ROWS_PER_UNIT + 1;

    /** Over less than this, interpolation would swamp a difference of integrals, and two Gauss points do instead. */
    private static final int SHORT_SPAN_ROWS = 6;

    private static final double GAUSS_OFFSET = 0.5 - Math.sqrt(3) / 6;

    private final float[] values = new float[ROWS * TermBlock.FLOATS];
    private final float[] integrals = new float[ROWS * TermBlock.FLOATS];

    Exponentials(TermBlock block) {
        double[] wave = new double[TermBlock.FLOATS];
        for (int row = 0; row < ROWS; row++) {
            block.exponentials((double) row / ROWS_PER_UNIT, wave);
            for (int lane = 0; lane < TermBlock.TERMS; lane++) {
                int re = row * TermBlock.FLOATS + lane;
                int im = re + TermBlock.TERMS;
                values[re] = (float) wave[lane];
                values[im] = (float) wave[TermBlock.TERMS + lane];
                // (1 − exp(−s z)) / s
                double a = block.realPart();
                double b = block.imaginaryPart(lane);
                double restRe = 1 - wave[lane];
                double restIm = -wave[TermBlock.TERMS + lane];
                integrals[re] = (float) ((restRe * a + restIm * b) / (a * a + b * b));
                integrals[im] = (float) ((restIm * a - restRe * b) / (a * a + b * b));
            }
        }
    }

    /** Adds exp(−s z) to the row of {@code target} that starts at {@code at}. */
    void addValue(Kernel kernel, double z, float[] target, int at) {
        add(kernel, values, z, 1, target, at);
    }

    /** Adds {@code weight} × the mean of exp(−s z) from {@code from} to {@code to}. */
    void addMean(Kernel kernel, double from, double to, double weight, float[] target, int at) {
        double span = to - from;
        if (Math.abs(span) * ROWS_PER_UNIT > SHORT_SPAN_ROWS) {
            add(kernel, integrals, to, weight / span, target, at);
            add(kernel, integrals, from, -weight / span, target, at);
        } else {
            add(kernel, values, from + span * GAUSS_OFFSET, weight / 2, target, at);
            add(kernel, values, to - span * GAUSS_OFFSET, weight / 2, target, at);
        }
    }

    private static void add(Kernel kernel, float[] table, double z, double weight, float[] target, int at) {
        int row = (int) (z * ROWS_PER_UNIT);
        double fraction = z * ROWS_PER_UNIT - row;
        kernel.addRows(
                table,
                row * TermBlock.FLOATS,
                (float) (weight * (1 - fraction)),
                (float) (weight * fraction),
                target,
                at);
    }

    long bytes() {
        return 2L * values.length * Float.BYTES;
    }
}
