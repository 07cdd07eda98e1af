package org.campo.geo.internal.land;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.campo.geo.internal.raster.RasterValues;
import org.campo.input.internal.Range;
import org.campo.site.Raster;

/**
 * The heights in metres of a window of a raster, and what its values below zero stand for.
 *
 * @param source where it lies
 * @param values as the file has them
 * @param unitM the length of their unit
 * @param sea whether values below zero are the sea floor, over which the ground is the sea's surface
 */
record Heights(ProjectedRaster source, RasterValues values, double unitM, boolean sea) {
    private static final Range LAND_M = Range.from(-500, 9000);
    private static final double DEEPEST_M = -11_000;

    /** A few such values are more likely marks for voids. */
    private static final int DEPTHS_OF_A_SEA = 4;

    /** Files mark voids with all kinds of numbers, and do not always say which. */
    private static boolean marksVoid(double value) {
        return value == -999 || value == -9999 || value == -32_767 || value == Short.MIN_VALUE;
    }

    /** Whether these hold ground that is lower than any land. */
    static boolean holdSeaFloor(List<Heights> all) {
        Set<Double> depthsM = new HashSet<>();
        return all.stream()
                .anyMatch(one -> one.values.stream()
                        .filter(value -> !marksVoid(value))
                        .map(value -> value * one.unitM)
                        .filter(heightM -> heightM >= DEEPEST_M && heightM < LAND_M.least())
                        .anyMatch(heightM -> depthsM.add(heightM) && depthsM.size() >= DEPTHS_OF_A_SEA));
    }

    Heights asSea() {
        return new Heights(source, values, unitM, true);
    }

    Raster raster() {
        return values.raster();
    }

    /** NaN for a void, and outside the window. */
    double atM(int column, int row) {
        double value = values.at(column, row);
        double heightM = marksVoid(value) ? Double.NaN : value * unitM;
        if (sea && heightM < 0 && heightM >= DEEPEST_M) {
            return 0;
        }
        return LAND_M.contains(heightM) ? heightM : Double.NaN;
    }

    /** In pixels from the western edge. Longitudes go round, and the edge itself is not taken for 360° further. */
    double columnOf(double x) {
        double across = x - raster().west();
        double turns = source.inDegrees() ? Math.floor((across + 1e-9) / 360) : 0;
        return (across - 360 * turns) / raster().pixelWidth();
    }

    double rowOf(double y) {
        return (raster().north() - y) / raster().pixelHeight();
    }

    /** Whether it may be a tile of the same set that touches this one. */
    boolean adjoins(Heights other) {
        Raster own = raster();
        Raster next = other.raster();
        double apartX = source.wrapped((own.west() + own.east() - next.west() - next.east()) / 2);
        return source.system().equals(other.source.system())
                && Math.abs(next.pixelHeight() / own.pixelHeight() - 1) < 1e-3
                && next.south() < own.north() + own.pixelHeight()
                && next.north() > own.south() - own.pixelHeight()
                && Math.abs(apartX) < (own.east() - own.west() + next.east() - next.west()) / 2 + own.pixelWidth();
    }
}
