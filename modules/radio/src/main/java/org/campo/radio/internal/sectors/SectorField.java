package org.campo.radio.internal.sectors;

import java.util.List;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.LossCurve;

/**
 * The mean powers of many sectors at any point of level ground, within 0.001 dB of {@link Antenna} and {@link
 * LossCurve}. Working out a mast's geometry for each of its cells is quicker than gathering it into their lanes.
 */
public final class SectorField {
    /** Under this, a level would leave the range that a pixel holds. It is far below any noise. */
    public static final double FLOOR_DBM = -300;

    private final ThreadLocal<Sums> sums;

    /** {@code vectors} false forces the scalar path, which gives the same bits. */
    public SectorField(List<Sector> sectors, boolean vectors) {
        int padded = (sectors.size() + Lanes.BLOCK - 1) / Lanes.BLOCK * Lanes.BLOCK;
        float[] lanes = Lanes.of(sectors, padded);
        sums = ThreadLocal.withInitial(
                () -> vectors && hasVectors() ? new VectorSums(lanes, padded) : new ScalarSums(lanes, sectors.size()));
    }

    private static boolean hasVectors() {
        try {
            return VectorSums.isWorthwhile();
        } catch (NoClassDefFoundError moduleAbsent) {
            return false;
        }
    }

    /**
     * With a further loss on every path. The array may be longer than the cells, and is the calling thread's until that
     * asks again.
     */
    public float[] powersMw(double x, double y, double furtherDb) {
        return sums.get().at((float) x, (float) (x - (float) x), (float) y, (float) (y - (float) y), (float)
                (furtherDb * Lanes.OCTAVES_PER_DB));
    }
}
