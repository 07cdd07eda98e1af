package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.campo.indoor.internal.drawing.DrawingUnit;
import org.campo.indoor.internal.drawing.Scale;
import org.campo.indoor.internal.dxf.Drawing;
import org.campo.indoor.internal.dxf.Layer;
import org.campo.indoor.internal.dxf.Stroke;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.locationtech.jts.geom.Envelope;

/** Lists the layers of a DXF drawing, and writes a commented scenario for it, for its user to edit. */
public final class PlanTemplate {

    /** What a layer's name says that it holds, in several languages. The first that matches counts. */
    private enum Role {
        ANNOTATION("anno|text|note|dim|iden|tag|patt|hatch|stem|foot|fndn|demo|outdoor|indoor"),
        DOORS("door|t[uü]e?r(en)?\\b|\\bport[ae]s?\\b|puerta|deur"),
        WINDOWS("window|glaz|fenster|fen[eê]tre|finestr|ventana|opening|[oö]e?ffnung"),
        WALLS("wall|partition|wand|w[aä]e?nde|mauer|\\bmur[ios]*\\b|cloison|paret[ei]|pared|tabique|muur"),
        OTHER("");

        private final Pattern words;

        Role(String words) {
            this.words = Pattern.compile(words);
        }

        static Role of(Layer layer) {
            String name = layer.shortName().toLowerCase(Locale.ROOT).replace('_', ' ');
            return layer.hidden() || layer.strokes().isEmpty()
                    ? OTHER
                    : Arrays.stream(values())
                            .filter(role -> role.words.matcher(name).find())
                            .findFirst()
                            .orElse(OTHER);
        }
    }

    private final Path file;
    private final Drawing drawing;
    private final List<Layer> walls;

    public PlanTemplate(Path file) {
        this.file = file;
        drawing = new Drawing(file);
        List<Layer> named = layers(Role.WALLS);
        walls = named.isEmpty() ? List.of(fullest()) : named;
    }

    /** Whether a file is named as a drawing. DWG counts, so that it is refused as what it is. */
    public static boolean isDrawing(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(dxf|dwg)");
    }

    private List<Layer> layers(Role role) {
        return drawing.layers().stream().filter(layer -> Role.of(layer) == role).toList();
    }

    private Layer fullest() {
        return drawing.layers().stream()
                .filter(layer -> !layer.drawn().isEmpty())
                .max(Comparator.<Layer, Boolean>comparing(layer -> !layer.hidden())
                        .thenComparingInt(layer -> layer.drawn().size()))
                .orElseThrow(() -> new InputException(
                        file.toString(),
                        "has no lines, polylines or arcs in its model space;"
                                + " bind any external references, and export a 2D plan"));
    }

    /** A table of the layers, with what each is taken for. */
    public String layerTable() {
        StringBuilder table = new StringBuilder("  Lines  Taken as  Layer\n");
        for (Layer layer : drawing.layers()) {
            Role role = walls.contains(layer) ? Role.WALLS : Role.of(layer);
            table.append(String.format(
                    Locale.ROOT,
                    "%,7d  %-8s  %s%s%s\n",
                    layer.drawn().size(),
                    role == Role.ANNOTATION || role == Role.OTHER ? "-" : Words.of(role),
                    Words.printable(layer.name()),
                    layer.hidden() ? " (hidden)" : "",
                    layer.unread().isEmpty() ? "" : " (not read: " + layer.unreadInWords() + ")"));
        }
        return table.toString();
    }

    /** {@code name} is how the scenario will refer to the drawing. */
    public String scenario(String name) {
        List<Stroke> lines =
                walls.stream().flatMap(layer -> layer.drawn().stream()).toList();
        Scale scale = Scale.of(lines);
        Optional<DrawingUnit> stated = DrawingUnit.statedBy(drawing);
        DrawingUnit unit = stated.filter(scale::suits).orElseGet(scale::likeliest);
        String reason = stated.map(own -> own == unit
                        ? "as the header says: "
                        : "a guess, against the header: " + scale.inWords(own) + ", and ")
                .orElse("a guess: ");
        Envelope extent = scale.extent();
        String openings = entries(layers(Role.DOORS), "door") + entries(layers(Role.WINDOWS), "window");
        return String.format(
                Locale.ROOT,
                """
                # A scenario for Campo. Check each value: docs/indoor.md explains them.
                name: %s
                building:
                  frequency_mhz: 5200             # a guess
                  power_dbm: 20                   # a guess
                  materials:                      # a wall of an ITU material, such as brick, is as thick as it is drawn
                    door: {itu: wood, thickness_m: 0.04}
                    window: {itu: glass, thickness_m: 0.008}
                  plan:
                    height_m: 3                   # a guess at the storey's height
                    slabs: concrete
                    drawing:
                      file: %s
                      units: %s                   # %s
                      origin: %s   # the walls' south-west corner, in the drawing's unit
                      walls:                      # each layer, and a guess at its material
                %s%s  transmitters:                   # a guess, in metres from the origin
                    - {name: AP1, position: [%.2f, %.2f, 2.5]}
                  area: {height_m: 1.5, pixel_m: %s, bounds: [-1, -1, %.0f, %.0f]}
                  propagation: {model: ray-tracing, reflections: 1}
                metric: sinr
                bandwidth_hz: 20e6
                noise_figure_db: 7
                coverage: {threshold_db: 25, probability: 0.9}
                """,
                Words.yaml(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")),
                Words.yaml(name),
                Words.of(unit),
                reason + scale.inWords(unit),
                Notes.inWords(
                        List.of(Math.floor(extent.getMinX() * 100) / 100, Math.floor(extent.getMinY() * 100) / 100)),
                entries(walls, "brick"),
                openings.isEmpty()
                        ? ""
                        : "      openings:\n" + openings
                                + "      doors: door                 # any opening with a swing\n",
                // Off the middle, where a symmetric plan has a wall.
                0.53 * extent.getWidth() * unit.metres(),
                0.57 * extent.getHeight() * unit.metres(),
                extent.maxExtent() * unit.metres() < 40 ? "0.2" : "0.5",
                Math.ceil(extent.getWidth() * unit.metres()) + 1,
                Math.ceil(extent.getHeight() * unit.metres()) + 1);
    }

    private static String entries(List<Layer> layers, String material) {
        return layers.stream()
                .map(layer -> "        " + Words.yaml(layer.name()) + ": " + material + "\n")
                .collect(Collectors.joining());
    }
}
