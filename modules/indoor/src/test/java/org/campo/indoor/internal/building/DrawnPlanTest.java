package org.campo.indoor.internal.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.campo.indoor.internal.dxf.DxfText.box;
import static org.campo.indoor.internal.dxf.DxfText.lines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.campo.indoor.internal.dxf.DxfText;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Section;
import org.campo.input.testing.Fixtures;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Wall;
import org.campo.site.Layout;
import org.campo.site.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected walls are read off the plans, which are small enough to draw by hand. */
class DrawnPlanTest {
    private static final String ROOM = box("W", 0, 0, 10, 6) + box("W", 0.2, 0.2, 9.8, 5.8);
    private static final String WALLS = "walls: {W: brick}";
    /** A wall along x = 5, with a gap from y = 2 to 3. */
    private static final String PARTITION = box("W", 4.95, 0.2, 5.05, 2) + box("W", 4.95, 3, 5.05, 5.8);

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    static Building building(Path file, String drawing, Notes notes) {
        String yaml = "{frequency_mhz: 2400, power_dbm: 20, transmitters: [{position: [2, 2.5, 1.5]}],"
                + " plan: {height_m: 2.6, drawing: {file: " + file.getFileName() + ", " + drawing + "}}}";
        return new Building(
                Section.of(Documents.ofYaml(yaml, file.toString()), "building", Building.KEYS, notes), file);
    }

    private Building read(String entities, String drawing) throws IOException {
        return building(DxfText.write(folder, 6, "", entities), drawing, notes);
    }

    private static List<String> crossed(Building building, double x, double y, double z) {
        return building.wallsBetween(0, new Vec(x, y, z))
                .map(Wall::material)
                .map(material -> material.name() + " " + material.thicknessM())
                .toList();
    }

    private static double lengthOf(List<Segment> segments) {
        return segments.stream()
                .mapToDouble(one -> Math.hypot(
                        one.to().x() - one.from().x(), one.to().y() - one.from().y()))
                .sum();
    }

    private static Layout cut(Building building) {
        return building.drawnOn(Layout.scattered(), 1.5);
    }

    private static void assertEnclosedOnce(Building building) {
        for (int step = 0; step < 3600; step++) {
            double angle = Math.toRadians(step / 10.0 + 0.01);
            assertThat(crossed(building, 50 * Math.cos(angle), 50 * Math.sin(angle), 1.5))
                    .as("step %d", step)
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 17, 45, 90, 203})
    void twoFacesAreOneWallWithClosedCornersAtAnyAngle(double degrees) throws IOException {
        Path file = DxfText.write(
                folder, 6, "0 BLOCK 2 R 10 5 20 3" + ROOM + "0 ENDBLK", "0 INSERT 2 R 10 2 20 2 50 " + degrees);
        Building building = building(file, WALLS, notes);

        assertThat(cut(building).walls()).hasSize(4);
        assertThat(lengthOf(cut(building).walls())).isCloseTo(2 * (9.8 + 5.8), within(1e-6));
        assertEnclosedOnce(building);
    }

    @Test
    void plasterAndLinesDrawnTwiceAddNoWall() throws IOException {
        Building building =
                read(ROOM + ROOM + box("W", 0.22, 0.22, 9.78, 5.78) + box("W", -0.1, -0.1, 10.1, 6.1), WALLS);

        assertThat(crossed(building, 20, 2.5, 1.5)).containsExactly("brick 0.32");
        assertEnclosedOnce(building);
    }

    @Test
    void aCurvedWallIsOneWall() throws IOException {
        Building building = read(
                "0 CIRCLE 8 W 10 2 20 2 40 4 0 ARC 8 W 10 2 20 2 40 4.2 50 33 51 213"
                        + " 0 ARC 8 W 10 2 20 2 40 4.2 50 213 51 33",
                WALLS);

        assertThat(lengthOf(cut(building).walls())).isCloseTo(2 * Math.PI * 4.1, within(0.1));
        assertEnclosedOnce(building);
    }

    @Test
    void aWallThatChangesItsThicknessDoesNotLeak() throws IOException {
        assertEnclosedOnce(read(
                box("W", 0, 0, 10, 6) + lines("W", 0.1, 0.1, 4, 0.1, 4, 0.3, 9.8, 0.3, 9.8, 5.8, 0.1, 5.8, 0.1, 0.1),
                WALLS));
    }

    @Test
    void aSingleLineIsAWallOnlyAmongItsLikeOrOnRequest() throws IOException {
        String terrace = lines("W", 10, 1, 13, 1, 13, 7);

        assertEnclosedOnce(read(box("W", 0, 0, 10, 6), WALLS));
        assertThat(crossed(read(ROOM + terrace, WALLS + ", single_lines: true"), 20, 2.5, 1.5))
                .hasSize(2);
        assertThat(notes.warnings()).isEmpty();
        assertThat(crossed(read(ROOM + terrace, WALLS), 20, 2.5, 1.5)).hasSize(1);
        assertThat(notes.warnings()).singleElement().asString().contains("9.0 m of lines");
    }

    @Test
    void aWidePolylineIsAWallOfItsLayersMaterial() throws IOException {
        Building building =
                read(ROOM + "0 LWPOLYLINE 8 P 43 0.12 10 5 20 0.2 10 5 20 5.8", "walls: {W: brick, P: plasterboard}");

        assertThat(crossed(building, 20, 2.5, 1.5)).containsExactly("plasterboard 0.12", "brick 0.2");
    }

    @ParameterizedTest
    @CsvSource({"true, wood, wood 0.1", "false, wood, wood 0.1", "true, open, ''", "false, open, ''"})
    void aDoorIsShutInItsWallWithWallAbove(boolean gap, String material, String expected) throws IOException {
        String door = lines("D", 5.05, 2, 6.05, 2) + "0 ARC 8 D 10 5.05 20 2 40 1 50 0 51 90";
        Building building = read(
                ROOM + (gap ? PARTITION : box("W", 4.95, 0.2, 5.05, 5.8)) + door,
                WALLS + ", openings: {D: glass}, doors: " + material);

        assertThat(String.join(",", crossed(building, 8, 2.5, 1.5))).isEqualTo(expected);
        assertThat(crossed(building, 5.5, 2.5, 2.5)).containsExactly("brick 0.1");
        assertThat(crossed(building, 5.5, 1, 1.5)).containsExactly("brick 0.1");
        assertThat(lengthOf(cut(building).openings())).isCloseTo(expected.isEmpty() ? 0 : 1, within(1e-6));
    }

    @Test
    void aWindowOfThreeLinesIsOnePaneAndAnUnmarkedGapStaysOpen() throws IOException {
        String plan = ROOM + PARTITION + box("G", 4.95, 2, 5.05, 3) + lines("G", 5, 2, 5, 3);

        assertThat(crossed(read(plan, WALLS + ", openings: {G: glass}, doors: wood"), 8, 2.5, 1.5))
                .containsExactly("glass 0.1");
        assertThat(crossed(read(plan, WALLS), 5.5, 2.5, 2.5)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4, in, 0.0254", "4, m, 1", "6, mm, 0.001", "1, ft, 0.3048", "0, cm, 0.01", "6, in, 0.0254"})
    void aWrongOrMissingUnitIsRefusedWithTheRightOne(int code, String unit, double metres) throws IOException {
        Path file = DxfText.write(
                folder,
                code,
                "0 BLOCK 2 R" + ROOM + "0 ENDBLK",
                "0 INSERT 2 R 10 0 20 0 41 " + 1 / metres + " 42 " + 1 / metres);

        assertThatThrownBy(() -> building(file, WALLS, notes))
                .hasMessageContaining("10.00 by 6.00 m with units: " + unit);
        assertThat(crossed(building(file, WALLS + ", units: " + unit, notes), 20, 2.5, 1.5))
                .containsExactly("brick 0.2");
    }

    @Test
    void aPlanInMapCoordinatesNeedsAnOrigin() throws IOException {
        String far = box("W", 500_000, 5_000_000, 500_010, 5_000_006);

        assertThatThrownBy(() -> read(far, WALLS)).hasMessageContainingAll("origin", "[500000, 5000000]");
        assertEnclosedOnce(read(far, WALLS + ", origin: [500000, 5000000]"));
    }

    @Test
    void aMisspeltLayerIsRefusedAndUnreadShapesAreToldOf() throws IOException {
        assertThatThrownBy(() -> read(box("A-WALL", 0, 0, 9, 9), "walls: {A-WAL: brick}"))
                .hasMessageContaining("did you mean A-WALL?");
        read(ROOM + "0 SPLINE 8 W", WALLS);
        assertThat(notes.warnings()).singleElement().asString().contains("1 SPLINE cannot be read");
    }

    @Test
    void aRealHouseIsInInchesAndItsShellIsClosed() {
        Path file = Fixtures.realData("floorplans/floorplan.dxf");
        assertThat(new PlanTemplate(file).scenario("plan.dxf"))
                .contains("units: in ", "A-WALL\": brick")
                .doesNotContain("STEM");

        // The origin puts the transmitter in the garage, whose door is 192 inches wide.
        Building house = building(
                file, "units: in, origin: [-160, -200], walls: {A-WALL: brick}, openings: {A-OPENING: wood}", notes);

        assertThat(crossed(house, 2, -5, 1.5)).containsExactly("wood 0.1");
        assertThat(crossed(house, 9, 2.5, 1.5)).containsExactly("brick 0.152");
        for (int degrees = 0; degrees < 360; degrees++) {
            double angle = Math.toRadians(degrees);
            assertThat(crossed(house, 50 * Math.cos(angle), 50 * Math.sin(angle), 1.5))
                    .isNotEmpty();
        }
    }
}
