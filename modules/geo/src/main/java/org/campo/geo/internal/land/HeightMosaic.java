package org.campo.geo.internal.land;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.campo.geo.internal.raster.RasterValues;
import org.campo.geo.internal.raster.Window;
import org.campo.input.internal.Numbers;
import org.campo.site.Position;
import org.campo.site.Raster;

/** Heights from any number of rasters, a row of the map at a time. Where they overlap, the first with a height wins. */
final class HeightMosaic {
    /** The projection is exact at every so many points of a row, and straight between them. */
    private static final int STRIDE = 16;

    /** The edges of adjoining tiles differ by rounding, which must leave no gap between them. */
    private static final double EDGE_PIXELS = 1e-4;

    /** Polders lie above this. */
    private static final double LOW_M = -10;

    private final Raster lattice;
    private final Map<String, UnaryOperator<Position>> projections = new HashMap<>();
    private final List<Tile> tiles;
    private final boolean seaFloorFound;
    private final boolean warnsOfLowGround;
    private long missing;
    private long voids;
    private long low;

    /** What the heights below zero are. */
    enum BelowZero {
        LAND,
        SEA
    }

    /** {@code neighbours} hold the pixels just beyond its edges. */
    private record Tile(Heights heights, List<Heights> neighbours) {
        /** From those of the four nearest pixels that have a height; NaN if none has. */
        double between(double column, double row) {
            double sumM = 0;
            double weights = 0;
            for (int corner = 0; corner < 4; corner++) {
                int x = (int) Math.floor(column) + corner % 2;
                int y = (int) Math.floor(row) + corner / 2;
                double heightM = heights.values().covers(x, y) ? heights.atM(x, y) : beyond(x, y);
                if (!Double.isNaN(heightM)) {
                    double weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
                    sumM += weight * heightM;
                    weights += weight;
                }
            }
            return sumM / weights;
        }

        private double beyond(int column, int row) {
            Position centre = heights.raster().centreOf(column, row);
            return neighbours.stream()
                    .mapToDouble(next -> next.atM(
                            (int) Math.floor(next.columnOf(centre.x())), (int) Math.floor(next.rowOf(centre.y()))))
                    .filter(heightM -> !Double.isNaN(heightM))
                    .findFirst()
                    .orElse(Double.NaN);
        }

        boolean reaches(double column, double row) {
            return heights.values().covers((int) Math.floor(column + EDGE_PIXELS), (int) Math.floor(row + EDGE_PIXELS))
                    || heights.values()
                            .covers((int) Math.floor(column - EDGE_PIXELS), (int) Math.floor(row - EDGE_PIXELS))
                    || heights.values()
                            .covers((int) Math.floor(column + EDGE_PIXELS), (int) Math.floor(row - EDGE_PIXELS))
                    || heights.values()
                            .covers((int) Math.floor(column - EDGE_PIXELS), (int) Math.floor(row + EDGE_PIXELS));
        }

        void add(List<Position> knots, double[] heightsM, BitSet reached) {
            Raster raster = heights.raster();
            for (int first = 0; first < heightsM.length; first += STRIDE) {
                Position from = knots.get(first / STRIDE);
                Position to = knots.get(first / STRIDE + 1);
                if (Math.min(from.y(), to.y()) > raster.north() + raster.pixelHeight()
                        || Math.max(from.y(), to.y()) < raster.south() - raster.pixelHeight()) {
                    continue;
                }
                double across = heights.source().wrapped(to.x() - from.x());
                for (int i = first; i < Math.min(first + STRIDE, heightsM.length); i++) {
                    double share = (double) (i - first) / STRIDE;
                    double column = heights.columnOf(from.x() + share * across);
                    double row = (raster.north() - from.y() - share * (to.y() - from.y())) / raster.pixelHeight();
                    if (Double.isNaN(heightsM[i]) && reaches(column, row)) {
                        reached.set(i);
                        heightsM[i] = between(column - 0.5, row - 0.5);
                    }
                }
            }
        }
    }

    /** Unpacks the part of each raster that lies under {@code lattice}, whose first node is at its corner. */
    HeightMosaic(
            List<ProjectedRaster> rasters,
            ToDoubleFunction<ProjectedRaster> unitM,
            Optional<BelowZero> belowZero,
            Raster lattice) {
        this.lattice = lattice;
        Map<String, Optional<Rectangle2D>> bounds = new HashMap<>();
        List<ProjectedRaster> touched = new ArrayList<>();
        List<Window> windows = new ArrayList<>();
        for (ProjectedRaster raster : rasters) {
            bounds.computeIfAbsent(raster.system(), any -> boundsIn(raster))
                    .map(raster::windowOver)
                    .filter(window -> !window.isEmpty())
                    .ifPresent(window -> {
                        touched.add(raster);
                        windows.add(window);
                    });
        }
        List<RasterValues> values =
                RasterValues.of(touched.stream().map(ProjectedRaster::values).toList(), windows);
        List<Heights> asLand = IntStream.range(0, touched.size())
                .mapToObj(i -> new Heights(touched.get(i), values.get(i), unitM.applyAsDouble(touched.get(i)), false))
                .toList();
        warnsOfLowGround = belowZero.isEmpty();
        seaFloorFound = belowZero.isEmpty() && Heights.holdSeaFloor(asLand);
        List<Heights> all = seaFloorFound || belowZero.equals(Optional.of(BelowZero.SEA))
                ? asLand.stream().map(Heights::asSea).toList()
                : asLand;
        tiles = all.stream()
                .map(one -> new Tile(one, all.stream().filter(one::adjoins).toList()))
                .toList();
    }

    /** Of the lattice in a raster's system, if that reaches it. */
    private Optional<Rectangle2D> boundsIn(ProjectedRaster raster) {
        Rectangle2D bounds = null;
        for (int row = 0; row < lattice.rows(); row++) {
            for (Position knot : knots(raster, row)) {
                if (knot.equals(ProjectedRaster.BEYOND) || !Double.isFinite(knot.x() + knot.y())) {
                    continue;
                }
                if (bounds == null) {
                    bounds = new Rectangle2D.Double(knot.x(), knot.y(), 0, 0);
                }
                bounds.add(bounds.getCenterX() + raster.wrapped(knot.x() - bounds.getCenterX()), knot.y());
            }
        }
        return Optional.ofNullable(bounds);
    }

    private List<Position> knots(ProjectedRaster raster, int row) {
        double step = lattice.pixelWidth();
        return IntStream.rangeClosed(0, lattice.columns() / STRIDE + 1)
                .mapToObj(knot -> new Position(lattice.west() + step * STRIDE * knot, lattice.north() - row * step))
                .map(projections.computeIfAbsent(raster.system(), any -> raster.fromMap()))
                .toList();
    }

    /**
     * Ground that no raster reaches is at sea level. A void takes the slope between the heights to its west and east.
     */
    double[] row(int row) {
        double[] heightsM = new double[lattice.columns()];
        Arrays.fill(heightsM, Double.NaN);
        BitSet reached = new BitSet();
        Map<String, List<Position>> knots = new HashMap<>();
        for (Tile tile : tiles) {
            ProjectedRaster source = tile.heights.source();
            tile.add(knots.computeIfAbsent(source.system(), any -> knots(source, row)), heightsM, reached);
        }
        for (int i = 0; i < heightsM.length; i++) {
            if (!reached.get(i)) {
                heightsM[i] = 0;
                missing++;
            }
            low += heightsM[i] < LOW_M ? 1 : 0;
        }
        bridge(heightsM);
        return heightsM;
    }

    /** A void at a row's end is most often the sea. */
    private void bridge(double[] heightsM) {
        for (int start = 0; start < heightsM.length; start++) {
            int end = start;
            while (end < heightsM.length && Double.isNaN(heightsM[end])) {
                end++;
            }
            for (int i = start; i < end; i++, voids++) {
                heightsM[i] = start == 0 || end == heightsM.length
                        ? 0
                        : heightsM[start - 1]
                                + (heightsM[end] - heightsM[start - 1]) * (i - start + 1) / (end - start + 1);
            }
            start = end;
        }
    }

    List<String> warnings(long points) {
        List<String> warnings = new ArrayList<>();
        if (missing > 0) {
            warnings.add("the terrain leaves out " + Numbers.percent(missing, points)
                    + " of the ground round the area and the cells, which is taken as sea level");
        }
        if (voids > 0) {
            warnings.add(Numbers.percent(voids, points)
                    + " of the terrain is void; that is bridged from the ground beside it, or at an"
                    + " edge taken as sea level");
        }
        if (seaFloorFound) {
            warnings.add(
                    "the terrain goes deeper than any land, so it is taken to hold the sea floor, and all below zero"
                            + " is raised to sea level; say which it is with below_zero: sea or land");
        }
        if (low > 0 && warnsOfLowGround) {
            warnings.add(Numbers.percent(low, points) + " of the terrain is over " + Numbers.plain(-LOW_M)
                    + " m below sea level, and is taken as land; if it is the sea floor, give below_zero: sea");
        }
        return warnings;
    }
}
