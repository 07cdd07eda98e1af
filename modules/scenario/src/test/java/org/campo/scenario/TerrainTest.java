package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Pixel;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.land.Terrain;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Section;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerrainTest extends InFolder {
    private static final String AREA = "bounds: [-4000, -4000, 4000, 4000], pixel_m: ";

    @BeforeEach
    void writeCell() {
        write(
                "cells.csv",
                lines("x,y,height_m,frequency_mhz,eirp_dbm,vertical_beamwidth_deg,tilt_deg|0,0,40,900,60,20,0"));
    }

    private void grid(String name, DoubleBinaryOperator valueAt) {
        write(
                name,
                IntStream.range(0, 10_000)
                        .mapToObj(i ->
                                "" + valueAt.applyAsDouble(100 * (i % 100) - 4950, 4950 - 100 * Math.floorDiv(i, 100)))
                        .collect(Collectors.joining(
                                " ", "ncols 100\nnrows 100\nxllcorner -5000\nyllcorner -5000\ncellsize 100\n", "")));
    }

    private Scenario read(String keys, int pixelM) {
        return Scenario.read(
                write("s.yaml", "network: {cells: cells.csv, area: {" + AREA + pixelM + "}, " + keys + "}"));
    }

    private static double[] levels(Scenario scenario) {
        return LongStream.range(0, scenario.site().size())
                .mapToDouble(i -> levelsDbm(scenario.site().pixel(i))[0])
                .toArray();
    }

    private static Pixel at(Scenario scenario, double x, double y) {
        Raster raster = scenario.site().layout().raster().orElseThrow();
        return scenario.site()
                .pixel((long) raster.rowOf(new Position(x, y)) * raster.columns()
                        + raster.columnOf(new Position(x, y)));
    }

    private static double gainDb(Scenario hills, Scenario plain, double x, double y) {
        return levelsDbm(at(hills, x, y))[0] - levelsDbm(at(plain, x, y))[0];
    }

    @ParameterizedTest
    @CsvSource({"bullington, 200", "deygout, 200", "bullington, 50"})
    void levelGroundAtAnyHeightGivesHatasOwnMap(String diffraction, int pixelM) {
        grid("ground.asc", (x, y) -> 700);

        assertThat(levels(read("terrain: {files: ground.asc, diffraction: " + diffraction + "}", pixelM)))
                .containsExactly(levels(read("", pixelM)), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 50})
    void aRidgeShadowsOnlyTheGroundBehindIt(int pixelM) {
        grid("ground.asc", (x, y) -> x > 0 && Math.abs(y - 1050) < 60 ? 150 : 0);
        Scenario hills = read("terrain: {files: ground.asc}", pixelM);
        Scenario plain = read("", pixelM);

        assertThat(gainDb(hills, plain, 1500, 2500)).isLessThan(-20);
        assertThat(new double[] {
                    gainDb(hills, plain, 1500, -2500),
                    gainDb(hills, plain, -1500, 2500),
                    gainDb(hills, plain, 1500, 500)
                })
                .containsExactly(new double[3], within(1e-3));
    }

    /**
     * At 3,102 m, Hata gains 13.82 + 6.55 log 3.102 dB for each decade of height, and the antenna looks further down.
     */
    @Test
    void aHillRaisesTheMastAndTheAngle() {
        grid("ground.asc", (x, y) -> Math.hypot(x, y) < 100 ? 120 : 0);
        double distanceM = Math.hypot(3100, 100);
        DoubleUnaryOperator patternDb = dropM -> 12 * Math.pow(Math.toDegrees(Math.atan(dropM / distanceM)) / 20, 2);

        assertThat(gainDb(read("terrain: {files: ground.asc}", 200), read("", 200), 3100, 100))
                .isCloseTo(
                        (13.82 + 6.55 * Math.log10(distanceM / 1000)) * Math.log10(160 / 40.0)
                                - patternDb.applyAsDouble(158.5)
                                + patternDb.applyAsDouble(38.5),
                        within(1e-3));
    }

    @Test
    void aVoidIsNeverAHeight() {
        grid("ground.asc", (x, y) -> Math.hypot(x - 1000, y) < 600 ? -32_768 : 700);
        Scenario scenario = read("terrain: {files: ground.asc}", 200);

        assertThat(levels(scenario)).containsExactly(levels(read("", 200)), within(1e-3));
        assertThat(scenario.warnings()).anyMatch(warning -> warning.contains("of the terrain is void"));
    }

    @Test
    void anSrtmTileLiesWhereItsNameSaysAndAMissingOneIsSea() {
        ByteBuffer tile = ByteBuffer.allocate(2 * 121 * 121);
        IntStream.range(0, 121 * 121).forEach(i -> tile.putShort((short) (i / 121 + 10 * (i % 121))));
        Path file = write("S34W071.hgt", tile.array());
        Crs utm = Crs.of("EPSG:32719");
        Position inside = utm.fromDegrees().apply(new Position(-70.1, -33.25));
        Position outside = utm.fromDegrees().apply(new Position(-69.9, -33.25));
        Rectangle2D reach = new Rectangle2D.Double(inside.x(), inside.y(), 0, 0);
        reach.add(outside.x(), outside.y());
        Section keys =
                Section.of(Documents.ofYaml("files: S34W071.hgt", "s.yaml"), "terrain", Terrain.KEYS, new Notes());

        Terrain terrain = new Terrain(keys, file, Optional.of(utm), reach);

        assertThat(terrain.heightM(inside)).isCloseTo(30 + 10 * 108, within(0.2));
        assertThat(terrain.heightM(outside)).isZero();
        assertThat(keys.notes().warnings()).singleElement().asString().contains("sea level");
        write("S34W071.hgt", Arrays.copyOf(tile.array(), 20_000));
        assertThatThrownBy(() -> GeoRaster.open(file, new Notes()))
                .hasMessageContainingAll("S34W071.hgt", "20,000 bytes");
    }

    @Test
    void landCoverAddsItsLossAndItsSigma() {
        grid("cover.asc", (x, y) -> x < 0 ? 1 : y < 0 ? 2 : 3);
        Scenario covered =
                read("land_cover: {file: cover.asc, classes: {1: {loss_db: 7, sigma_db: 5}, 2: {loss_db: -3}}}", 200);
        Scenario plain = read("", 200);

        assertThat(new double[] {
                    gainDb(covered, plain, -900, 0), gainDb(covered, plain, 900, -900), gainDb(covered, plain, 900, 900)
                })
                .containsExactly(new double[] {-7, 3, 0}, within(1e-3));
        assertThat(Stream.of(-900, 900)
                        .map(x -> ((CellPixel) at(covered, x, -900)).shadowing().sigmaDb()))
                .containsExactly(5.0, 8.0);
        assertThat(covered.warnings()).anyMatch(warning -> warning.endsWith("no further loss: 3"));
    }
}
