package org.campo.geo.internal.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Node;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads GeoJSON (RFC 7946), with the {@code crs} member of its 2008 specification. */
final class GeoJson {
    /** As in EPSG:3857, urn:ogc:def:crs:EPSG:6.6:3857, or an address that ends in EPSG/0/3857. */
    private static final Pattern EPSG =
            Pattern.compile("(?i)(?:EPSG[:/](?:[\\d.]*[:/])?|epsg.xml#|^)(\\d{4,6})(?:$|,)");

    private static final Map<String, String> OGC = Map.of("CRS84", "4326", "CRS83", "4269", "CRS27", "4267");

    private final List<Feature> features = new ArrayList<>();
    private Optional<Crs> crs = Optional.empty();

    private GeoJson() {}

    static Shapes read(Node document, String file) {
        GeoJson reader = new GeoJson();
        reader.add(document);
        return new Shapes(file, reader.features, reader.crs);
    }

    /** A member that is neither absent nor null. */
    private static Optional<Node> member(Node object, String key) {
        return Optional.ofNullable(
                        object instanceof Node.Mapping keys ? keys.entries().get(key) : null)
                .filter(value ->
                        !(value instanceof Node.Scalar word && word.text().isEmpty()));
    }

    private void add(Node node) {
        member(node, "crs").ifPresent(this::adopt);
        member(node, "features").ifPresent(list -> list.items().forEach(this::add));
        Optional<Node> shape = member(node, "geometry")
                .or(() -> member(node, "coordinates")
                        .or(() -> member(node, "geometries"))
                        .map(any -> node));
        shape.map(this::geometry)
                .filter(geometry -> !geometry.isEmpty())
                .ifPresent(geometry -> features.add(new Feature(node.place(), geometry, attributes(node))));
    }

    private static Map<String, String> attributes(Node feature) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (member(feature, "properties").orElse(null) instanceof Node.Mapping properties) {
            properties.entries().forEach((key, value) -> {
                if (value instanceof Node.Scalar word && !word.text().isBlank()) {
                    attributes.put(key, word.text());
                }
            });
        }
        return attributes;
    }

    private void adopt(Node stated) {
        String name = member(stated, "properties")
                .flatMap(properties -> member(properties, "name").or(() -> member(properties, "code")))
                .orElse(stated)
                .text("the name of the crs");
        Matcher code = EPSG.matcher(OGC.getOrDefault(name.substring(Math.max(0, name.length() - 5)), name));
        if (!code.find()) {
            throw new InputException(stated.place(), "the crs is " + Words.quoted(name) + "; expected an EPSG code");
        }
        Crs named = Crs.named("EPSG:" + code.group(1), stated.place());
        if (crs.filter(first -> !first.code().equals(named.code())).isPresent()) {
            throw new InputException(stated.place(), "a second crs starts here; expected one for the whole file");
        }
        crs = Optional.of(named);
    }

    private Geometry geometry(Node node) {
        member(node, "crs").ifPresent(this::adopt);
        String type = member(node, "type").orElse(node).text("a geometry's type");
        Node parts = member(node, type.equals("GeometryCollection") ? "geometries" : "coordinates")
                .orElseThrow(() -> new InputException(node.place(), "a geometry has no coordinates"));
        if (parts.items().isEmpty()) {
            return Geometries.FACTORY.createPoint();
        }
        Function<Node, Geometry> part = switch (type) {
            case "Point", "MultiPoint" -> point -> Geometries.FACTORY.createPoint(point(point));
            case "LineString", "MultiLineString" -> line -> Geometries.line(points(line), line.place());
            case "Polygon", "MultiPolygon" ->
                rings -> Geometries.polygon(rings.items().stream()
                        .map(ring -> Geometries.ring(points(ring), ring.place()))
                        .toList());
            case "GeometryCollection" -> this::geometry;
            default -> throw new InputException(node.place(), Words.quoted(type) + " is no geometry of GeoJSON");
        };
        return type.startsWith("Multi") || type.endsWith("Collection")
                ? Geometries.FACTORY.buildGeometry(
                        parts.items().stream().map(part).toList())
                : part.apply(parts);
    }

    private static List<Coordinate> points(Node list) {
        if (list.items().stream().anyMatch(point -> point.items().size() < 2)) {
            throw list.mismatch("a ring or line", "a list of [longitude, latitude]");
        }
        return list.items().stream().map(GeoJson::point).toList();
    }

    private static Coordinate point(Node pair) {
        if (pair.items().size() < 2) {
            throw pair.mismatch("a point", "[longitude, latitude]");
        }
        return new Coordinate(
                pair.items().get(0).number("a coordinate", Range.COORDINATE),
                pair.items().get(1).number("a coordinate", Range.COORDINATE));
    }
}
