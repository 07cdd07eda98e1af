package org.campo.coverage.internal.transform;

import java.util.ArrayList;
import java.util.List;
import org.campo.coverage.Shadowing;

/** Everything tabulated for one shadowing. The contents never depend on which pixels came before. */
final class Tables {
    private final Shadowing shadowing;
    private final Scale scale;
    private final float[] density;
    private final int densityOrigin;
    private final List<BlockTables> blocks = new ArrayList<>();

    Tables(Shadowing shadowing, Resolution resolution) {
        this.shadowing = shadowing;
        scale = new Scale(shadowing.ownSigmaDb(), resolution);
        int tail = scale.tailRows();
        densityOrigin = tail + 1 + scale.widestSpanRows();
        density = new float[densityOrigin + tail + resolution.rowsPerSigma()];
        for (int row = 1 - tail; row < tail; row++) {
            density[densityOrigin + row] = (float) scale.density(row);
        }
    }

    Shadowing shadowing() {
        return shadowing;
    }

    Scale scale() {
        return scale;
    }

    /** The density of a site's level at the node, by how many rows its mean lies above the node. */
    float[] density() {
        return density;
    }

    /** Where in {@link #density} a pass that walks down from {@code row} starts. */
    int densityStartOf(int row) {
        return Math.max(densityOrigin + row, scale.widestSpanRows());
    }

    BlockTables block(int number) {
        while (blocks.size() <= number) {
            blocks.add(new BlockTables(scale, shadowing.commonSigmaDb(), new Block(blocks.size(), scale.resolution())));
        }
        return blocks.get(number);
    }

    long bytes() {
        long bytes = (long) density.length * Float.BYTES;
        for (BlockTables block : blocks) {
            bytes += block.bytes();
        }
        return bytes;
    }
}
