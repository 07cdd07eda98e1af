package org.campo.geo.internal.land;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.site.Position;
import org.campo.site.Raster;

/** Heights from any number of rasters, a row of the map at a time. Where they overlap, the first with a height wins. */
final class HeightMosaic {
    /** The projection is exact at every so many points of a row, and straight between them. */
    private static final int STRIDE = 16;

    /** Files mark voids with all kinds of numbers, and do not always say which. */
    private static final Range ON_EARTH_M = Range.from(-500, 9000);

    private final List<ProjectedRaster> rasters;
    private final Map<Optional<String>, UnaryOperator<Position>> projections = new HashMap<>();
    private long missing;
    private long voids;

    HeightMosaic(List<ProjectedRaster> rasters) {
        this.rasters = rasters;
    }

    /**
     * Ground that no raster reaches is at sea level. A void takes the slope between the heights to its west and east.
     */
    double[] row(Position first, double step, int count) {
        double[] heightsM = new double[count];
        Arrays.fill(heightsM, Double.NaN);
        BitSet reached = new BitSet();
        Map<Optional<String>, List<Position>> knots = new HashMap<>();
        for (ProjectedRaster raster : rasters) {
            List<Position> along = knots.computeIfAbsent(
                    raster.own().map(Crs::code),
                    system -> IntStream.rangeClosed(0, count / STRIDE + 1)
                            .mapToObj(knot -> new Position(first.x() + step * STRIDE * knot, first.y()))
                            .map(projections.computeIfAbsent(system, any -> raster.fromMap()))
                            .toList());
            add(raster, along, heightsM, reached);
        }
        for (int i = 0; i < count; i++) {
            if (!reached.get(i)) {
                heightsM[i] = 0;
                missing++;
            }
        }
        bridge(heightsM);
        return heightsM;
    }

    private static void add(ProjectedRaster overlay, List<Position> knots, double[] heightsM, BitSet reached) {
        Raster raster = overlay.values().raster();
        boolean degrees = overlay.own().filter(Crs::isGeographic).isPresent();
        for (int i = 0; i < heightsM.length; i++) {
            Position from = knots.get(i / STRIDE);
            Position to = knots.get(i / STRIDE + 1);
            double share = (double) (i % STRIDE) / STRIDE;
            double across = from.x() + share * wrapped(to.x() - from.x(), degrees) - raster.west();
            double column = (degrees ? across - 360 * Math.floor(across / 360) : across) / raster.pixelWidth();
            double row = (raster.north() - from.y() - share * (to.y() - from.y())) / raster.pixelHeight();
            if (Double.isNaN(heightsM[i])
                    && column >= 0
                    && row >= 0
                    && column <= raster.columns()
                    && row <= raster.rows()) {
                reached.set(i);
                heightsM[i] = between(overlay.values(), column - 0.5, row - 0.5);
            }
        }
    }

    private static double wrapped(double step, boolean degrees) {
        return degrees ? step - 360 * Math.rint(step / 360) : step;
    }

    /** From those of the four nearest pixels that have a height; NaN if none has. */
    private static double between(GeoRaster values, double column, double row) {
        Raster raster = values.raster();
        double sumM = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            int x = (int) Math.floor(column) + corner % 2;
            int y = (int) Math.floor(row) + corner / 2;
            boolean inside = x >= 0 && y >= 0 && x < raster.columns() && y < raster.rows();
            double heightM = inside ? values.at(x, y) : Double.NaN;
            if (ON_EARTH_M.contains(heightM)) {
                double weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
                sumM += weight * heightM;
                weights += weight;
            }
        }
        return sumM / weights;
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
        return warnings;
    }
}
