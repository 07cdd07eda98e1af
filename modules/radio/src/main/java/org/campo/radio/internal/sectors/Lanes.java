package org.campo.radio.internal.sectors;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.SectorPattern;
import org.campo.radio.internal.field.Vec;

/**
 * The constants of a field as floats, in blocks of 16 lanes so that a block is read in one sweep. A position is the sum
 * of two floats. Levels are in octaves of power, and angles in radians.
 *
 * <p>Cells that see a point alike share a stand. Each block of stands has as many blocks of cells as its
 * fullest stand needs, with a cell in its stand's lane, so that nothing has to be gathered.
 */
final class Lanes {
    static final int BLOCK = 16;

    // Where each constant is in a block of stands.
    static final int X = 0;
    static final int X_REST = BLOCK;
    static final int Y = 2 * BLOCK;
    static final int Y_REST = 3 * BLOCK;
    static final int AHEAD_PER_X = 4 * BLOCK;
    static final int AHEAD_PER_Y = 5 * BLOCK;
    static final int RIGHT_PER_X = 6 * BLOCK;
    static final int RIGHT_PER_Y = 7 * BLOCK;
    static final int DOWN = 8 * BLOCK;
    static final int SIN_TIP = 9 * BLOCK;
    static final int COS_TIP = 10 * BLOCK;

    // Each of these is a loss at 1 m, then its rise for an octave of the squared distance along the ground and on the
    // slant.
    static final int NEAR = 11 * BLOCK;
    static final int FAR = 14 * BLOCK;

    // And in a block of cells.
    static final int TURN = 0;
    static final int ASIDE_WEIGHT = BLOCK;
    static final int BELOW_WEIGHT = 2 * BLOCK;
    static final int TILT = 3 * BLOCK;
    static final int FRONT_TO_BACK = 4 * BLOCK;
    static final int EIRP = 5 * BLOCK;

    static final double OCTAVES_PER_DB = 0.33219280948873625;
    static final float SIDE_LOBE = (float) (SectorPattern.SIDE_LOBE_DB * OCTAVES_PER_DB);
    static final float LEAST_LEVEL = (float) (SectorField.FLOOR_DBM * OCTAVES_PER_DB);
    static final float MOST_LEVEL = 120;

    /** Keeps a direction defined at the foot of a mast, where it is the map's north. */
    static final float NUDGE = 1e-7f;

    private static final int STAND_FLOATS = 17 * BLOCK;
    private static final int CELL_FLOATS = 6 * BLOCK;

    final float[] stands;
    final float[] cells;

    /** For each sector, its lane among the cells. */
    final int[] laneOfSector;

    /** For each block of cells, the first lane of its stands. */
    private final int[] firstStands;

    /** A cell that is tipped mechanically sees along its own axes. All others see along north. */
    private record Stand(
            double x,
            double y,
            Vec alongX,
            Vec alongY,
            double aboveM,
            LossCurve loss,
            double azimuthDeg,
            double tipDeg) {
        static Stand of(Sector sector) {
            double tipDeg = sector.antenna().mechanicalTiltDeg();
            return new Stand(
                    sector.x(),
                    sector.y(),
                    sector.alongX(),
                    sector.alongY(),
                    sector.aboveM(),
                    sector.loss(),
                    tipDeg == 0 ? 0 : sector.antenna().azimuthDeg(),
                    tipDeg);
        }
    }

    Lanes(List<Sector> sectors) {
        List<List<Integer>> groups = IntStream.range(0, sectors.size())
                .boxed()
                .collect(Collectors.groupingBy(n -> Stand.of(sectors.get(n)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
        firstStands = IntStream.iterate(0, first -> first < groups.size(), first -> first + BLOCK)
                .flatMap(first -> groups.get(first).stream().mapToInt(any -> first))
                .toArray();
        stands = new float[(groups.size() + BLOCK - 1) / BLOCK * STAND_FLOATS];
        cells = new float[firstStands.length * CELL_FLOATS];
        laneOfSector = new int[sectors.size()];
        int firstCell = 0;
        for (int lane = 0; lane < groups.size(); lane++) {
            firstCell += lane > 0 && lane % BLOCK == 0
                    ? BLOCK * groups.get(lane - BLOCK).size()
                    : 0;
            List<Integer> group = groups.get(lane);
            Stand stand = Stand.of(sectors.get(group.get(0)));
            put(constantsOf(stand), stands, standAt(lane));
            for (int layer = 0; layer < group.size(); layer++) {
                int cell = firstCell + layer * BLOCK + lane % BLOCK;
                laneOfSector[group.get(layer)] = cell;
                put(constantsOf(sectors.get(group.get(layer)), stand), cells, cellAt(cell));
            }
        }
    }

    /** With those that pad the last block. */
    int standLanes() {
        return stands.length / STAND_FLOATS * BLOCK;
    }

    int cellLanes() {
        return firstStands.length * BLOCK;
    }

    int standOf(int cellLane) {
        return firstStands[cellLane / BLOCK] + cellLane % BLOCK;
    }

    static int standAt(int lane) {
        return lane / BLOCK * STAND_FLOATS + lane % BLOCK;
    }

    static int cellAt(int lane) {
        return lane / BLOCK * CELL_FLOATS + lane % BLOCK;
    }

    private static void put(double[] constants, float[] blocks, int at) {
        for (int i = 0; i < constants.length; i++) {
            blocks[at + i * BLOCK] = (float) constants[i];
        }
    }

    /** In the order of the offsets. */
    private static double[] constantsOf(Stand stand) {
        double azimuth = Math.toRadians(stand.azimuthDeg);
        double tip = Math.toRadians(stand.tipDeg);
        Vec ahead = new Vec(StrictMath.sin(azimuth), StrictMath.cos(azimuth), 0);
        Vec right = new Vec(ahead.y(), -ahead.x(), 0);
        DoubleStream lines = Stream.of(stand.loss.near(), stand.loss.far())
                .flatMapToDouble(line -> DoubleStream.of(
                        line.atOneMetreDb() * OCTAVES_PER_DB, line.perGroundDb() / 20, line.perSlantDb() / 20));
        return DoubleStream.concat(
                        DoubleStream.of(
                                stand.x,
                                stand.x - (float) stand.x,
                                stand.y,
                                stand.y - (float) stand.y,
                                ahead.dot(stand.alongX),
                                ahead.dot(stand.alongY),
                                right.dot(stand.alongX),
                                right.dot(stand.alongY),
                                stand.aboveM,
                                StrictMath.sin(tip),
                                StrictMath.cos(tip)),
                        lines)
                .toArray();
    }

    private static double[] constantsOf(Sector sector, Stand stand) {
        SectorPattern pattern = (SectorPattern) sector.antenna().pattern();
        DoubleUnaryOperator weight =
                widthDeg -> 12 * OCTAVES_PER_DB / (Math.toRadians(widthDeg) * Math.toRadians(widthDeg));
        return new double[] {
            Math.toRadians(Math.IEEEremainder(sector.antenna().azimuthDeg() - stand.azimuthDeg, 360)),
            weight.applyAsDouble(pattern.beamwidthDeg()),
            weight.applyAsDouble(pattern.verticalBeamwidthDeg()),
            Math.toRadians(pattern.tiltDeg()),
            pattern.frontToBackDb() * OCTAVES_PER_DB,
            sector.eirpDbm() * OCTAVES_PER_DB
        };
    }
}
