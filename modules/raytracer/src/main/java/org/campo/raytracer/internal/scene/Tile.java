package org.campo.raytracer.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.campo.radio.internal.field.Vec;

/**
 * A patch of a wall that scatters as one.
 *
 * @param number its place in the scene's list
 * @param wall that it is part of
 * @param centre on the wall
 * @param areaM2 all the tiles of a wall add up to its area, less what smaller walls cover
 */
public record Tile(int number, Wall wall, Vec centre, double areaM2) {
    /** About how many tiles of this size a scene has. */
    public static double countIn(Scene scene, double sizeM) {
        return scene.walls().stream()
                .mapToDouble(wall -> (double) cuts(wall, 0, sizeM) * cuts(wall, 1, sizeM))
                .sum();
    }

    private static int cuts(Wall wall, int side, double sizeM) {
        double longestM = Math.max(
                wall.corner(side + 1).minus(wall.corner(side)).length(),
                corner(wall, side + 2).minus(corner(wall, (side + 3) % 4)).length());
        return (int) Math.max(1, Math.ceil(longestM / sizeM - 1e-9));
    }

    /** A triangle's last corner counts twice. */
    private static Vec corner(Wall wall, int index) {
        return wall.corner(Math.min(index, wall.corners() - 1));
    }

    public static List<Tile> of(Scene scene, double sizeM) {
        List<Tile> tiles = new ArrayList<>();
        for (Wall wall : scene.walls()) {
            int columns = cuts(wall, 0, sizeM);
            int rows = cuts(wall, 1, sizeM);
            for (int i = 0; i < columns * rows; i++) {
                int row = i / columns;
                double u = (i % columns + 0.5) / columns;
                double v = (row + 0.5) / rows;
                Vec centre = at(wall, u, v);
                double areaM2 = at(wall, 1, v)
                                .minus(at(wall, 0, v))
                                .cross(at(wall, u, 1).minus(at(wall, u, 0)))
                                .length()
                        / (columns * rows);
                if (scene.owns(wall, centre.x(), centre.y(), centre.z())) {
                    tiles.add(new Tile(tiles.size(), wall, centre, areaM2));
                }
            }
        }
        return List.copyOf(tiles);
    }

    private static Vec at(Wall wall, double u, double v) {
        return corner(wall, 0)
                .times((1 - u) * (1 - v))
                .plus(u * (1 - v), corner(wall, 1))
                .plus(u * v, corner(wall, 2))
                .plus((1 - u) * v, corner(wall, 3));
    }
}
