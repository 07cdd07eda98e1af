package org.campo.radio.internal.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.LossPattern;
import org.campo.radio.internal.SectorPattern;
import org.campo.radio.internal.field.Vec;

/**
 * The constants of a field as floats, in blocks of 16 lanes so that a block is read in one sweep. A position is the sum
 * of two floats. Levels are in octaves of power, and angles in radians.
 *
 * <p>Cells that see a point alike share a mounting. Each block of mountings has as many blocks of cells as its
 * fullest mounting needs, with a cell in its mounting's lane, so that nothing has to be gathered.
 */
final class PackedSectors {
    static final int BLOCK = 16;

    // Where each constant is in a block of mountings.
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

    private static final int MOUNTING_FLOATS = 17 * BLOCK;
    private static final int CELL_FLOATS = 6 * BLOCK;

    final float[] mountings;
    final float[] cells;

    /** For each sector, its lane among the cells. */
    final int[] laneOfSector;

    /** For each block of cells, the first lane of its mountings. */
    private final int[] firstMountings;

    private final Constants[] constants;

    /** The sectors whose patterns are not parabolas. */
    private final int[] tabulated;

    /** A cell that is tipped mechanically sees along its own axes. All others see along north. */
    private record Mounting(
            double x,
            double y,
            Vec alongX,
            Vec alongY,
            double aboveM,
            LossCurve loss,
            double azimuthDeg,
            double tipDeg) {
        static Mounting of(Sector sector) {
            double tipDeg = sector.antenna().mechanicalTiltDeg();
            return new Mounting(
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

    /** Sectors with the same number share the mounting's constants. */
    private static final class Constants {
        final int number;
        final float[] ofMounting;
        final float[] ofCell;
        final LossPattern pattern;

        Constants(int number, float[] ofMounting, float[] ofCell, LossPattern pattern) {
            this.number = number;
            this.ofMounting = ofMounting;
            this.ofCell = ofCell;
            this.pattern = pattern;
        }
    }

    static PackedSectors of(List<Sector> sectors) {
        Map<Mounting, Constants> firsts = new HashMap<>();
        Constants[] constants = new Constants[sectors.size()];
        for (int n = 0; n < constants.length; n++) {
            int number = n;
            LossPattern pattern = sectors.get(n).antenna().pattern();
            Mounting mounting = Mounting.of(sectors.get(n));
            float[] ofCell = floats(constantsOf(sectors.get(n), mounting));
            Constants first = firsts.computeIfAbsent(
                    mounting, any -> new Constants(number, floats(constantsOf(mounting)), ofCell, pattern));
            constants[n] = new Constants(first.number, first.ofMounting, ofCell, pattern);
        }
        return new PackedSectors(constants);
    }

    /** These of its sectors, numbered anew in this order. */
    PackedSectors only(int[] kept) {
        return new PackedSectors(Arrays.stream(kept).mapToObj(n -> constants[n]).toArray(Constants[]::new));
    }

    private PackedSectors(Constants[] constants) {
        this.constants = constants;
        tabulated = IntStream.range(0, constants.length)
                .filter(n -> !(constants[n].pattern instanceof SectorPattern))
                .toArray();
        List<int[]> groups = byMounting(constants);
        firstMountings = IntStream.iterate(0, first -> first < groups.size(), first -> first + BLOCK)
                .flatMap(first -> Arrays.stream(groups.get(first)).map(any -> first))
                .toArray();
        mountings = new float[(groups.size() + BLOCK - 1) / BLOCK * MOUNTING_FLOATS];
        cells = new float[firstMountings.length * CELL_FLOATS];
        laneOfSector = new int[constants.length];
        int firstCell = 0;
        for (int lane = 0; lane < groups.size(); lane++) {
            firstCell += lane > 0 && lane % BLOCK == 0 ? BLOCK * groups.get(lane - BLOCK).length : 0;
            int[] group = groups.get(lane);
            put(constants[group[0]].ofMounting, mountings, mountingAt(lane));
            for (int layer = 0; layer < group.length; layer++) {
                int cell = firstCell + layer * BLOCK + lane % BLOCK;
                laneOfSector[group[layer]] = cell;
                put(constants[group[layer]].ofCell, cells, cellAt(cell));
            }
        }
    }

    /** The sectors of each mounting, from the fullest down. */
    private static List<int[]> byMounting(Constants[] constants) {
        long[] keys = new long[constants.length];
        Arrays.setAll(keys, n -> (long) constants[n].number << Integer.SIZE | n);
        Arrays.sort(keys);
        List<int[]> groups = new ArrayList<>();
        for (int first = 0, end = 1; first < keys.length; end++) {
            if (end == keys.length || keys[end] >> Integer.SIZE != keys[first] >> Integer.SIZE) {
                int[] group = new int[end - first];
                for (int i = 0; i < group.length; i++) {
                    group[i] = (int) keys[first++];
                }
                groups.add(group);
            }
        }
        groups.sort(Comparator.comparingInt(group -> -group.length));
        return groups;
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    /**
     * Takes the patterns that are not parabolas off their cells' levels, one at a time. For each mounting, {@code
     * angles} has the bearing, and then the angle from straight down.
     */
    void subtractTabulated(float[] angles, float[] levels) {
        int fromDown = angles.length / 2;
        for (int sector : tabulated) {
            int cell = laneOfSector[sector];
            int mounting = mountingOf(cell);
            double asideDeg = Math.toDegrees(angles[mounting] - cells[cellAt(cell) + TURN]);
            double lossDb = constants[sector].pattern.lossDb(
                    asideDeg - 360 * Math.rint(asideDeg * (1.0 / 360)),
                    90 - Math.toDegrees(angles[fromDown + mounting]));
            levels[cell] -= (float) (lossDb * OCTAVES_PER_DB);
        }
    }

    /** With those that pad the last block. */
    int mountingLanes() {
        return mountings.length / MOUNTING_FLOATS * BLOCK;
    }

    int cellLanes() {
        return firstMountings.length * BLOCK;
    }

    int mountingOf(int cellLane) {
        return firstMountings[cellLane / BLOCK] + cellLane % BLOCK;
    }

    static int mountingAt(int lane) {
        return lane / BLOCK * MOUNTING_FLOATS + lane % BLOCK;
    }

    static int cellAt(int lane) {
        return lane / BLOCK * CELL_FLOATS + lane % BLOCK;
    }

    private static void put(float[] constants, float[] blocks, int at) {
        for (int i = 0; i < constants.length; i++) {
            blocks[at + i * BLOCK] = constants[i];
        }
    }

    /** In the order of the offsets. */
    private static double[] constantsOf(Mounting mounting) {
        double azimuth = Math.toRadians(mounting.azimuthDeg);
        double tip = Math.toRadians(mounting.tipDeg);
        Vec ahead = new Vec(StrictMath.sin(azimuth), StrictMath.cos(azimuth), 0);
        Vec right = new Vec(ahead.y(), -ahead.x(), 0);
        DoubleStream lines = Stream.of(mounting.loss.near(), mounting.loss.far())
                .flatMapToDouble(line -> DoubleStream.of(
                        line.atOneMetreDb() * OCTAVES_PER_DB, line.perGroundDb() / 20, line.perSlantDb() / 20));
        return DoubleStream.concat(
                        DoubleStream.of(
                                mounting.x,
                                mounting.x - (float) mounting.x,
                                mounting.y,
                                mounting.y - (float) mounting.y,
                                ahead.dot(mounting.alongX),
                                ahead.dot(mounting.alongY),
                                right.dot(mounting.alongX),
                                right.dot(mounting.alongY),
                                mounting.aboveM,
                                StrictMath.sin(tip),
                                StrictMath.cos(tip)),
                        lines)
                .toArray();
    }

    private static double[] constantsOf(Sector sector, Mounting mounting) {
        double turn = Math.toRadians(Math.IEEEremainder(sector.antenna().azimuthDeg() - mounting.azimuthDeg, 360));
        if (!(sector.antenna().pattern() instanceof SectorPattern pattern)) {
            return new double[] {turn, 0, 0, 0, 0, sector.eirpDbm() * OCTAVES_PER_DB};
        }
        DoubleUnaryOperator weight =
                widthDeg -> 12 * OCTAVES_PER_DB / (Math.toRadians(widthDeg) * Math.toRadians(widthDeg));
        return new double[] {
            turn,
            weight.applyAsDouble(pattern.beamwidthDeg()),
            weight.applyAsDouble(pattern.verticalBeamwidthDeg()),
            Math.toRadians(pattern.tiltDeg()),
            pattern.frontToBackDb() * OCTAVES_PER_DB,
            sector.eirpDbm() * OCTAVES_PER_DB
        };
    }
}
