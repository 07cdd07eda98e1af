package org.campo.indoor.internal.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The model space of a DXF file, as straight lines by layer. Heights are passed over. */
public final class Drawing {
    private static final int MOST_NESTING = 16;
    private static final int MOST_PARTS = 1_000_000;
    private static final int EXTERNAL_BLOCK = 4;
    private static final int POLYLINE_3D = 8;
    private static final int MESH = 16 | 64;
    /** These never draw a wall, so nobody needs to hear that they were not read. */
    private static final Set<String> ANNOTATIONS = Set.of(
            "TEXT",
            "MTEXT",
            "ATTRIB",
            "ATTDEF",
            "DIMENSION",
            "LEADER",
            "MULTILEADER",
            "POINT",
            "VIEWPORT",
            "WIPEOUT",
            "XLINE",
            "RAY",
            "VERTEX",
            "SEQEND");

    private final Path file;
    private final DxfFile records;
    private final Map<String, Layer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private long parts;

    public Drawing(Path file) {
        this.file = file;
        records = new DxfFile(file);
        draw(records.entities(), new AffineTransformation(), "0", 0);
    }

    /** Those with any shape on them, in order of name. */
    public List<Layer> layers() {
        return List.copyOf(layers.values());
    }

    /** The layer of this name, or else all those of this short name. Letter case does not matter. */
    public List<Layer> layersCalled(String name) {
        Layer exact = layers.get(name);
        return exact != null
                ? List.of(exact)
                : layers.values().stream()
                        .filter(layer -> layer.shortName().equalsIgnoreCase(name))
                        .toList();
    }

    /** The header's {@code $INSUNITS}, which is 0 if it states no unit. */
    public int unitCode() {
        return records.unitCode();
    }

    /** What a block has on layer 0 takes the layer of its INSERT, which is {@code inherited}. */
    private void draw(List<Entity> entities, AffineTransformation placing, String inherited, int depth) {
        for (int i = 0; i < entities.size(); i++) {
            Entity entity = entities.get(i);
            count(1 + entity.groups().size() / 32);
            boolean paperSpace = depth == 0 && entity.number(67, 0) == 1;
            if (ANNOTATIONS.contains(entity.type()) || paperSpace || entity.number(60, 0) == 1) {
                continue;
            }
            String own = entity.text(8, "0");
            String layer = own.equals("0") ? inherited : own;
            if (!isInWorldAxes(entity) && Math.abs(entity.number(210, 0)) + Math.abs(entity.number(220, 0)) > 1e-3) {
                skip(layer, "tilted " + entity.type());
            } else if (entity.type().equals("INSERT")) {
                insert(entity, facing(entity).compose(placing), layer, depth);
            } else {
                AffineTransformation whole = facing(entity).compose(placing);
                strokesOf(entity, entities.subList(i + 1, entities.size()))
                        .ifPresentOrElse(
                                strokes -> add(entity, strokes, whole, layer), () -> skip(layer, entity.type()));
            }
        }
    }

    private static boolean isInWorldAxes(Entity entity) {
        return entity.type().equals("LINE") || (entity.type().equals("POLYLINE") && entity.hasFlag(POLYLINE_3D));
    }

    /** Mirroring may leave an entity facing down, and then its own x runs west. */
    private static AffineTransformation facing(Entity entity) {
        boolean mirrored = entity.number(230, 1) < 0
                && !isInWorldAxes(entity)
                && !entity.type().equals("ELLIPSE");
        return AffineTransformation.scaleInstance(mirrored ? -1 : 1, 1);
    }

    private static Optional<List<Stroke>> strokesOf(Entity entity, List<Entity> following) {
        return switch (entity.type()) {
            case "LINE" -> Optional.of(Shapes.line(entity));
            case "ARC", "CIRCLE" -> Optional.of(Shapes.arc(entity));
            case "ELLIPSE" -> Optional.of(Shapes.ellipse(entity));
            case "LWPOLYLINE" -> Optional.of(Shapes.lightPolyline(entity));
            case "POLYLINE" ->
                entity.hasFlag(MESH)
                        ? Optional.empty()
                        : Optional.of(Shapes.polyline(
                                entity,
                                following.stream()
                                        .takeWhile(next -> next.type().equals("VERTEX"))
                                        .toList(),
                                entity.number(40, 0)));
            default -> Optional.empty();
        };
    }

    private void add(Entity entity, List<Stroke> strokes, AffineTransformation placing, String layer) {
        count(strokes.size());
        for (Stroke stroke : strokes) {
            Stroke placed = stroke.transformed(placing);
            if (!Double.isFinite(placed.line().getLength() + placed.width())) {
                throw entity.error("is scaled beyond any size by its blocks");
            }
            if (placed.line().getLength() > 0) {
                layer(layer).strokes().add(placed);
            }
        }
    }

    private void insert(Entity insert, AffineTransformation placing, String layer, int depth) {
        String name = insert.text(2, "");
        DxfFile.Block block = records.block(name)
                .orElseThrow(() -> insert.error("names the block " + Words.quoted(name) + ", which the file lacks"));
        if (depth == MOST_NESTING) {
            throw insert.error("of " + Words.quoted(name) + " nests blocks over " + MOST_NESTING + " deep");
        }
        if (block.head().hasFlag(EXTERNAL_BLOCK)) {
            skip(layer, "external reference");
            return;
        }
        Coordinate at = insert.point(10);
        double angle = Math.toRadians(insert.number(50, 0));
        long columns = (long) Math.max(1, insert.number(70, 1));
        long rows = (long) Math.max(1, insert.number(71, 1));
        count((long) Math.min((double) columns * rows, MOST_PARTS));
        for (long copy = 0; copy < columns * rows; copy++) {
            long row = copy / columns;
            AffineTransformation placed = AffineTransformation.translationInstance(
                            -block.head().number(10, 0), -block.head().number(20, 0))
                    .scale(insert.number(41, 1), insert.number(42, 1))
                    .translate((copy % columns) * insert.number(44, 0), row * insert.number(45, 0))
                    .rotate(StrictMath.sin(angle), StrictMath.cos(angle))
                    .translate(at.x, at.y)
                    .compose(placing);
            draw(block.entities(), placed, layer, depth + 1);
        }
    }

    private void skip(String layer, String type) {
        layer(layer).unread().merge(type, 1, Integer::sum);
    }

    private Layer layer(String name) {
        return layers.computeIfAbsent(
                name, own -> new Layer(own, records.hides(own), new ArrayList<>(), new TreeMap<>()));
    }

    private void count(long more) {
        parts += more;
        if (parts > MOST_PARTS) {
            throw DxfFile.tooLarge(file, Numbers.count(MOST_PARTS) + " shapes and lines once its blocks are in place");
        }
    }
}
