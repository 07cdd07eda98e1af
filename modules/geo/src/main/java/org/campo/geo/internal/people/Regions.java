package org.campo.geo.internal.people;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.campo.geo.internal.shape.Feature;
import org.campo.geo.internal.shape.Polygons;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Named areas on a map, numbered in their file's order. They may overlap. */
final class Regions {
    /** What the attribute with a region's name is called, the likeliest first. */
    private static final List<String> NAME_ATTRIBUTES =
            List.of("(?i)name", "(?i)region", "(?i).*(name|naam|nome|nombre|nazwa|navn|namn).*|(nom|nm|gen)(_.*)?");

    private final List<Region> all = new ArrayList<>();
    private final HPRtree index = new HPRtree();
    private final Envelope bounds = new Envelope();

    private record Region(int number, String name, Polygons outline, IndexedPointInAreaLocator locator) {}

    /** None. */
    Regions() {}

    Regions(List<Feature> features, String file, Optional<String> nameAttribute, MapGround ground, Notes notes) {
        List<Feature> areas = new ArrayList<>();
        for (Feature feature : features) {
            if (feature.geometry().getDimension() == 2) {
                areas.add(feature);
            } else {
                notes.tally(feature.place(), "is a point or a line, and so no region");
            }
        }
        if (areas.isEmpty()) {
            throw new InputException(file, "has no Polygon or MultiPolygon; points and lines outline no region");
        }
        Optional<String> attribute =
                nameAttribute.map(name -> checked(name, areas, file)).or(() -> likeliestName(areas));
        if (nameAttribute.isEmpty()) {
            notes.assumed("regions.name", attribute.orElse("their numbers"));
        }
        Set<String> taken = new HashSet<>();
        for (Feature area : areas) {
            String name = attribute.flatMap(area::attribute).orElse(String.valueOf(all.size() + 1));
            if (!taken.add(name)) {
                notes.tally(area.place(), "has the name of an earlier region, and gets a row of its own");
            }
            Region region = new Region(
                    all.size(), name, new Polygons(area.geometry()), new IndexedPointInAreaLocator(area.geometry()));
            all.add(region);
            index.insert(area.geometry().getEnvelopeInternal(), region);
            bounds.expandToInclude(area.geometry().getEnvelopeInternal());
        }
        index.build();
        if (areas.stream()
                .noneMatch(area -> ground.bounds().intersects(area.geometry().getEnvelopeInternal()))) {
            throw new InputException(
                    file,
                    "the regions miss the map: they span " + MapGround.inWords(bounds) + ", and " + ground.inWords()
                            + "; check their coordinates, or name their system with regions.crs");
        }
    }

    private static String checked(String name, List<Feature> areas, String file) {
        List<String> present = Feature.attributesOf(areas);
        if (present.stream().noneMatch(name::equalsIgnoreCase)) {
            throw new InputException(
                    file,
                    "no shape has the attribute " + Words.quoted(name) + ", which regions.name names; "
                            + Feature.inWords(present));
        }
        return name;
    }

    /** Of those that are called like a name, or else hold words, the one that tells most regions apart. */
    private static Optional<String> likeliestName(List<Feature> areas) {
        List<String> present = Feature.attributesOf(areas);
        Stream<List<String>> called = NAME_ATTRIBUTES.stream()
                .map(pattern ->
                        present.stream().filter(name -> name.matches(pattern)).toList());
        List<String> worded = present.stream()
                .filter(name -> valuesOf(name, areas).anyMatch(value -> Double.isNaN(Numbers.parse(value))))
                .toList();
        return Stream.concat(called, Stream.of(worded, present))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .flatMap(names -> names.stream()
                        .reduce((best, next) -> valuesOf(next, areas).count()
                                        > valuesOf(best, areas).count()
                                ? next
                                : best));
    }

    private static Stream<String> valuesOf(String attribute, List<Feature> areas) {
        return areas.stream()
                .flatMap(area -> area.attribute(attribute).stream())
                .distinct();
    }

    int size() {
        return all.size();
    }

    String name(int region) {
        return all.get(region).name;
    }

    Polygons outline(int region) {
        return all.get(region).outline;
    }

    Envelope bounds() {
        return bounds.copy();
    }

    /** Passes on each region that holds a point. Of those on whose border it lies, only the first does. */
    boolean holding(Position point, IntConsumer found) {
        if (!bounds.contains(point.x(), point.y())) {
            return false;
        }
        Coordinate at = new Coordinate(point.x(), point.y());
        int bordering = Integer.MAX_VALUE;
        boolean any = false;
        for (Object near : index.query(new Envelope(at))) {
            Region region = (Region) near;
            int location = region.locator.locate(at);
            if (location == Location.INTERIOR) {
                found.accept(region.number);
            } else if (location == Location.BOUNDARY) {
                bordering = Math.min(bordering, region.number);
            }
            any |= location != Location.EXTERIOR;
        }
        if (bordering < Integer.MAX_VALUE) {
            found.accept(bordering);
        }
        return any;
    }
}
