package org.campo.geo.internal.shape;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;

/** The polygons of a GeoJSON file, on the map. */
public final class Polygons {
    /** Each polygon's rings. */
    private final List<List<List<Position>>> polygons = new ArrayList<>();

    private final Function<List<Position>, List<Position>> toMap;

    /**
     * GeoJSON is in degrees. Coordinates that cannot be, and any where the map is not on the earth, are the map's own.
     */
    public Polygons(Path file, Optional<UnaryOperator<Position>> fromDegrees, Notes notes) {
        toMap = ring -> fromDegrees.isPresent()
                        && ring.stream().allMatch(point -> Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 90)
                ? ring.stream().map(fromDegrees.get()).toList()
                : ring;
        add(Documents.readJson(file, notes));
        if (polygons.isEmpty()) {
            throw new InputException(file.toString(), "has no Polygon or MultiPolygon; expected the area as GeoJSON");
        }
    }

    private void add(Node node) {
        if (node instanceof Node.Mapping object) {
            Map<String, Node> keys = object.entries();
            String type = keys.get("type") instanceof Node.Scalar word ? word.text() : "";
            Node coordinates = keys.getOrDefault("coordinates", object);
            (type.equals("Polygon")
                            ? List.of(coordinates)
                            : type.equals("MultiPolygon") ? coordinates.items() : List.<Node>of())
                    .forEach(polygon -> polygons.add(
                            polygon.items().stream().map(this::ring).toList()));
            Stream.of("features", "geometry", "geometries")
                    .filter(keys::containsKey)
                    .flatMap(key -> Objects.requireNonNull(keys.get(key)).items().stream())
                    .forEach(this::add);
        }
    }

    private List<Position> ring(Node ring) {
        if (ring.items().size() < 3
                || ring.items().stream().anyMatch(point -> point.items().size() < 2)) {
            throw ring.mismatch("a ring", "three or more [longitude, latitude]");
        }
        return toMap.apply(ring.items().stream()
                .map(point -> new Position(
                        point.items().get(0).number("a coordinate", Range.COORDINATE),
                        point.items().get(1).number("a coordinate", Range.COORDINATE)))
                .toList());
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
