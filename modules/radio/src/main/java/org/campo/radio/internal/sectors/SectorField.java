package org.campo.radio.internal.sectors;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.LossCurve;

/**
 * The mean powers of many sectors at any point of level ground, within 0.001 dB of {@link Antenna} and {@link
 * LossCurve}. The cells at one height of a mast share their angles and their loss.
 */
public final class SectorField {
    /** Under this, a level would leave the range that a pixel holds. It is far below any noise. */
    public static final double FLOOR_DBM = -300;

    private final PackedSectors lanes;
    private final boolean vectors;

    /** {@code vectors} false forces the scalar path, which gives the same bits. */
    public SectorField(List<Sector> sectors, boolean vectors) {
        this(PackedSectors.of(sectors), vectors && hasVectors());
    }

    private SectorField(PackedSectors lanes, boolean vectors) {
        this.lanes = lanes;
        this.vectors = vectors;
    }

    /** The field of these of its sectors, numbered anew in this order. */
    public SectorField only(int[] sectors) {
        return new SectorField(lanes.only(sectors), vectors);
    }

    private static boolean hasVectors() {
        try {
            return VectorKernel.isWorthwhile();
        } catch (NoClassDefFoundError moduleAbsent) {
            return false;
        }
    }

    /** It holds the arrays of one evaluation, and belongs to one thread. */
    public final class Reader {
        private final FieldKernel kernel = vectors ? new VectorKernel(lanes) : new ScalarKernel(lanes);

        /** Each sector's power by its number, with a further loss on every path. It holds until the next call. */
        public IntToDoubleFunction powersMw(double x, double y, double furtherDb) {
            float furtherOctaves = (float) (furtherDb * PackedSectors.OCTAVES_PER_DB);
            float[] byLane =
                    kernel.at((float) x, (float) (x - (float) x), (float) y, (float) (y - (float) y), furtherOctaves);
            int[] laneOfSector = lanes.laneOfSector;
            return sector -> byLane[laneOfSector[sector]];
        }
    }
}
