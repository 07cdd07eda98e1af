package org.campo.outdoor.internal.network;

import java.util.concurrent.atomic.AtomicLongArray;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.geo.internal.land.Terrain;
import org.campo.radio.internal.terrain.Profile;
import org.campo.radio.internal.terrain.Relief;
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
    private final Relief relief;
    private final ThreadLocal<Profile> profiles;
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
     * @param ground round it
     * @param heightM over that
     */
    public record Source(int number, Position position, LocalScale ground, double heightM) {}

    /** For up to so many sources, and pixels of this size on the map. */
    public TerrainLoss(Terrain terrain, Relief relief, double earthFactor, int sources, double pixel) {
        this.terrain = terrain;
        this.sources = sources;
        this.relief = relief;
        profiles = ThreadLocal.withInitial(() -> new Profile(earthFactor));
        shared = pixel < 0.75 * terrain.step();
        kept = new AtomicLongArray(
                shared
                        ? (int) Math.min(MOST_KEPT, Long.highestOneBit(2L * ROWS_KEPT * terrain.columns() * sources))
                        : 0);
    }

    public Terrain terrain() {
        return terrain;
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
        Terrain.Transect under = terrain.between(source.position, point);
        double lengthM = Math.max(source.ground.metresBetween(source.position, point), 1);
        return relief.extraLossDb(profiles.get().lay(under.steps(), lengthM, under.heightM()), source.heightM);
    }
}
