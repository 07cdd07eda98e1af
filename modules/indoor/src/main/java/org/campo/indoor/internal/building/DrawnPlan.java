package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.campo.indoor.internal.drawing.DrawingUnit;
import org.campo.indoor.internal.drawing.DrawnWall;
import org.campo.indoor.internal.drawing.Faces;
import org.campo.indoor.internal.drawing.Junctions;
import org.campo.indoor.internal.drawing.Opening;
import org.campo.indoor.internal.drawing.Openings;
import org.campo.indoor.internal.drawing.Scale;
import org.campo.indoor.internal.dxf.Drawing;
import org.campo.indoor.internal.dxf.Layer;
import org.campo.indoor.internal.dxf.Stroke;
import org.campo.input.internal.Entries;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.ValueType;
import org.campo.input.internal.Words;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Segment;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The walls and openings of one storey, from the layers of a DXF drawing that a scenario names. */
final class DrawnPlan {
    static final KeyGroup KEYS = new KeyGroup("drawing");

    private static final String OPEN = "open";
    private static final int MOST_LINES = 100_000;
    /** Shorter chords are those of round columns and of ornament. */
    private static final double LEAST_CHORD_M = 0.05;
    /** A narrower polyline is only a bold line. */
    private static final double LEAST_WIDTH_M = 0.05;
    /** A panel must have an area, so a shorter or lower one is left out. */
    private static final double LEAST_SIDE_M = 0.002;

    private static final Key<String> FILE =
            KEYS.file("file", "An ASCII `.dxf` file.").required();
    private static final Key<DrawingUnit> UNITS = KEYS.choice(
                    "units", DrawingUnit.class, "The unit that the plan is drawn in.")
            .byDefault("the header's");
    private static final Key<List<Double>> ORIGIN = KEYS.of(
                    "origin",
                    new ValueType.Tuple(Range.from(-1e12, 1e12), "x", "y"),
                    "The point of the drawing, in its unit, that becomes x = 0 and y = 0.")
            .orElse(List.of(0.0, 0.0));
    private static final Key<Entries<String>> WALLS = KEYS.text(
                    "walls", "The material of each layer of walls, as in `{A-WALL: brick}`.")
            .byName()
            .required();
    private static final Key<Entries<String>> OPENINGS = KEYS.text(
                    "openings", "The material of each layer of doors or windows, or `open` for none.")
            .byName();
    private static final Key<String> DOORS = KEYS.text(
                    "doors", "The material, or `open`, of the openings that are drawn with the arc of a swing.")
            .byDefault("their layer's");
    private static final Key<Double> OPENING_HEIGHT_M = KEYS.number(
                    "opening_height_m",
                    Range.above(0, 1000),
                    "Openings reach from the floor to this height, with wall above.")
            .orElse(2.1);
    private static final Key<Double> THICKEST_M = KEYS.number(
                    "thickest_wall_m",
                    Range.from(0, 3),
                    "Parallel lines within this distance are the faces of one wall.")
            .orElse(0.5);
    private static final Key<Boolean> SINGLE_LINES = KEYS.flag(
                    "single_lines", "Whether a line with no second face is a wall.")
            .byDefault("only on a layer that is mostly such lines");

    private final Section keys;
    private final String place;
    private final Drawing drawing;
    private final Entries<String> wallLayers;
    private final Entries<String> openingLayers;
    private final List<DrawnWall> walls = new ArrayList<>();
    private final List<Opening> openings = new ArrayList<>();

    DrawnPlan(Section keys, Path scenario) {
        this.keys = keys;
        Path file = keys.file(FILE, scenario);
        place = file.toString();
        drawing = new Drawing(file);
        wallLayers = keys.get(WALLS);
        openingLayers = keys.get(OPENINGS);
        List<List<Stroke>> faces = strokesOn(wallLayers, Layer::drawn);
        AffineTransformation toMetres =
                toMetres(faces.stream().flatMap(List::stream).toList());
        // The first layer wins where the faces of a wall are on two, so their order shapes the map.
        keys.notes().used(keys.nameOf(WALLS), List.copyOf(wallLayers.names()));
        keys.notes().used(keys.nameOf(OPENINGS), List.copyOf(openingLayers.names()));
        List<DrawnWall> whole = Junctions.joined(pieces(faces, toMetres), place);
        if (whole.isEmpty()) {
            throw keys.error(WALLS, "gives no walls; check the layers, the units and single_lines");
        }
        List<List<Stroke>> symbols = strokesOn(openingLayers, Layer::strokes);
        List<Openings.Mark> marks = IntStream.range(0, symbols.size())
                .boxed()
                .flatMap(layer -> symbols.get(layer).stream()
                        .map(stroke -> new Openings.Mark(stroke.transformed(toMetres), layer)))
                .toList();
        Openings finder = new Openings(whole, marks, place);
        openings.addAll(finder.inGaps());
        for (DrawnWall wall : whole) {
            List<Opening> over = finder.over(wall);
            openings.addAll(over);
            walls.addAll(Openings.beside(wall, over));
        }
        if (openings.isEmpty() && !marks.isEmpty()) {
            keys.warn(OPENINGS, "nothing on the layers of openings lies in a wall or in a gap of one");
        }
    }

    private List<List<Stroke>> strokesOn(Entries<String> names, Function<Layer, List<Stroke>> strokes) {
        List<List<Stroke>> all = new ArrayList<>();
        for (String name : names.names()) {
            List<Layer> layers = drawing.layersCalled(name);
            if (layers.isEmpty()) {
                throw new InputException(
                        names.placeOf(name),
                        "the drawing has nothing on a layer " + Words.quoted(name) + "; "
                                + Words.hint(
                                        name,
                                        drawing.layers().stream()
                                                .map(Layer::shortName)
                                                .distinct()
                                                .toList()));
            }
            layers.stream()
                    .filter(layer -> !layer.unread().isEmpty())
                    .forEach(layer -> keys.notes()
                            .warn(
                                    place,
                                    "on the layer " + Words.quoted(layer.name()) + ", " + layer.unreadInWords()
                                            + " cannot be read; explode into lines any that a wall needs"));
            all.add(layers.stream()
                    .flatMap(layer -> strokes.apply(layer).stream())
                    .toList());
        }
        if (all.stream().mapToInt(List::size).sum() > MOST_LINES) {
            throw new InputException(place, "has over " + Numbers.count(MOST_LINES, "line") + " on the chosen layers");
        }
        return all;
    }

    private AffineTransformation toMetres(List<Stroke> faces) {
        if (faces.isEmpty()) {
            throw keys.error(WALLS, "names no layer with lines, polylines or arcs; campo init lists the layers");
        }
        Scale scale = Scale.of(faces);
        double metres = unit(scale).metres();
        List<Double> origin = keys.get(ORIGIN);
        Envelope allowed = new Envelope(new Coordinate(origin.get(0), origin.get(1)));
        allowed.expandBy(IndoorUnits.COORDINATE_M.most() / metres);
        if (!allowed.contains(scale.extent())) {
            throw keys.error(
                    ORIGIN,
                    "is over 10 km from some walls; check the units, and set it to their corner, "
                            + Notes.inWords(List.of(
                                    scale.extent().getMinX(), scale.extent().getMinY())));
        }
        return AffineTransformation.translationInstance(-origin.get(0), -origin.get(1))
                .scale(metres, metres);
    }

    private DrawingUnit unit(Scale scale) {
        String likely = scale.inWords(scale.likeliest());
        DrawingUnit unit = keys.find(UNITS)
                .or(() -> DrawingUnit.statedBy(drawing))
                .orElseThrow(() ->
                        keys.missing(UNITS, "mm, cm, m, in or ft, since the drawing states none of them; " + likely));
        String doubt = scale.inWords(unit) + (unit == scale.likeliest() ? "" : ", while " + likely);
        if (!keys.has(UNITS)) {
            if (!scale.suits(unit)) {
                throw keys.error(UNITS, "is needed, since the unit in the drawing's header is unlikely: " + doubt);
            }
            keys.assume(UNITS, unit);
        } else if (!scale.allows(unit)) {
            keys.warn(UNITS, "check the unit: " + doubt);
        }
        return unit;
    }

    private List<DrawnWall> pieces(List<List<Stroke>> layers, AffineTransformation toMetres) {
        List<DrawnWall> lines = IntStream.range(0, layers.size())
                .boxed()
                .flatMap(layer -> layers.get(layer).stream()
                        .map(stroke -> stroke.transformed(toMetres))
                        .filter(stroke ->
                                stroke.line().getLength() > (stroke.kind() == Stroke.Kind.CHORD ? LEAST_CHORD_M : 0.01))
                        .map(stroke -> new DrawnWall(
                                stroke.line(), stroke.width() < LEAST_WIDTH_M ? 0 : stroke.width(), layer)))
                .toList();
        Faces faces = new Faces(lines, keys.get(THICKEST_M), place);
        List<DrawnWall> pieces = new ArrayList<>(faces.paired());
        for (int layer = 0; layer < layers.size(); layer++) {
            List<DrawnWall> single = on(layer, faces.single());
            double singleM = lengthOf(single);
            if (keys.find(SINGLE_LINES).orElse(singleM > lengthOf(on(layer, faces.paired())))) {
                pieces.addAll(single);
            } else if (singleM > 1 && !keys.has(SINGLE_LINES)) {
                keys.warn(
                        WALLS,
                        String.format(
                                Locale.ROOT,
                                "%.1f m of lines on the layer %s have no second face, and are left out;"
                                        + " if they are walls, set single_lines: true or raise thickest_wall_m",
                                singleM,
                                Words.quoted(nameOf(wallLayers, layer))));
            }
        }
        return pieces;
    }

    private static List<DrawnWall> on(int layer, List<DrawnWall> walls) {
        return walls.stream().filter(wall -> wall.layer() == layer).toList();
    }

    private static double lengthOf(List<DrawnWall> walls) {
        return walls.stream().mapToDouble(wall -> wall.line().getLength()).sum();
    }

    private static String nameOf(Entries<String> layers, int number) {
        return List.copyOf(layers.names()).get(number);
    }

    /** {@code heightM} is the storey's. */
    List<Panel> panels(Materials materials, double heightM) {
        double headM = Math.min(keys.get(OPENING_HEIGHT_M), heightM);
        List<Panel> panels = new ArrayList<>();
        walls.forEach(wall -> add(wall, 0, heightM, materialOf(wall, materials), panels));
        for (Opening opening : openings) {
            add(opening.wall(), headM, heightM, materialOf(opening.wall(), materials), panels);
            String name = fillingOf(opening);
            if (!name.equals(OPEN)) {
                String where = isDoor(opening)
                        ? keys.placeOf(DOORS)
                        : openingLayers.placeOf(nameOf(openingLayers, opening.layer()));
                add(opening.wall(), 0, headM, materials.named(name, where), panels);
            }
        }
        return panels;
    }

    private boolean isDoor(Opening opening) {
        return opening.swings() && keys.has(DOORS);
    }

    private String fillingOf(Opening opening) {
        return isDoor(opening) ? keys.get(DOORS) : openingLayers.get(nameOf(openingLayers, opening.layer()));
    }

    /** The doors and windows that a level cut at this height over the floor passes through. */
    List<Segment> openingsAt(double heightM) {
        return openings.stream()
                .filter(opening -> heightM < keys.get(OPENING_HEIGHT_M)
                        && !fillingOf(opening).equals(OPEN))
                .map(opening -> opening.wall().line())
                .map(line -> new Segment(new Position(line.p0.x, line.p0.y), new Position(line.p1.x, line.p1.y)))
                .toList();
    }

    private Material materialOf(DrawnWall wall, Materials materials) {
        String layer = nameOf(wallLayers, wall.layer());
        return materials.named(
                wallLayers.get(layer), wallLayers.placeOf(layer), Math.rint(wall.thicknessM() * 1000) / 1000);
    }

    private void add(DrawnWall wall, double baseM, double topM, Material material, List<Panel> panels) {
        LineSegment line = wall.line();
        if (Math.min(line.getLength(), topM - baseM) >= LEAST_SIDE_M) {
            Plan.addSides(
                    List.of(new Vec(line.p0.x, line.p0.y, baseM), new Vec(line.p1.x, line.p1.y, baseM)),
                    topM - baseM,
                    material,
                    place,
                    panels);
        }
    }
}
