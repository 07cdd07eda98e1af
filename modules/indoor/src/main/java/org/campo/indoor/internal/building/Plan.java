package org.campo.indoor.internal.building;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;

/** A floor plan typed into the scenario: walls as lines, boxes for furniture, and floors that repeat it. */
final class Plan {
    private static final double HEIGHT_M = 3;
    private static final Range LENGTH_M = Range.above(0, 1000);
    private static final Range BASE_M = Range.from(0, 1000);

    private final Section keys;
    private final int floors;
    private final double heightM;

    Plan(Section building) {
        keys = building.section("plan").allowing("height_m", "floors", "slabs", "walls", "boxes");
        floors = keys.number("floors", new Range(1, 200, false, true))
                .orElse(1.0)
                .intValue();
        heightM = building.has("plan") ? keys.number("height_m", LENGTH_M, HEIGHT_M) : HEIGHT_M;
    }

    int floors() {
        return floors;
    }

    Vec onFloor(Vec point, int floor) {
        return point.plus(floor * heightM, Vec.UP);
    }

    List<Panel> panels(Materials materials) {
        List<Panel> ground = new ArrayList<>();
        keys.sections("walls")
                .forEach(wall -> addWall(wall.allowing("points", "material", "base_m", "height_m"), materials, ground));
        keys.sections("boxes")
                .forEach(
                        box -> addBox(box.allowing("from", "to", "material", "base_m", "height_m"), materials, ground));
        List<Panel> all = new ArrayList<>();
        IntStream.range(0, floors).forEach(floor -> ground.forEach(panel -> all.add(lifted(panel, floor))));
        keys.text("slabs").ifPresent(name -> {
            if (ground.isEmpty()) {
                throw keys.error("slabs", "is given with no walls for them to span");
            }
            Rectangle2D extent = Building.extentOf(ground.stream().flatMap(panel -> panel.corners().stream()));
            List<Vec> outline = outline(
                    new Vec(extent.getMinX(), extent.getMinY(), 0), new Vec(extent.getMaxX(), extent.getMaxY(), 0));
            Panel slab = WallFile.panels(
                            outline,
                            materials.named(name, keys.placeOf("slabs")),
                            "the slab under the walls",
                            keys.placeOf("slabs"))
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
        double baseM = wall.number("base_m", BASE_M).orElse(0.0);
        List<Vec> points = wall.pairs("points", IndoorUnits.COORDINATE_M).stream()
                .map(xy -> new Vec(xy.get(0), xy.get(1), baseM))
                .toList();
        if (points.size() < 2) {
            throw wall.error(
                    "points",
                    "has " + Numbers.count(points.size(), "point") + "; expected two or more, as in [[0, 0], [5, 0]]");
        }
        addSides(
                points,
                wall.number("height_m", LENGTH_M).orElse(heightM - baseM),
                materialOf(wall, materials),
                wall.placeOf("points"),
                panels);
    }

    private static void addBox(Section box, Materials materials, List<Panel> panels) {
        double baseM = box.number("base_m", BASE_M).orElse(0.0);
        double tallM = box.required("height_m", LENGTH_M);
        List<Double> from = box.tuple("from", IndoorUnits.COORDINATE_M, "x", "y");
        List<Double> to = box.tuple("to", IndoorUnits.COORDINATE_M, "x", "y");
        List<Vec> outline = outline(new Vec(from.get(0), from.get(1), baseM), new Vec(to.get(0), to.get(1), baseM));
        Material material = materialOf(box, materials);
        panels.addAll(WallFile.panels(outline, material, "the box", box.placeOf("from")));
        panels.add(new Panel(
                outline.stream().map(corner -> corner.plus(tallM, Vec.UP)).toList(), material));
        addSides(
                Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList(),
                tallM,
                material,
                box.placeOf("from"),
                panels);
    }

    private static Material materialOf(Section keys, Materials materials) {
        return materials.named(
                keys.text("material").orElseThrow(() -> keys.missing("material", "the name of a material")),
                keys.placeOf("material"));
    }

    private static List<Vec> outline(Vec from, Vec to) {
        return List.of(from, new Vec(to.x(), from.y(), from.z()), to, new Vec(from.x(), to.y(), from.z()));
    }

    private static void addSides(List<Vec> points, double tallM, Material material, String place, List<Panel> panels) {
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
