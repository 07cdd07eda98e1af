package org.campo.geo.internal.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.input.internal.Xml;
import org.campo.site.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads the placemarks of KML, in whichever folders they are. It is always in WGS 84. */
final class Kml {
    private Kml() {}

    static Shapes read(Xml root, String file, Notes notes) {
        if (!List.of("kml", "Document", "Folder").contains(root.name())) {
            throw new InputException(root.place(), "starts with " + Words.quoted(root.name()) + "; expected KML");
        }
        root.descendants("NetworkLink").stream()
                .findFirst()
                .ifPresent(
                        link -> notes.warn(link.place(), "a NetworkLink is not followed, so its shapes are left out"));
        List<Feature> features = root.descendants("Placemark").stream()
                .map(mark -> new Feature(
                        mark.place(),
                        Geometries.FACTORY.buildGeometry(shapesIn(mark).toList()),
                        attributes(mark)))
                .filter(feature -> !feature.geometry().isEmpty())
                .toList();
        return new Shapes(file, features, Optional.of(Crs.of("EPSG:4326")));
    }

    private static Map<String, String> attributes(Xml mark) {
        Map<String, String> attributes = new LinkedHashMap<>();
        Stream.of("name", "description")
                .forEach(key -> mark.child(key).ifPresent(value -> attributes.put(key, value.text())));
        Stream.concat(mark.descendants("Data").stream(), mark.descendants("SimpleData").stream())
                .forEach(data -> attributes.put(
                        data.attribute("name").orElse(""),
                        data.child("value").orElse(data).text()));
        attributes.values().removeIf(String::isEmpty);
        return attributes;
    }

    private static Stream<Geometry> shapesIn(Xml parent) {
        return parent.children().stream().flatMap(child -> switch (child.name()) {
            case "Point" -> points(child).stream().map(Geometries.FACTORY::createPoint);
            case "LineString" -> Stream.of(Geometries.line(points(child), child.place()));
            case "LinearRing" -> Stream.of(Geometries.polygon(List.of(ring(child))));
            case "Polygon" -> Stream.of(polygon(child));
            case "MultiGeometry" -> shapesIn(child);
            default -> Stream.<Geometry>empty();
        });
    }

    private static Geometry polygon(Xml polygon) {
        List<LinearRing> rings = new ArrayList<>(rings(polygon, "outerBoundaryIs"));
        if (rings.size() != 1) {
            throw new InputException(polygon.place(), "a Polygon has " + rings.size() + " outer rings; expected one");
        }
        rings.addAll(rings(polygon, "innerBoundaryIs"));
        return Geometries.polygon(rings);
    }

    private static List<LinearRing> rings(Xml polygon, String side) {
        return polygon.children(side).stream()
                .flatMap(boundary -> boundary.children("LinearRing").stream())
                .map(Kml::ring)
                .toList();
    }

    private static LinearRing ring(Xml ring) {
        return Geometries.ring(points(ring), ring.place());
    }

    /** Google Earth allows a space beside a comma, though the standard does not. */
    private static List<Coordinate> points(Xml shape) {
        Xml list = shape.child("coordinates").orElse(shape);
        String tuples = list.text().replaceAll("\\s+", " ").replace(", ", ",").replace(" ,", ",");
        return Stream.of(tuples.split(" ", -1))
                .filter(tuple -> !tuple.isEmpty())
                .map(tuple -> {
                    String[] parts = tuple.split(",", -1);
                    double longitude = Numbers.parse(parts[0]);
                    double latitude = parts.length == 2 || parts.length == 3 ? Numbers.parse(parts[1]) : Double.NaN;
                    if (!(Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90)) {
                        throw new InputException(
                                list.place(), Words.quoted(tuple) + " is no longitude,latitude in degrees");
                    }
                    return new Coordinate(longitude, latitude);
                })
                .toList();
    }
}
