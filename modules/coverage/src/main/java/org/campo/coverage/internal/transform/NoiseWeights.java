package org.campo.coverage.internal.transform;

import java.util.Arrays;
import org.campo.coverage.internal.math.Normal;
import org.jspecify.annotations.Nullable;

/**
 * The weights of the nodes over the server's level, with the noise's factor exp(−s z) integrated into them.
 *
 * <p>That factor oscillates, and the rest of the integrand is smooth. So the rest is interpolated between the nodes
 * with a windowed sinc, and each node's sinc is integrated against the factor. The shadowing that all sites share is
 * moved onto the noise, where it blurs the sinc. Node q puts the noise q × stride rows under the room.
 *
 * <p>A server that must exceed a level must lead the noise by as much, since the shared shadowing moves both alike. So
 * a level only ends the integral at a cut.
 */
final class NoiseWeights {
    private static final double WINDOW_NODES = 4;

    private final LevelQuadrature quadrature;
    private final int stride;
    private final double[] kernel;
    private final int cutRow;
    private final @Nullable NoiseWeights uncut;
    private final int firstNode;
    private final float[] @Nullable [] weights;

    NoiseWeights(LevelAxis axis, LevelQuadrature quadrature, double commonSigmaDb, int stride) {
        this.quadrature = quadrature;
        this.stride = stride;
        double blurNodes = commonSigmaDb / axis.rowDb() / stride;
        int reachRows = (int) Math.ceil(Resolution.TAIL_SIGMAS * (WINDOW_NODES + blurNodes) * stride);
        kernel = LevelQuadrature.sample(reachRows, rows -> blurredSinc(rows / stride, blurNodes));
        double perMass = stride * LevelQuadrature.POINTS / Arrays.stream(kernel).sum();
        Arrays.setAll(kernel, i -> kernel[i] * perMass);
        cutRow = Integer.MAX_VALUE;
        uncut = null;
        firstNode = Math.floorDiv(-axis.overwhelmingRow() - reachRows, stride);
        int lastNode = (reachRows - axis.negligibleRow(0)) / stride + 1;
        weights = new float[lastNode - firstNode + 1][];
    }

    /** Holds only the nodes whose sincs reach the cut. */
    private NoiseWeights(NoiseWeights uncut, int cutRow) {
        this.uncut = uncut;
        this.cutRow = cutRow;
        quadrature = uncut.quadrature;
        stride = uncut.stride;
        kernel = uncut.kernel;
        int reachRows = kernel.length / (2 * LevelQuadrature.POINTS);
        firstNode = Math.floorDiv(-cutRow - reachRows, stride);
        weights = new float[2 * reachRows / stride + 2][];
    }

    /** The weights where only noise under {@code row} counts. */
    NoiseWeights cutAt(int row) {
        return new NoiseWeights(this, row);
    }

    /** A node's sinc where the noise is at {@code row}. */
    double sincAt(int node, double row) {
        return LevelQuadrature.valueOf(kernel, row + (double) node * stride);
    }

    private static double blurredSinc(double nodes, double blurNodes) {
        if (blurNodes == 0) {
            return windowedSinc(nodes);
        }
        double step = Math.min(blurNodes, 1) / 2;
        double blurReach = Resolution.TAIL_SIGMAS * blurNodes;
        double windowReach = Resolution.TAIL_SIGMAS * WINDOW_NODES;
        long first = Math.round(Math.max(-blurReach, nodes - windowReach) / step);
        long last = Math.round(Math.min(blurReach, nodes + windowReach) / step);
        double sum = 0;
        for (long i = first; i <= last; i++) {
            sum += Normal.density(i * step / blurNodes) * windowedSinc(nodes - i * step);
        }
        return sum;
    }

    private static double windowedSinc(double nodes) {
        double sinc = nodes == 0 ? 1 : StrictMath.sin(Math.PI * nodes) / (Math.PI * nodes);
        return sinc * Normal.density(nodes / WINDOW_NODES);
    }

    float[] at(int node) {
        if (uncut != null && node - firstNode >= weights.length) {
            return uncut.at(node);
        }
        int index = Math.max(0, Math.min(node - firstNode, weights.length - 1));
        float[] row = weights[index];
        if (row == null) {
            double[] integral = quadrature.integrate(kernel, -(firstNode + index) * stride, cutRow);
            row = new float[TermBlock.FLOATS];
            for (int i = 0; i < TermBlock.FLOATS; i++) {
                row[i] = Floats.of(integral[i]);
            }
            weights[index] = row;
        }
        return row;
    }

    long bytes() {
        long ofKernel = uncut == null ? (long) kernel.length * Double.BYTES : 0;
        return ofKernel + (long) weights.length * TermBlock.FLOATS * Float.BYTES;
    }
}
