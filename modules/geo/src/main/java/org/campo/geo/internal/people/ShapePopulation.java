package org.campo.geo.internal.people;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.campo.geo.internal.land.ProjectedRaster;
import org.campo.geo.internal.shape.Feature;
import org.campo.geo.internal.shape.Polygons;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Points or polygons with their people. A polygon's live evenly in the pixels whose centres it holds. */
final class ShapePopulation implements Population {
    private final MapGround ground;
    private final List<Inhabited> shapes = new ArrayList<>();

    private record Inhabited(Geometry shape, double people) {}

    ShapePopulation(List<Feature> features, String file, Optional<String> column, MapGround ground, Notes notes) {
        this.ground = ground;
        String attribute = attributeIn(features, file, column, notes);
        Envelope extent = new Envelope();
        for (Feature feature : features) {
            Optional<String> text = feature.attribute(attribute);
            if (text.isEmpty()) {
                notes.tally(feature.place(), "has no " + Words.printable(attribute) + ", so nobody is counted there");
                continue;
            }
            double people = new Node.Scalar(feature.place(), text.get().strip()).number(attribute, PEOPLE);
            if (people > 0 && !feature.geometry().isEmpty()) {
                shapes.add(new Inhabited(feature.geometry(), people));
                extent.expandToInclude(feature.geometry().getEnvelopeInternal());
            }
        }
        if (shapes.stream().noneMatch(this::reachesTheMap)) {
            throw shapes.isEmpty()
                    ? Population.isEmpty(file)
                    : Population.missesTheMap(file, MapGround.inWords(extent), ground);
        }
    }

    private static String attributeIn(List<Feature> features, String file, Optional<String> column, Notes notes) {
        List<String> present = Feature.attributesOf(features);
        String found = column.map(List::of).orElse(TablePopulation.COUNT.aliases()).stream()
                .flatMap(wanted -> present.stream().filter(name -> isSpelt(name, wanted)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "no shape has the attribute " + Words.quoted(column.orElse("population")) + "; "
                                + Feature.inWords(present)
                                + "; name the one that counts people with population.column"));
        if (column.isEmpty() && !found.equalsIgnoreCase("population")) {
            notes.assumed("population.column", found);
        }
        return found;
    }

    private static boolean isSpelt(String name, String wanted) {
        return name.equalsIgnoreCase(wanted)
                || Words.normal(name).replace("_", "").equals(wanted);
    }

    private boolean reachesTheMap(Inhabited one) {
        boolean[] reached = {false};
        shareOut(one, (place, home, people) -> reached[0] |= place != MapGround.OUTSIDE);
        return reached[0];
    }

    @Override
    public void shareOut(Envelope wanted, Groups groups) {
        shapes.forEach(one -> shareOut(one, groups));
    }

    private void shareOut(Inhabited one, Groups groups) {
        Geometry shape = one.shape;
        if (shape.getArea() == 0) {
            int parts = shape.getNumGeometries();
            for (int part = 0; part < parts; part++) {
                atOnePoint(shape.getGeometryN(part), one.people / parts, groups);
            }
        } else if (ground.bounds().contains(shape.getEnvelopeInternal())) {
            overPixels(shape, shape, one.people, groups);
        } else if (ground.bounds().intersects(shape.getEnvelopeInternal())) {
            acrossTheEdge(one, groups);
        } else {
            atOnePoint(shape, one.people, groups);
        }
    }

    /** The people on either side of the raster's edge are in proportion to the area there. */
    private void acrossTheEdge(Inhabited one, Groups groups) {
        Geometry whole = GeometryFixer.fix(one.shape).buffer(0);
        Geometry frame = whole.getFactory().toGeometry(ground.bounds());
        Geometry inside = OverlayNGRobust.overlay(whole, frame, OverlayNG.INTERSECTION);
        Geometry outside = OverlayNGRobust.overlay(whole, frame, OverlayNG.DIFFERENCE);
        double share = inside.getArea() > 0 ? inside.getArea() / (inside.getArea() + outside.getArea()) : 0;
        if (share > 0) {
            overPixels(one.shape, inside, one.people * share, groups);
        }
        if (share < 1) {
            groups.add(MapGround.OUTSIDE, pointIn(outside.isEmpty() ? one.shape : outside), one.people * (1 - share));
        }
    }

    /** {@code inside} is the shape's part on the raster. */
    private void overPixels(Geometry shape, Geometry inside, double people, Groups groups) {
        Raster raster = ground.raster();
        List<Polygons.Run> runs = new Polygons(shape).runsIn(raster);
        long pixels = runs.stream().mapToLong(Polygons.Run::length).sum();
        if (pixels == 0) {
            atOnePoint(inside, people, groups);
        }
        for (Polygons.Run run : runs) {
            for (int column = run.from(); column < run.to(); column++) {
                groups.add(ground.placeOf(column, run.row()), raster.centreOf(column, run.row()), people / pixels);
            }
        }
    }

    private void atOnePoint(Geometry shape, double people, Groups groups) {
        Position home = pointIn(shape);
        groups.add(ground.placeAt(home), home, people);
    }

    private static Position pointIn(Geometry shape) {
        Coordinate point = shape.getInteriorPoint().getCoordinate();
        return point == null ? ProjectedRaster.BEYOND : new Position(point.x, point.y);
    }
}
