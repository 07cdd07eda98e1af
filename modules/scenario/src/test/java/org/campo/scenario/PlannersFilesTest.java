package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.campo.outdoor.internal.cells.ScenarioTemplate;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlannersFilesTest extends InFolder {
    private static final String CLEAN =
            "cell,x,y,height_m,azimuth_deg,mechanical_tilt_deg,frequency_mhz,eirp_dbm|a,0,0,30.48,90,2.5,900,60"
                    + "|b,2000,0,25,270,0,900,57";
    private static final String AREA = "area: {bounds: [0, 0, 2000, 1000], pixel_m: 500}";

    private Path scenario(String cells, String keys) {
        return write("scenario.yaml", lines("network:|  cells: " + cells + "|  " + keys.replace("|", "|  ")));
    }

    private static double[] allLevels(Path scenario) {
        Site site = Scenario.read(scenario).site();
        return LongStream.range(0, site.size())
                .mapToObj(site::pixel)
                .flatMapToDouble(pixel -> Arrays.stream(levelsDbm(pixel)))
                .toArray();
    }

    private void assertSameAsClean(String cells, String keys) {
        write("clean.csv", lines(CLEAN));
        double[] clean = allLevels(scenario("clean.csv", AREA));
        assertThat(allLevels(scenario(cells, AREA + keys))).hasSize(16).containsExactly(clean, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void titlesUnitsAndOtherToolsNamesChangeNothing(String charset) {
        write(
                "export.txt",
                lines("Export, région nord||Name;Easting;NORTHING;Height (ft);Azimuth (°);Mechanical"
                                + " Downtilt [deg];Frequency (GHz);EIRP (dBW)"
                                + "|a;0;0;100;90;2,5;0,9;30|;;;;;;;|b;2000;0;25 m;270°;nan;900 MHz;57 dBm")
                        .getBytes(Charset.forName(charset)));

        assertSameAsClean("export.txt", "");
        assertThat(Scenario.read(folder.resolve("scenario.yaml")).defaults().get("columns"))
                .contains("\"Height (ft)\" as height_m");
    }

    private void writeCleanWith(String... changes) {
        String table = CLEAN;
        for (int i = 0; i < changes.length; i += 2) {
            table = table.replace(changes[i], changes[i + 1]);
        }
        write("cells.csv", lines(table));
    }

    private String warnings() {
        return String.join("\n", Scenario.read(folder.resolve("scenario.yaml")).warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Height (m AGL)", "AGL (m)", "Antenna height above ground [m]", "ANT_HEIGHT_M_AGL"})
    void aHeightAboveTheGroundIsPreferredToOneAboveTheSea(String header) {
        writeCleanWith("height_m", "Height AMSL (m)," + header, ",30.48", ",230,30.48", ",25,", ",225,25,");
        assertSameAsClean("cells.csv", "");
    }

    @Test
    void aHeightAboveTheSeaAloneIsRefused() {
        writeCleanWith("height_m", "Antenna height (m ASL)");
        assertRefused(scenario("cells.csv", AREA), "ASL", "sea level");
    }

    @Test
    void aBeamwidthOfZeroIsAGap() {
        writeCleanWith("cell,", "beamwidth_deg,cell,", "|a,", "|0.0,a,", "|b,", "|65,b,");
        assertSameAsClean("cells.csv", "");
        assertThat(Scenario.read(folder.resolve("scenario.yaml")).defaults())
                .containsEntry("beamwidth_deg", "65 for 1 of 2 rows");
    }

    @Test
    void aTableMayStateItsDowntiltAsNegative() {
        writeCleanWith("2.5", "-2.5");
        Scenario.read(scenario("cells.csv", AREA));
        assertThat(warnings()).contains("network.downtilt: negative");
        assertSameAsClean("cells.csv", "|downtilt: negative");
        assertThat(warnings()).doesNotContain("downtilt");
    }

    @Test
    void aModelWithNoFileIsDrawnFromItsBeamwidthsButAMissingFileIsRefused() {
        writeCleanWith("cell,", "Antenna Type,cell,", "|a,", "|K 800/10.5,a,", "|b,", "|K 800/10.5,b,");
        assertSameAsClean("cells.csv", "");
        assertThat(warnings()).contains("line 2 and 1 more row", "\"K 800/10.5\" has no pattern file");
        assertRefused(scenario("cells.csv", AREA + "|antennas: patterns"), "no such file");
        writeCleanWith("cell,", "antenna,cell,", "|a,", "|k.msi,a,", "|b,", "|,b,");
        assertRefused(scenario("cells.csv", AREA), "k.msi", "no such file");
    }

    @ParameterizedTest
    @CsvSource({
        "ft, 1012000, 194000",
        "US ft, 1012000, 194000",
        "m, 308458.21692, 59131.31826",
        "km, 308.45821692, 59.13131826"
    })
    void coordinatesAreConvertedToTheMapsUnit(String unit, String x, String y) {
        String header = "Easting (%1$s),Northing (%1$s),".formatted(unit);
        write("cells.csv", lines(header + "frequency_mhz,eirp_dbm|" + x + "," + y + ",900,55"));
        write("feet.csv", lines("x,y,frequency_mhz,eirp_dbm|1012000,194000,900,55"));
        String keys = "crs: EPSG:2263|area: {bounds: [1013000, 194000, 1019000, 200000], pixel_m: 1000}";
        double[] clean = allLevels(scenario("feet.csv", keys));
        assertThat(allLevels(scenario("cells.csv", keys))).containsExactly(clean, within(1e-4));
    }

    @Test
    void theTemplateGuessesThePowerThatARunDoes() {
        Path table = write("towers.csv", lines("radio,mcc,net,lon,lat|UMTS,222,1,11.1,46.1"));
        assertThat(Scenario.read(table).defaults()).containsEntry("eirp_dbm", "55");
        assertThat(ScenarioTemplate.scenarioFor(table, "towers.csv")).contains("eirp_dbm: 55 ");
    }

    @Test
    void aWorkbookIsATable() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("cells.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Cells");
            sheet.value(0, 0, "Our network");
            String[] rows = CLEAN.split("\\|");
            for (int row = 0; row < rows.length; row++) {
                String[] fields = rows[row].split(",");
                for (int column = 0; column < fields.length; column++) {
                    if (row == 0 || column == 0) {
                        sheet.value(row + 2, column, fields[column]);
                    } else {
                        sheet.value(row + 2, column, Double.valueOf(fields[column]));
                    }
                }
            }
        }

        assertSameAsClean("cells.xlsx", "");
        assertRefused(write("text.xlsx", CLEAN), "text.xlsx", "not an xlsx workbook");
    }

    @Test
    void atollsThreeFilesAreJoinedByName() {
        write("sites.txt", lines("Name\tX\tY|West\t0\t0|East\t2000\t0"));
        write(
                "tx.txt",
                lines("Site\tTransmitter\tHeight (m)\tAzimuth (°)\tMechanical Downtilt"
                        + " (°)|East\tE1\t25\t270\t0|West\tW1\t30,48\t90\t2,5"));
        write("cells.txt", lines("Name\tTransmitter\tMax Power (dBm)|a\tW1\t60|b\tE1\t57"));
        String keys = "|sites: sites.txt|transmitters: tx.txt|defaults: {frequency_mhz: 900}";

        assertSameAsClean("cells.txt", keys);
        write("sites.txt", lines("Name\tX\tY|West\t0\t0"));
        assertRefused(scenario("cells.txt", AREA + keys), "tx.txt, line 2", "\"East\"", "sites.txt");
    }

    @Test
    void aRepeatedSectorDoesNotInterfereWithItself() {
        write("cells.csv", lines(CLEAN + "|a,0,0,30.48,90,2.5,900,55|b2,2000,0,25,-90,0,900,57"));

        assertSameAsClean("cells.csv", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"21°15'18\"S;45°0'36\"W", "S 21 15 18;W 45 00 36", "21S151800;45W003600", "-21:15.3;-45,01"})
    void degreesMinutesAndSecondsAreDegrees(String position) {
        String header = "lat;lon;frequency_mhz;eirp_dbm|";
        Position plain = Scenario.read(write("a.csv", lines(header + "-21.255;-45.01;900;60")))
                .site()
                .layout()
                .masts()
                .get(0);

        Position read = Scenario.read(write("b.csv", lines(header + position + ";900;60")))
                .site()
                .layout()
                .masts()
                .get(0);

        assertThat(Math.hypot(read.x() - plain.x(), read.y() - plain.y())).isLessThan(1e-3);
    }

    @Test
    void aStrayPositionIsPointedOutAndASwappedOneRefused() {
        String cells = "lat,lon,frequency_mhz,eirp_dbm|46.06,11.12,900,60|46.07,11.13,900,60|46.08,11.11,900,60|";

        Scenario stray = Scenario.read(write("cells.csv", lines(cells + "47.06,11.12,900,60")));

        assertThat(stray.warnings())
                .anyMatch(warning -> warning.contains("line 5") && warning.contains("far from the others"));
        assertRefused(
                write("cells.csv", lines(cells + "11.12,46.06,900,60")), "line 5", "latitude and longitude swapped");
    }

    @Test
    void openCellIdNeedsNoScenarioAndSaysWhatWasGuessed() {
        Scenario scenario = Scenario.read(write(
                "222.csv", lines("radio,mcc,net,area,cell,unit,lon,lat,range|UMTS,222,1,7,101,0,11.12,46.06,900")));

        assertThat(scenario.site().layout().crs()).contains("EPSG:32632");
        assertThat(scenario.defaults()).containsKeys("eirp_dbm", "frequency_mhz", "height_m", "azimuth_deg");
    }

    @Test
    void aUnitOfTheWrongKindIsRefused() {
        assertRefused(
                write("cells.csv", lines("x,y,frequency_mhz,eirp_dbm,Height (dB)|0,0,900,60,3")),
                "line 1",
                "Height (dB)",
                "unit");
    }

    /**
     * On UTM's zone 32 at 60° N and 3° east of its middle, true north is atan(tan 3° sin 60°) = 2.599° west of the
     * grid's.
     */
    @Test
    void azimuthsRunFromTrueNorth() {
        write(
                "cells.csv",
                lines("lat,lon,height_m,azimuth_deg,beamwidth_deg,frequency_mhz,eirp_dbm|60,12,1.5,2.599,5"
                        + ",900,60|60,12,1.5,0,5,900,60"));
        Path file = scenario("cells.csv", "crs: EPSG:32632|propagation: {model: free-space}");
        Position mast = Scenario.read(file).site().layout().masts().get(0);
        String gridNorth = List.of(mast.x() - 5, mast.y() + 995, mast.x() + 5, mast.y() + 1005)
                .toString();

        double[] levels =
                levelsDbm(Scenario.read(file, Map.of("network.area", "{pixel_m: 10, bounds: " + gridNorth + "}"))
                        .site()
                        .pixel(0));

        assertThat(levels[0] - levels[1]).isCloseTo(12 * Math.pow(2.599 / 5, 2), within(0.01));
    }

    @Test
    void aPolygonKeepsThePixelsInsideItAndNotThoseInItsHole() {
        write("cells.csv", lines(CLEAN));
        write("area.geojson", """
                {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": [
                  [[0, 0], [1000, 0], [1000, 500], [500, 500], [500, 1000], [0, 1000], [0, 0]],
                  [[100, 100], [100, 300], [300, 300], [300, 100], [100, 100]]]}}""");

        Site site = Scenario.read(scenario("cells.csv", "area: {polygon: area.geojson, pixel_m: 100}"))
                .site();

        assertThat(LongStream.range(0, site.size()).mapToObj(site::position))
                .hasSize(75 - 4)
                .contains(new Position(950, 450))
                .doesNotContain(new Position(550, 550), new Position(150, 150));
    }

    @Test
    void aRasterOfPredictionsHasTheSystemAndTheUnitThatLieBesideIt() {
        write("a.asc", lines("ncols 1|nrows 1|xllcorner 500000|yllcorner 0|cellsize 10|-70"));
        write("a.prj", "EPSG:32632");
        String rasters = "predictions: {rasters: [{file: a.asc}]}";
        Path scenario = write("s.yaml", rasters);

        assertThat(Scenario.read(scenario).site().layout().crs()).contains("EPSG:32632");
        assertRefused(write("other.yaml", rasters + "\ncrs: EPSG:32633"), "rasters are in EPSG:32632");
        write("a.asc.aux.xml", "<PAMDataset><PAMRasterBand><UnitType>dBW</UnitType></PAMRasterBand></PAMDataset>");
        assertRefused(scenario, "a.asc", "dBW");
    }

    @Test
    void aWideTableAndRastersOfDifferingExtentsAreTheLongTable() {
        double[] expected = allLevels(
                write("long.csv", lines("x,y,cell,power_dbm|5,10,a,-70|15,10,a,-75|15,10,b,-80|25,10,b,-85")));
        write("a.asc", lines("NCOLS 2|NROWS 1|XLLCENTER 5|YLLCENTER 10|DX 10|DY 20|120 125"));
        write("b.asc", lines("ncols 3|nrows 1|xllcorner 10|yllcorner 0|dx 10|dy 20|nodata_value -9|130 135 -9"));
        String rasters = "rasters: [{file: a.asc, eirp_dbm: 50, pilot_fraction: 1}, {file: b.asc, eirp_dbm: 60,"
                + " pilot_fraction: 0.1}]}";
        Path losses = write("losses.yaml", "predictions: {values: path-loss, " + rasters);

        assertThat(allLevels(write("wide.csv", lines("x,y,a,b|5,10,-70,|15,10,-75,-80|25,10,nan,-85"))))
                .containsExactly(expected);
        assertThat(allLevels(losses)).containsExactly(expected, within(1e-9));
        assertThat(Scenario.read(losses).site().position(0)).isEqualTo(new Position(5, 10));
        assertRefused(write("powers.yaml", "predictions: {" + rasters), "a.asc", "from 120", "predictions.values");
    }
}
