package org.campo.geo.internal.shape;

import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * A shape and what its file says of it.
 *
 * @param place the file, and the line or record
 * @param geometry in two dimensions, with longitude or easting as x
 * @param attributes as text, in the file's order, and without those that are empty
 */
public record Feature(String place, Geometry geometry, Map<String, String> attributes) {
    /** By its name in any letter case, since a Shapefile's names are often in capitals. */
    public Optional<String> attribute(String name) {
        return Optional.ofNullable(attributes.get(name))
                .or(() -> attributes.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }
}
