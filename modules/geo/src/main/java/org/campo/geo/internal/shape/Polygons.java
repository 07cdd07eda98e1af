package org.campo.geo.internal.shape;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The columns of a raster's row whose centres lie inside. */
    public BitSet columnsIn(Raster raster, int row) {
        double y = raster.centreOf(0, row).y();
        BitSet inside = new BitSet();
        for (List<List<Position>> polygon : polygons) {
            int[] cuts = polygon.stream()
                    .flatMapToDouble(ring -> IntStream.range(0, ring.size()).mapToDouble(i -> {
                        Position from = ring.get(i);
                        Position to = ring.get((i + 1) % ring.size());
                        return (from.y() > y) == (to.y() > y)
                                ? Double.NaN
                                : from.x() + (to.x() - from.x()) * (y - from.y()) / (to.y() - from.y());
                    }))
                    .filter(Double::isFinite)
                    .sorted()
                    .mapToInt(x -> (int) Math.max(
                            0, Math.min(Math.ceil((x - raster.west()) / raster.pixelWidth() - 0.5), raster.columns())))
                    .toArray();
            for (int i = 0; i + 1 < cuts.length; i += 2) {
                inside.set(cuts[i], cuts[i + 1]);
            }
        }
        return inside;
    }
}
