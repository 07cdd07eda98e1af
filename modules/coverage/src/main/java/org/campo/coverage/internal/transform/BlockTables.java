package org.campo.coverage.internal.transform;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables of one block of terms, for one shadowing. Each is made when a pixel first needs it. */
final class BlockTables {
    private final LevelAxis axis;
    private final double commonSigmaDb;
    private final LevelQuadrature quadrature;
    private final Exponentials exponentials;
    private final RivalTable uncut;
    private final int lowestCutRow;
    private final @Nullable RivalTable[] byCut;
    private final @Nullable NoiseWeights[] byStride;
    private final Map<Integer, NoiseWeights> byCutAndStride = new HashMap<>();
    private long bytes;

    BlockTables(LevelAxis axis, double commonSigmaDb, TermBlock block) {
        this.axis = axis;
        this.commonSigmaDb = commonSigmaDb;
        quadrature = new LevelQuadrature(axis, block);
        exponentials = new Exponentials(block);
        uncut = RivalTable.uncut(axis, quadrature);
        lowestCutRow = axis.negligibleRow(0);
        byCut = new RivalTable[1 - lowestCutRow];
        byStride = new NoiseWeights[axis.resolution().rowsPerSigma() + 1];
        bytes = quadrature.bytes() + exponentials.bytes() + uncut.bytes();
    }

    Exponentials exponentials() {
        return exponentials;
    }

    RivalTable uncut() {
        return uncut;
    }

    /** The table for a cut from the axis's negligible row to row 0. */
    RivalTable cutAt(int cutRow) {
        RivalTable table = byCut[cutRow - lowestCutRow];
        if (table == null) {
            table = uncut.cutAt(cutRow, axis, quadrature);
            byCut[cutRow - lowestCutRow] = table;
            bytes += table.bytes();
        }
        return table;
    }

    NoiseWeights noise(int stride) {
        NoiseWeights weights = byStride[stride];
        if (weights == null) {
            weights = new NoiseWeights(axis, quadrature, commonSigmaDb, stride);
            byStride[stride] = weights;
            bytes += weights.bytes();
        }
        return weights;
    }

    NoiseWeights noise(int stride, int cutRow) {
        int key = cutRow * byStride.length + stride;
        NoiseWeights weights = byCutAndStride.get(key);
        if (weights == null) {
            weights = noise(stride).cutAt(cutRow);
            byCutAndStride.put(key, weights);
            bytes += weights.bytes();
        }
        return weights;
    }

    long bytes() {
        return bytes;
    }
}
