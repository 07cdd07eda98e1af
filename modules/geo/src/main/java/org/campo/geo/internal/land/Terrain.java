package org.campo.geo.internal.land;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.geo.internal.raster.HeightUnit;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.input.internal.spill.SpillFile;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;

/** The height of the ground, on a square lattice of the map. It lies on a {@link SpillFile}, and so takes no heap. */
public final class Terrain {
    public static final KeyGroup KEYS = new KeyGroup();
    private static final Key<List<String>> FILES = KEYS.file(
                    "files",
                    "[Rasters](files.md#rasters) of heights, or folders of them. Where they overlap, the first wins.")
            .list()
            .required();
    private static final Key<Double> STEP_M = KEYS.number(
                    "step_m",
                    Range.from(1, 10_000),
                    "The spacing of the heights and of the profiles. Time grows as it shrinks.")
            .byDefault("the finest file's pixel");
    private static final Key<String> CRS = ProjectedRaster.crsKey(KEYS);
    private static final Key<HeightUnit> HEIGHT_UNIT = KEYS.choice(
                    "height_unit",
                    HeightUnit.class,
                    "The unit of the heights in a file that states none that Campo knows.")
            .byDefault("`m`");
    private static final Key<HeightMosaic.BelowZero> BELOW_ZERO = KEYS.choice(
                    "below_zero",
                    HeightMosaic.BelowZero.class,
                    "Whether heights below zero are low land or the sea floor.")
            .byDefault("[judged from the depths](#the-sea)");

    private static final double MOST_NODES = 4e8;

    private final double west;
    private final double north;
    private final double step;
    private final int columns;
    private final int rows;
    private final SpillFile heightsM;

    /** {@code reach} holds every point that it will be asked about. */
    public Terrain(Section keys, Path scenario, Optional<Crs> map, Rectangle2D reach) {
        List<ProjectedRaster> rasters = keys.require(FILES, "a raster of heights, or a list of them").stream()
                .flatMap(name ->
                        GeoRaster.openAll(scenario, name, keys.notes(), cause -> keys.error(FILES, cause)).stream())
                .map(file -> ProjectedRaster.of(file, keys, CRS, map))
                .toList();
        double finestM =
                rasters.stream().mapToDouble(ProjectedRaster::pixelM).min().orElseThrow();
        step = keys.getOrAssume(STEP_M, Math.max(1, Math.rint(finestM)))
                / map.map(Crs::metresPerUnit).orElse(1.0);
        // Nodes stand in the middles of squares, as a raster of this system and step most often has its own.
        west = (Math.floor(reach.getMinX() / step - 0.5) + 0.5) * step;
        north = (Math.ceil(reach.getMaxY() / step - 0.5) + 0.5) * step;
        columns = Math.max(2, (int) Math.min(MOST_NODES, Math.ceil((reach.getMaxX() - west) / step) + 1));
        rows = Math.max(2, (int) Math.min(MOST_NODES, Math.ceil((north - reach.getMinY()) / step) + 1));
        if ((double) columns * rows > MOST_NODES) {
            throw keys.error(
                    STEP_M,
                    "gives " + Numbers.count((long) columns * rows)
                            + " heights round the area and the cells; expected at most "
                            + Numbers.count((long) MOST_NODES));
        }
        HeightMosaic mosaic = new HeightMosaic(
                rasters,
                raster -> unitM(raster, keys),
                keys.find(BELOW_ZERO),
                new Raster(west, north, step, step, columns, rows));
        try (SpillFile.Writer writer = new SpillFile.Writer()) {
            for (int row = 0; row < rows; row++) {
                Arrays.stream(mosaic.row(row)).forEachOrdered(writer::addDouble);
            }
            heightsM = writer.finish();
        }
        mosaic.warnings(heightsM.size()).forEach(warning -> keys.warn(FILES, warning));
    }

    private static double unitM(ProjectedRaster raster, Section keys) {
        Optional<String> stated = raster.values().unit();
        Optional<HeightUnit> unit = stated.flatMap(HeightUnit::named).or(() -> keys.find(HEIGHT_UNIT));
        String file = raster.values().file().toString();
        if (unit.isEmpty() && stated.isPresent()) {
            throw new InputException(
                    file,
                    "holds values in " + Words.quoted(stated.get())
                            + "; expected heights, upward. If they are, name their" + " unit with "
                            + keys.nameOf(HEIGHT_UNIT));
        }
        if (unit.isEmpty()
                && raster.own()
                        .or(raster::map)
                        .filter(crs -> !crs.isGeographic() && crs.metresPerUnit() != 1)
                        .isPresent()) {
            keys.warn(
                    FILES,
                    "a raster whose x and y are not in metres states no unit of height, so metres are assumed;"
                            + " say which it is with " + keys.nameOf(HEIGHT_UNIT));
        }
        return unit.orElse(HeightUnit.M).metres();
    }

    public double step() {
        return step;
    }

    public int columns() {
        return columns;
    }

    public Position nodeAt(int column, int row) {
        return new Position(west + column * step, north - row * step);
    }

    public double columnOf(Position point) {
        return Math.max(0, Math.min((point.x() - west) / step, columns - 1.000001));
    }

    public double rowOf(Position point) {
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

    /** The ground under a straight path, in even steps no longer than the lattice's. */
    public record Transect(int steps, IntToDoubleFunction heightM) {}

    public Transect between(Position from, Position to) {
        double column = columnOf(from);
        double row = rowOf(from);
        double across = columnOf(to) - column;
        double down = rowOf(to) - row;
        int steps = Math.max(1, (int) Math.ceil(Math.sqrt(across * across + down * down)));
        double east = across / steps;
        double south = down / steps;
        return new Transect(steps, i -> heightM(column + i * east, row + i * south));
    }
}
