package org.campo.indoor.internal.building;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.ValueType;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.site.Segment;

/** A floor plan: walls as typed lines or from a drawing, boxes for furniture, and floors that repeat it. */
final class Plan {

    private static final Range LENGTH_M = Range.above(0, 1000);
    private static final ValueType.Tuple POINT = new ValueType.Tuple(IndoorUnits.COORDINATE_M, "x", "y");

    static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup PLAN_KEYS = new KeyGroup("plan");
    private static final KeyGroup SHARED_KEYS = new KeyGroup();
    private static final KeyGroup WALL_KEYS = new KeyGroup(SHARED_KEYS);
    private static final KeyGroup BOX_KEYS = new KeyGroup(SHARED_KEYS);
    static final Key<Section> PLAN = KEYS.section(
            "plan",
            () -> PLAN_KEYS,
            "A [plan](indoor.md#a-typed-plan), typed or from a drawing, in place of `walls` or beside it.");

    private static final Key<Double> HEIGHT_M =
            PLAN_KEYS.number("height_m", LENGTH_M, "The height of each floor.").orAssume(3.0);
    private static final Key<Double> FLOORS = PLAN_KEYS
            .number(
                    "floors",
                    Range.whole(1, 200),
                    "Each floor repeats the walls and boxes, and the transmitters marked `every_floor`.")
            .orElse(1.0);
    private static final Key<String> SLABS = PLAN_KEYS
            .text("slabs", "The material of the floors and the roof, which span the walls.")
            .byDefault("no floors or roof");
    private static final Key<Section> DRAWING = PLAN_KEYS.section(
            "drawing",
            () -> DrawnPlan.KEYS,
            "Walls and openings from a [DXF drawing](indoor.md#a-plan-from-a-drawing).");
    private static final Key<List<Section>> WALLS =
            PLAN_KEYS.section("walls", () -> WALL_KEYS, "Upright walls.").list();
    private static final Key<List<Section>> BOXES = PLAN_KEYS
            .section("boxes", () -> BOX_KEYS, "Boxes, such as furniture.")
            .list();

    private static final Key<List<List<Double>>> POINTS = WALL_KEYS
            .of("points", POINT, "The line that the wall follows.")
            .list()
            .required();
    private static final Key<Double> WALL_HEIGHT_M =
            WALL_KEYS.number("height_m", LENGTH_M, "The height over its base.").byDefault("up to the ceiling");
    private static final Key<List<Double>> FROM =
            BOX_KEYS.of("from", POINT, "One corner.").required();
    private static final Key<List<Double>> TO =
            BOX_KEYS.of("to", POINT, "The opposite corner.").required();
    private static final Key<Double> BOX_HEIGHT_M =
            BOX_KEYS.number("height_m", LENGTH_M, "The height over its base.").required();
    private static final Key<String> MATERIAL = SHARED_KEYS
            .text("material", "One of the `materials`, or an ITU material.")
            .required();
    private static final Key<Double> BASE_M = SHARED_KEYS
            .number("base_m", Range.from(0, 1000), "The height of its base over its floor.")
            .orElse(0.0);

    private final Section keys;
    private final int floors;
    private final double heightM;
    private final Optional<DrawnPlan> drawn;

    Plan(Section building, Path scenario) {
        keys = building.get(PLAN);
        floors = keys.get(FLOORS).intValue();
        heightM = building.has(PLAN) ? keys.get(HEIGHT_M) : HEIGHT_M.usual().orElseThrow();
        drawn = keys.find(DRAWING).map(drawing -> new DrawnPlan(drawing, scenario));
    }

    /** The drawing's doors and windows, as a level cut at this z shows them. */
    List<Segment> openingsAt(double z) {
        return drawn.filter(plan -> z > 0 && z < floors * heightM)
                .map(plan -> plan.openingsAt(z % heightM))
                .orElse(List.of());
    }

    int floors() {
        return floors;
    }

    Vec onFloor(Vec point, int floor) {
        return point.plus(floor * heightM, Vec.UP);
    }

    List<Panel> panels(Materials materials) {
        List<Panel> ground = new ArrayList<>();
        drawn.ifPresent(plan -> ground.addAll(plan.panels(materials, heightM)));
        keys.get(WALLS).forEach(wall -> addWall(wall, materials, ground));
        keys.get(BOXES).forEach(box -> addBox(box, materials, ground));
        List<Panel> all = new ArrayList<>();
        IntStream.range(0, floors).forEach(floor -> ground.forEach(panel -> all.add(lifted(panel, floor))));
        keys.find(SLABS).ifPresent(name -> {
            if (ground.isEmpty()) {
                throw keys.error(SLABS, "is given with no walls for them to span");
            }
            Rectangle2D extent = Building.extentOf(ground.stream().flatMap(panel -> panel.corners().stream()));
            List<Vec> outline = outline(
                    new Vec(extent.getMinX(), extent.getMinY(), 0), new Vec(extent.getMaxX(), extent.getMaxY(), 0));
            Panel slab = WallFile.panels(
                            outline,
                            materials.named(name, keys.placeOf(SLABS)),
                            "the slab under the walls",
                            keys.placeOf(SLABS))
                    .get(0);
            IntStream.rangeClosed(0, floors).forEach(floor -> all.add(lifted(slab, floor)));
        });
        return all;
    }

    private Panel lifted(Panel panel, int floor) {
        return new Panel(
                panel.corners().stream().map(corner -> onFloor(corner, floor)).toList(), panel.material());
    }

    private void addWall(Section wall, Materials materials, List<Panel> panels) {
        double baseM = wall.get(BASE_M);
        List<Vec> points = wall.get(POINTS).stream()
                .map(xy -> new Vec(xy.get(0), xy.get(1), baseM))
                .toList();
        if (points.size() < 2) {
            throw wall.error(
                    POINTS,
                    "has " + Numbers.count(points.size(), "point") + "; expected two or more, as in [[0, 0], [5, 0]]");
        }
        addSides(
                points,
                wall.find(WALL_HEIGHT_M).orElse(heightM - baseM),
                materialOf(wall, materials),
                wall.placeOf(POINTS),
                panels);
    }

    private static void addBox(Section box, Materials materials, List<Panel> panels) {
        double baseM = box.get(BASE_M);
        double tallM = box.get(BOX_HEIGHT_M);
        List<Double> from = box.get(FROM);
        List<Double> to = box.get(TO);
        List<Vec> outline = outline(new Vec(from.get(0), from.get(1), baseM), new Vec(to.get(0), to.get(1), baseM));
        Material material = materialOf(box, materials);
        panels.addAll(WallFile.panels(outline, material, "the box", box.placeOf(FROM)));
        panels.add(new Panel(
                outline.stream().map(corner -> corner.plus(tallM, Vec.UP)).toList(), material));
        addSides(
                Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList(),
                tallM,
                material,
                box.placeOf(FROM),
                panels);
    }

    private static Material materialOf(Section keys, Materials materials) {
        return materials.named(keys.require(MATERIAL, "the name of a material"), keys.placeOf(MATERIAL));
    }

    private static List<Vec> outline(Vec from, Vec to) {
        return List.of(from, new Vec(to.x(), from.y(), from.z()), to, new Vec(from.x(), to.y(), from.z()));
    }

    static void addSides(List<Vec> points, double tallM, Material material, String place, List<Panel> panels) {
        for (int i = 1; i < points.size(); i++) {
            Vec from = points.get(i - 1);
            Vec to = points.get(i);
            double upM = Math.max(tallM, 0);
            panels.addAll(WallFile.panels(
                    List.of(from, to, to.plus(upM, Vec.UP), from.plus(upM, Vec.UP)),
                    material,
                    "the wall up to point " + (i + 1),
                    place));
        }
    }
}
