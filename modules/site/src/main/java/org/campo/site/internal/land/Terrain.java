package org.campo.site.internal.land;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.campo.radio.internal.terrain.Diffraction;
import org.campo.radio.internal.terrain.Profile;
import org.campo.site.Position;
import org.campo.site.internal.earth.Crs;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.input.Section;
import org.campo.site.internal.spill.Tape;

/** The height of the ground, on a square lattice of the map. It lies on a {@link Tape}, and so takes no heap. */
public final class Terrain {
    private static final double MOST_NODES = 4e8;

    private final double west;
    private final double north;
    private final double step;
    private final int columns;
    private final int rows;
    private final Tape heightsM;
    private final Diffraction diffraction;
    private final ThreadLocal<Profile> profiles;

    /** {@code reach} holds every point that it will be asked about. */
    public Terrain(Section keys, Path scenario, Optional<Crs> map, Rectangle2D reach) {
        keys.allowing("files", "crs", "diffraction", "earth_factor", "step_m");
        List<Overlay> rasters = keys
                .texts("files")
                .orElseThrow(() -> keys.missing("files", "a raster of heights, or a list of them"))
                .stream()
                .map(name ->
                        Overlay.read(keys, keys.notes().find(scenario, name, cause -> keys.error("files", cause)), map))
                .toList();
        diffraction = keys.choice("diffraction", Diffraction.BULLINGTON);
        double earthFactor = keys.number("earth_factor", Range.from(0.3, 1e6), 1.333);
        profiles = ThreadLocal.withInitial(() -> new Profile(earthFactor));
        step = keys.number(
                        "step_m",
                        Range.from(1, 10_000),
                        Math.max(
                                1,
                                Math.rint(rasters.stream()
                                        .mapToDouble(Overlay::pixelM)
                                        .min()
                                        .orElseThrow())))
                / map.map(Crs::metresPerUnit).orElse(1.0);
        // Nodes stand in the middles of squares, as a raster of this system and step most often has its own.
        west = (Math.floor(reach.getMinX() / step - 0.5) + 0.5) * step;
        north = (Math.ceil(reach.getMaxY() / step - 0.5) + 0.5) * step;
        columns = Math.max(2, (int) Math.min(MOST_NODES, Math.ceil((reach.getMaxX() - west) / step) + 1));
        rows = Math.max(2, (int) Math.min(MOST_NODES, Math.ceil((north - reach.getMinY()) / step) + 1));
        if ((double) columns * rows > MOST_NODES) {
            throw keys.error(
                    "step_m",
                    "gives " + Numbers.count((long) columns * rows)
                            + " heights round the area and the cells; expected at most "
                            + Numbers.count((long) MOST_NODES));
        }
        Heights mosaic = new Heights(rasters);
        try (Tape.Writer tape = new Tape.Writer()) {
            for (int row = 0; row < rows; row++) {
                Arrays.stream(mosaic.row(nodeAt(0, row), step, columns)).forEachOrdered(tape::addDouble);
            }
            heightsM = tape.finish();
        }
        mosaic.warnings(heightsM.size()).forEach(warning -> keys.notes().warn(keys.placeOf("files"), warning));
    }

    Diffraction diffraction() {
        return diffraction;
    }

    double step() {
        return step;
    }

    int columns() {
        return columns;
    }

    Position nodeAt(int column, int row) {
        return new Position(west + column * step, north - row * step);
    }

    double columnOf(Position point) {
        return Math.max(0, Math.min((point.x() - west) / step, columns - 1.000001));
    }

    double rowOf(Position point) {
        return Math.max(0, Math.min((north - point.y()) / step, rows - 1.000001));
    }

    public double heightM(Position point) {
        return heightM(columnOf(point), rowOf(point));
    }

    private double heightM(double column, double row) {
        int x = (int) column;
        int y = (int) row;
        long node = (long) y * columns + x;
        double northWest = heightsM.doubleAt(node);
        double southWest = heightsM.doubleAt(node + columns);
        double upper = northWest + (column - x) * (heightsM.doubleAt(node + 1) - northWest);
        double lower = southWest + (column - x) * (heightsM.doubleAt(node + columns + 1) - southWest);
        return upper + (row - y) * (lower - upper);
    }

    /** It is the calling thread's until that asks again. */
    Profile profile(Position from, Position to, double lengthM) {
        double column = columnOf(from);
        double row = rowOf(from);
        double across = columnOf(to) - column;
        double down = rowOf(to) - row;
        int steps = Math.max(1, (int) Math.ceil(Math.sqrt(across * across + down * down)));
        double east = across / steps;
        double south = down / steps;
        return profiles.get().lay(steps, Math.max(lengthM, 1), i -> heightM(column + i * east, row + i * south));
    }
}
