package org.campo.geo.internal.shape;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.campo.input.internal.Words;
import org.locationtech.jts.geom.Geometry;

/**
 * A shape and what its file says of it.
 *
 * @param place the file, and the line or record
 * @param geometry in two dimensions, with longitude or easting as x
 * @param attributes as text, in the file's order, and without those that are empty
 */
public record Feature(String place, Geometry geometry, Map<String, String> attributes) {
    /** The names that any of them has, in the file's order. */
    public static List<String> attributesOf(List<Feature> features) {
        return features.stream()
                .flatMap(one -> one.attributes.keySet().stream())
                .distinct()
                .toList();
    }

    /** Those names, for a message. */
    public static String inWords(List<String> attributes) {
        return attributes.isEmpty()
                ? "they have none"
                : attributes.stream().limit(30).map(Words::quoted).collect(Collectors.joining(", ", "they have ", ""));
    }

    /** By its name in any letter case, since a Shapefile's names are often in capitals. */
    public Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name))
                .or(() -> attributes.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }
}
