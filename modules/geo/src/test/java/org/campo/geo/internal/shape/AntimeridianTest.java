package org.campo.geo.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.campo.geo.internal.crs.Crs;
import org.campo.site.Position;
import org.junit.jupiter.api.Test;

class AntimeridianTest {
    /** Anticlockwise if west is less than east. */
    private static List<Position> box(double west, double south, double east, double north) {
        return List.of(
                new Position(west, south),
                new Position(east, south),
                new Position(east, north),
                new Position(west, north),
                new Position(west, south));
    }

    /** By the shoelace formula, so that a clockwise ring counts against it. */
    private static double area(List<List<Position>> rings) {
        double twice = 0;
        for (List<Position> ring : rings) {
            for (int i = 1; i < ring.size(); i++) {
                twice += ring.get(i - 1).x() * ring.get(i).y()
                        - ring.get(i).x() * ring.get(i - 1).y();
            }
        }
        return twice / 2;
    }

    private static List<List<List<Position>>> cut(String code, List<List<Position>> rings) {
        return Antimeridian.cut(rings, Crs.of(code).toDegrees());
    }

    @Test
    void eachSideKeepsItsShareOfThePolygonAndOfItsHoles() {
        List<List<List<Position>>> parts =
                cut("EPSG:4326", List.of(box(178, 0, 184, 4), box(181, 1, 179, 2), box(183, 1, 182, 2)));
        assertThat(parts).extracting(part -> Math.round(area(part))).containsExactlyInAnyOrder(8L - 1, 16L - 2);
        assertThat(parts.stream().flatMap(List::stream).flatMap(List::stream))
                .allMatch(point -> Math.abs(point.x()) <= 180);
    }

    @Test
    void aWidePolygonThatDoesNotCrossStaysWhole() {
        assertThat(cut("EPSG:4326", List.of(box(-170, 0, 170, 1))))
                .singleElement()
                .satisfies(part -> assertThat(area(part)).isCloseTo(340, within(1e-6)));
    }

    @Test
    void aPolygonAroundAPoleReachesIt() {
        double latitude =
                Crs.of("EPSG:3031").toDegrees().apply(new Position(1e5, 1e5)).y();
        assertThat(cut("EPSG:3031", List.of(box(-1e5, -1e5, 1e5, 1e5))).stream()
                        .mapToDouble(AntimeridianTest::area)
                        .sum())
                .isCloseTo(360 * (90 + latitude), within(1e-6));
    }
}
