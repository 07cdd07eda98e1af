package org.campo.coverage.internal.transform;

import java.util.ArrayList;
import java.util.List;
import org.campo.coverage.Shadowing;

/** Everything tabulated for one shadowing. The contents never depend on which pixels came before. */
final class ShadowingTables {
    private final Shadowing shadowing;
    private final LevelAxis axis;
    private final float[] density;
    private final int densityOrigin;
    private final List<BlockTables> blocks = new ArrayList<>();

    ShadowingTables(Shadowing shadowing, Resolution resolution) {
        this.shadowing = shadowing;
        axis = new LevelAxis(shadowing.ownSigmaDb(), resolution);
        int tail = axis.tailRows();
        densityOrigin = tail + 1 + axis.widestSpanRows();
        density = new float[densityOrigin + tail + resolution.rowsPerSigma()];
        for (int row = 1 - tail; row < tail; row++) {
            density[densityOrigin + row] = (float) axis.density(row);
        }
    }

    Shadowing shadowing() {
        return shadowing;
    }

    LevelAxis axis() {
        return axis;
    }

    /** The density of a site's level at the node, by how many rows its mean lies above the node. */
    float[] density() {
        return density;
    }

    /** Where in {@link #density} a pass that walks down from {@code row} starts. */
    int densityStartOf(int row) {
        return Math.max(densityOrigin + row, axis.widestSpanRows());
    }

    BlockTables block(int number) {
        while (blocks.size() <= number) {
            blocks.add(
                    new BlockTables(axis, shadowing.commonSigmaDb(), new TermBlock(blocks.size(), axis.resolution())));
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
