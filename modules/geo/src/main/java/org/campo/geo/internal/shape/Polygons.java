package org.campo.geo.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;

/** The polygons among some features, which together outline an area. */
public final class Polygons {
    /** Each polygon's rings. */
    private final List<List<List<Position>>> polygons;

    /** {@code file} is named if there are none. */
    public Polygons(List<Feature> features, String file) {
        polygons = features.stream()
                .flatMap(feature -> partsOf(feature.geometry()))
                .map(Polygons::ringsOf)
                .toList();
        if (polygons.isEmpty()) {
            throw new InputException(file, "has no Polygon or MultiPolygon; points and lines outline no area");
        }
    }

    /** There may be none. */
    public Polygons(Geometry shape) {
        polygons = partsOf(shape).map(Polygons::ringsOf).toList();
    }

    static Stream<Polygon> partsOf(Geometry shape) {
        if (shape instanceof GeometryCollection) {
            return IntStream.range(0, shape.getNumGeometries())
                    .mapToObj(shape::getGeometryN)
                    .flatMap(Polygons::partsOf);
        }
        return shape instanceof Polygon polygon && !polygon.isEmpty() ? Stream.of(polygon) : Stream.empty();
    }

    static List<List<Position>> ringsOf(Polygon polygon) {
        return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                .map(ring -> Stream.of(ring.getCoordinates())
                        .map(point -> new Position(point.x, point.y))
                        .toList())
                .toList();
    }

    public List<Position> corners() {
        return polygons.stream().flatMap(List::stream).flatMap(List::stream).toList();
    }

    /** Neighbouring pixels of a row, from one column up to but not including another. */
    public record Run(int row, int from, int to) {
        public int length() {
            return to - from;
        }
    }

    /** The pixels whose centres lie inside, from north to south and from west to east. */
    public List<Run> runsIn(Raster raster) {
        List<Run> runs = new ArrayList<>();
        long stride = raster.columns() + 1L;
        for (List<List<Position>> polygon : polygons) {
            LongStream.Builder found = LongStream.builder();
            for (List<Position> ring : polygon) {
                for (int i = 0; i < ring.size(); i++) {
                    addCuts(ring.get(i), ring.get((i + 1) % ring.size()), raster, found);
                }
            }
            long[] cuts = found.build().sorted().toArray();
            for (int i = 0; i + 1 < cuts.length; i += 2) {
                if (cuts[i] < cuts[i + 1]) {
                    runs.add(new Run((int) (cuts[i] / stride), (int) (cuts[i] % stride), (int) (cuts[i + 1] % stride)));
                }
            }
        }
        return merged(runs);
    }

    /** Where an edge cuts each row's line of centres, as {@code row * (columns + 1) +} the first column east of it. */
    private static void addCuts(Position from, Position to, Raster raster, LongStream.Builder cuts) {
        double top = (raster.north() - Math.max(from.y(), to.y())) / raster.pixelHeight();
        double bottom = (raster.north() - Math.min(from.y(), to.y())) / raster.pixelHeight();
        for (int row = (int) Math.max(0, top - 1); row < raster.rows() && row <= bottom; row++) {
            double y = raster.centreOf(0, row).y();
            if ((from.y() > y) != (to.y() > y)) {
                double x = from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
                double column = Math.ceil((x - raster.west()) / raster.pixelWidth() - 0.5);
                cuts.add(row * (raster.columns() + 1L) + (long) Math.max(0, Math.min(column, raster.columns())));
            }
        }
    }

    private static List<Run> merged(List<Run> runs) {
        runs.sort(Comparator.comparingInt(Run::row).thenComparingInt(Run::from));
        List<Run> merged = new ArrayList<>();
        for (Run run : runs) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).row == run.row && merged.get(last).to >= run.from) {
                merged.set(last, new Run(run.row, merged.get(last).from, Math.max(merged.get(last).to, run.to)));
            } else {
                merged.add(run);
            }
        }
        return merged;
    }
}
