package org.campo.raytracer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.raytracer.internal.Scenes.BRICK;
import static org.campo.raytracer.internal.Scenes.CONDUCTOR;
import static org.campo.raytracer.internal.Scenes.MHZ;
import static org.campo.raytracer.internal.Scenes.at;
import static org.campo.raytracer.internal.Scenes.box;
import static org.campo.raytracer.internal.Scenes.db;
import static org.campo.raytracer.internal.Scenes.floor;
import static org.campo.raytracer.internal.Scenes.limits;
import static org.campo.raytracer.internal.Scenes.rays;
import static org.campo.raytracer.internal.Scenes.sum;
import static org.campo.raytracer.internal.Scenes.wall;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Edges;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.reference.Enumeration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final List<Panel> ROOM = box(0, 0, 6, 4, 3, BRICK);
    /** Elliptically polarised and lopsided, so that no symmetry hides a wrong sign. */
    private static final Radiator ODD =
            direction -> new Field(new Complex(1 + direction.x(), 0.3), new Complex(0.2 * direction.z(), 0.7));

    /** The last three aim rays exactly into corners. */
    @ParameterizedTest
    @CsvSource({"1.3, 0.7, 2.1, 4.4, 2.9, 1.2", "1, 1, 1, 2, 2, 2", "3, 2, 2.5, 3, 2, 1", "1, 1, 1.5, 5, 3, 1.5"})
    void aClosedBoxHasItsDerivedNumberOfPathsOfEachOrder(
            double x, double y, double z, double toX, double toY, double toZ) {
        List<Ray> rays = rays(ROOM, at(x, y, z), at(toX, toY, toZ), limits(3, 1));

        assertThat(rays.stream().collect(Collectors.groupingBy(Ray::sequence, Collectors.counting())))
                .isEqualTo(Map.of("", 1L, "R", 6L, "RR", 18L, "RRR", 38L));
    }

    private static Vec anywhere(SplittableRandom random) {
        return at(random.nextDouble(10), random.nextDouble(8), random.nextDouble(3));
    }

    /** A room with walls of every slant, some of them opaque and some reflecting on one side. */
    private static List<Panel> randomRoom(SplittableRandom random, int walls) {
        List<Panel> panels = new ArrayList<>(box(0, 0, 10, 8, 3, BRICK));
        for (int i = 0; i < walls; i++) {
            Material material = new Material("any", 3, 0.02, 0.1, random.nextInt(3) > 0, random.nextInt(4) > 0);
            Vec one = anywhere(random);
            Vec other = anywhere(random);
            panels.add(
                    i % 3 == 0
                            ? new Panel(List.of(one, other, anywhere(random)), material)
                            : wall(one.x(), one.y(), other.x(), other.y(), 0, i % 3 == 1 ? 3 : 2, material));
        }
        return panels;
    }

    @Test
    void thePrunedSearchFindsExactlyThePathsOfBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        int paths = 0;
        for (int room = 0; room < 60; room++) {
            boolean diffracts = room % 3 == 0;
            List<Panel> panels = randomRoom(random, diffracts ? 6 : 14);
            int transmissions = room % 5;
            Vec source = anywhere(random);
            Paths tracer = new RayTracer(
                    new Scene(panels),
                    List.of(source),
                    MHZ,
                    new Limits(3, transmissions, diffracts ? 1 : 0, 3, 100),
                    Roughness.SMOOTH);
            for (int receiver = 0; receiver < 4; receiver++) {
                Vec target = anywhere(random);
                List<Enumeration.Found> expected =
                        new Enumeration(panels, 3, transmissions).between(Paths.nudged(source), Paths.nudged(target));
                for (Edge edge : diffracts ? Edges.of(new Scene(panels)) : List.<Edge>of()) {
                    expected.addAll(new Enumeration(panels, 2, transmissions)
                            .byEdge(Paths.nudged(source), edge, Paths.nudged(target)));
                }

                assertThat(rays(tracer, target).stream()
                                .map(ray -> ray.sequence() + Math.round(ray.lengthM() * 1e5))
                                .sorted())
                        .as("room %d", room)
                        .containsExactlyElementsOf(expected.stream()
                                .map(path -> path.sequence() + Math.round(path.lengthM() * 1e5))
                                .sorted()
                                .toList());
                paths += expected.size();
            }
        }
        assertThat(paths).isGreaterThan(10_000);
    }

    @Test
    void swappingTheEndsChangesNothing() {
        SplittableRandom random = new SplittableRandom(2);
        Radiator other = ODD.turned(10, 70, 200);
        for (int room = 0; room < 6; room++) {
            List<Panel> panels = new ArrayList<>(randomRoom(random, 4));
            panels.addAll(box(4.5, 3.5, 5.5, 4, 2, room % 2 == 0 ? CONDUCTOR : BRICK));
            Vec one = anywhere(random);
            Vec two = anywhere(random);

            List<Ray> forth = rays(panels, one, two, limits(1, 2));
            List<Ray> back = rays(panels, two, one, limits(1, 2));

            assertThat(forth)
                    .hasSameSizeAs(back)
                    .extracting(Ray::sequence)
                    .anyMatch(sequence -> sequence.matches(".*D.*D.*"));
            assertThat(db(sum(forth, ODD, other).coherentGain()))
                    .isCloseTo(db(sum(back, other, ODD).coherentGain()), within(1e-4));
        }
    }

    /** Parts of one material are joined again; under another name they keep their seam. */
    @ParameterizedTest
    @ValueSource(strings = {"brick", "the same"})
    void cuttingAWallInTwoOrGivingItTwiceChangesNothing(String name) {
        Panel ground = floor(-9, -9, 9, 9, 0, BRICK);
        List<Panel> whole = List.of(ground, wall(0, -2, 0, 2, 0, 3, BRICK));
        List<Panel> cut = List.of(
                ground,
                wall(0, -2, 0, 0, 0, 3, BRICK),
                wall(0, 2, 0, 0, 0, 3, new Material(name, 4, 0.05, 0.12, true, true)),
                wall(0, -1, 0, 2, 0, 3, BRICK));
        // Each ray meets the wall on the seam.
        for (Vec target : List.of(at(3, 0, 1), at(-1, 0, 1))) {
            List<Ray> expected = rays(whole, at(-3, 0, 1), target, limits(2, 2));
            List<Ray> rays = rays(cut, at(-3, 0, 1), target, limits(2, 2));

            assertThat(rays).hasSameSizeAs(expected);
            assertThat(db(sum(rays, ODD).coherentGain()))
                    .isCloseTo(db(sum(expected, ODD).coherentGain()), within(1e-6));
        }
    }

    @Test
    void noRayLeaksOutOfAMetalBoxEvenThroughItsCorners() {
        Paths paths = new RayTracer(
                new Scene(box(0, 0, 2, 2, 2, CONDUCTOR)),
                List.of(at(1, 1, 1)),
                MHZ,
                limits(2, 1),
                new Roughness(0.3, 0.3, 0, 1, 0));
        for (int i = 0; i < 27; i++) {
            Vec target = at(i % 3 * 2 - 1, i / 3 % 3 * 2 - 1, i / 9 * 2 - 1);

            List<Ray> rays = rays(paths, target);
            assertThat(rays.isEmpty())
                    .as(() -> target + " "
                            + rays.stream()
                                    .map(ray -> ray.sequence() + ray.vertices())
                                    .toList())
                    .isEqualTo(i != 13);
        }
    }

    @Test
    void aRowOfRoomsSharesOneWall() {
        List<Panel> row = Stream.of(0, 2, 1, 4)
                .map(room -> wall(room + room % 2, 0, room + 1 - room % 2, 0, 0, 3, BRICK))
                .toList();

        assertThat(new Scene(row).walls())
                .extracting(wall -> wall.depthOf(1.5, 0, 1.5))
                .containsExactly(-2.5, 1.5);
    }

    @Test
    void aDoorDrawnOverItsWallIsADoor() {
        List<Panel> panels = List.of(
                wall(0, -5, 0, 5, 0, 3, CONDUCTOR), wall(0, -0.5, 0, 0.5, 0, 2, BRICK), wall(3, -5, 3, 5, 0, 3, BRICK));

        assertThat(rays(panels, at(-1, 0, 1), at(1, 0, 1), limits(1, 0)))
                .extracting(Ray::sequence)
                .containsExactly("T", "TR");
        assertThat(rays(panels, at(-1, 3, 1), at(1, 3, 1), limits(1, 0))).isEmpty();
    }

    @Test
    void aReceiverOnTheTransmitterOnAWallOrAlongAnEdgeGetsAFiniteShare() {
        List<Panel> panels = new ArrayList<>(ROOM);
        panels.add(wall(3, 0, 3, 2, 0, 2, new Material("foil", 3, 1, 0.001, true, true)));
        panels.add(wall(4, 3, 4.001, 3, 0, 3, CONDUCTOR));
        Paths paths = new RayTracer(
                new Scene(panels), List.of(at(3, 2, 2.5)), MHZ, limits(1, 2), new Roughness(0.3, 0.3, 4, 1, 0));
        for (Vec target : List.of(
                at(3, 2, 2.5), at(3, 2, 1), at(3, 1, 1), at(3, 1, 2), at(0, 0, 3), at(0, 2, 1.5), at(4, 3, 1))) {
            RaySum sum = sum(rays(paths, target), Radiator.ISOTROPIC);

            assertThat(sum.incoherentGain()).as(target.toString()).isStrictlyBetween(0.0, 0.01);
        }
    }

    @Test
    void aCabinetOnTheFloorHasEightEdgesAndTheInsideOfARoomNone() {
        List<Panel> panels = new ArrayList<>(box(1, 1, 2, 2, 2, CONDUCTOR));
        panels.add(floor(0, 0, 5, 5, 0, BRICK));

        assertThat(Edges.of(new Scene(panels)))
                .filteredOn(edge -> !edge.isThin())
                .hasSize(8)
                .allSatisfy(edge -> assertThat(edge.opening()).isCloseTo(1.5 * Math.PI, within(1e-9)));
    }

    @Test
    void eachLimitHolds() {
        List<Panel> panels = randomRoom(new SplittableRandom(3), 6);
        Paths paths = new RayTracer(
                new Scene(panels),
                List.of(at(1, 1, 1)),
                MHZ,
                new Limits(2, 2, 1, 2, 3),
                new Roughness(0.3, 0.3, 0, 2, 0));

        assertThat(rays(paths, at(8, 6, 2)))
                .extracting(Ray::sequence)
                .allMatch(sequence -> sequence.length() <= 3)
                .extracting(sequence -> sequence.replace("T", ""))
                .isSubsetOf("", "R", "RR", "D", "RD", "DR", "S", "RS", "SR")
                .contains("RD", "DR", "RS", "SR");
    }
}
