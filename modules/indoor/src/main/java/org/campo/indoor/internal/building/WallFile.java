package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.input.internal.Line;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.site.InputException;

/** Reads a .data file: the number of walls, a line for each with its id, four corners and material, and a closing 0. */
final class WallFile {
    private static final int FIELDS = 14;

    private WallFile() {}

    static List<Panel> read(Path file, Materials materials, Notes notes) {
        List<Line> lines = Line.contentOf(file, notes);
        if (lines.isEmpty()) {
            throw new InputException(file.toString(), "is empty; expected the number of walls, and a line for each");
        }
        Line head = lines.get(0).expecting(1, "the number of walls");
        double stated = head.field(0).number("the number of walls", Range.whole(0, Building.MOST_WALLS));
        List<Line> walls = lines.stream()
                .skip(1)
                .takeWhile(line -> !line.text().equals("0"))
                .toList();
        List<Panel> panels =
                walls.stream().flatMap(line -> wall(line, materials).stream()).toList();
        if (walls.size() != stated) {
            throw head.error("the number of walls is " + Numbers.plain(stated) + ", but " + Numbers.count(walls.size())
                    + " follow");
        }
        lines.stream()
                .skip(walls.size() + 2L)
                .filter(line -> !line.text().equals("0"))
                .findFirst()
                .ifPresent(line -> notes.warn(
                        line.place(), "what follows the closing 0 is not read; edges are found from the walls"));
        return panels;
    }

    private static List<Panel> wall(Line line, Materials materials) {
        line.expecting(FIELDS, FIELDS + ": an id, x y z for each of four corners, and a material");
        String name = "wall " + Words.printable(line.fields().get(0));
        List<Vec> corners = IntStream.range(0, 4)
                .mapToObj(corner -> IndoorUnits.point(line, 1 + 3 * corner, name))
                .toList();
        return panels(corners, materials.named(line.fields().get(FIELDS - 1), line.place()), name, line.place());
    }

    static List<Panel> panels(List<Vec> corners, Material material, String name, String place) {
        try {
            return Panel.of(corners, material);
        } catch (IllegalArgumentException e) {
            throw new InputException(place, name + " " + e.getMessage(), e);
        }
    }
}
