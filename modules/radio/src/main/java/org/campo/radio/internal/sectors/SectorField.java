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

    private final ThreadLocal<FieldKernel> kernels;
    private final int[] laneOfSector;

    /** {@code vectors} false forces the scalar path, which gives the same bits. */
    public SectorField(List<Sector> sectors, boolean vectors) {
        PackedSectors lanes = new PackedSectors(sectors);
        laneOfSector = lanes.laneOfSector;
        kernels = ThreadLocal.withInitial(
                () -> vectors && hasVectors() ? new VectorKernel(lanes) : new ScalarKernel(lanes));
    }

    private static boolean hasVectors() {
        try {
            return VectorKernel.isWorthwhile();
        } catch (NoClassDefFoundError moduleAbsent) {
            return false;
        }
    }

    /** Each sector's power by its number, with a further loss on every path. It holds until this thread asks again. */
    public IntToDoubleFunction powersMw(double x, double y, double furtherDb) {
        float[] byLane = kernels.get()
                .at((float) x, (float) (x - (float) x), (float) y, (float) (y - (float) y), (float)
                        (furtherDb * PackedSectors.OCTAVES_PER_DB));
        int[] lanes = laneOfSector;
        return sector -> byLane[lanes[sector]];
    }
}
