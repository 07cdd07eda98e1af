package org.campo.outdoor.internal.network;

import java.util.concurrent.atomic.AtomicLongArray;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.geo.internal.land.Terrain;
import org.campo.radio.internal.EvenProfile;
import org.campo.radio.internal.terrain.CurvedProfile;
import org.campo.radio.internal.terrain.TerrainCorrection;
import org.campo.site.Position;

/**
 * The loss that the terrain adds from each mast to any point. Pixels that are finer than the terrain share their
 * profiles: the loss is found at the terrain's nodes, kept for a few rows, and interpolated. Any number of threads may
 * use one.
 */
public final class TerrainLoss {
    private static final int MOST_KEPT = 1 << 21;
    private static final int ROWS_KEPT = 16;

    private final Terrain terrain;
    private final TerrainCorrection correction;
    private final ThreadLocal<CurvedProfile> profiles;
    private final boolean shared;
    private final int sources;

    /**
     * A slot holds a loss as a float, under the rest of its key. It is a function of the key, so a race is harmless.
     */
    private final AtomicLongArray kept;

    /**
     * The antennas at one height of one mast.
     *
     * @param number from 0
     * @param position on the map
     * @param scale of the map round it
     * @param heightM over the ground
     */
    public record Source(int number, Position position, LocalScale scale, double heightM) {
        EvenProfile profileTo(Position point, Terrain terrain) {
            Terrain.Transect under = terrain.between(position, point);
            return new EvenProfile(under.steps(), Math.max(scale.metresBetween(position, point), 1), under.heightM());
        }
    }

    /** For up to so many sources, and pixels of this size on the map. */
    public TerrainLoss(Terrain terrain, TerrainCorrection correction, double earthFactor, int sources, double pixel) {
        this.terrain = terrain;
        this.sources = sources;
        this.correction = correction;
        profiles = ThreadLocal.withInitial(() -> new CurvedProfile(earthFactor));
        shared = pixel < 0.75 * terrain.step();
        kept = new AtomicLongArray(
                shared
                        ? (int) Math.min(MOST_KEPT, Long.highestOneBit(2L * ROWS_KEPT * terrain.columns() * sources))
                        : 0);
    }

    public double lossDb(Source source, Position point) {
        if (!shared) {
            return alongProfile(source, point);
        }
        double column = terrain.columnOf(point);
        double row = terrain.rowOf(point);
        int x = (int) column;
        int y = (int) row;
        return (1 - (row - y)) * ((1 - (column - x)) * atNode(source, x, y) + (column - x) * atNode(source, x + 1, y))
                + (row - y)
                        * ((1 - (column - x)) * atNode(source, x, y + 1) + (column - x) * atNode(source, x + 1, y + 1));
    }

    private float atNode(Source source, int column, int row) {
        long key = ((long) row * terrain.columns() + column) * sources + source.number;
        int slot = (int) key & (kept.length() - 1);
        long tag = (key >>> Integer.numberOfTrailingZeros(kept.length())) + 1;
        long entry = kept.getOpaque(slot);
        if (entry >>> Integer.SIZE != tag) {
            entry = tag << Integer.SIZE
                    | Integer.toUnsignedLong(
                            Float.floatToRawIntBits((float) alongProfile(source, terrain.nodeAt(column, row))));
            kept.setOpaque(slot, entry);
        }
        return Float.intBitsToFloat((int) entry);
    }

    private double alongProfile(Source source, Position point) {
        EvenProfile under = source.profileTo(point, terrain);
        return correction.extraLossDb(
                profiles.get().lay(under.steps(), under.lengthM(), under.groundM()), source.heightM);
    }
}
