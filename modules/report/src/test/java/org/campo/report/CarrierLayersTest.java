package org.campo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.input.testing.Processes;
import org.campo.report.internal.CriterionText;
import org.campo.report.internal.study.PixelReport;
import org.campo.site.Scenario;
import org.campo.studies.internal.PixelStudy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

/** The layers and the pixel's report of an LTE map. Expected numbers are worked by hand. */
@Timeout(120)
class CarrierLayersTest {
    private static final String ODD_NAME = "São <A> &amp; B";

    /**
     * In 10 MHz the noise is −125.2 dBm, 5 Mbit/s down needs an SINR of −0.46 dB, and 1 Mbit/s up an RSRP of −107.9
     * dBm. With σ = 4 dB, the pixels are: covered on the upper carrier, too weak for both directions, interfered with,
     * and short of uplink.
     */
    private static final String PREDICTIONS = """
            x,y,cell,site,carrier_mhz,power_dbm
            500050,5000050,Low-1,North,806,-80
            500050,5000050,Low-2,North,806,-80.5
            500050,5000050,Low-3,North,806,-80.5
            500050,5000050,%s,South,1842.5,-90
            500150,5000050,Low-1,North,806,-135
            500050,5000150,Low-1,North,806,-70
            500050,5000150,Low-2,North,806,-70.5
            500050,5000150,Low-3,North,806,-70.5
            500150,5000150,Low-1,North,806,-110
            """.formatted(ODD_NAME);

    @TempDir
    static Path folder;

    private static Scenario scenario;
    private static List<String> layers;
    private static List<Map<String, String>> pixels;

    @BeforeAll
    static void run() throws IOException {
        Files.writeString(folder.resolve("rsrp.csv"), PREDICTIONS);
        scenario = Scenario.read(Files.writeString(folder.resolve("lte.yaml"), """
                technology: lte
                crs: EPSG:32631
                predictions: rsrp.csv
                shadowing: {sigma_db: 4}
                coverage: {downlink_mbps: 5, uplink_mbps: 1, rate_layer: true}
                """));
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(scenario).await()) {
            Reports.write(map, folder, EnumSet.of(Format.CSV, Format.TIF, Format.KMZ));
            layers = map.layers();
        }
        pixels = rows(folder.resolve("pixels.csv"));
    }

    private static Map<String, String> at(int east, int north) {
        return pixels.stream()
                .filter(row -> row.get("x").equals("" + (500_050 + 100 * east))
                        && row.get("y").equals("" + (5_000_050 + 100 * north)))
                .findAny()
                .orElseThrow();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static PixelReport reportOn(Map<String, String> row) {
        return new PixelReport(PixelStudy.warm(scenario, pixels.indexOf(row), 3));
    }

    @Test
    void theBestServerIsOnTheCarrierThatServesThoughAnotherIsStronger() {
        assertThat(at(0, 0))
                .containsEntry("covered", "1")
                .containsEntry("best_server", ODD_NAME)
                .containsEntry("best_power_dbm", "-90.00")
                .containsEntry("rsrp_dbm", "-80.00");
        assertThat(number(at(0, 0), "best_carrier_mhz")).isEqualTo(1842.5);
        assertThat(number(at(0, 0), "sinr_db")).isCloseTo(35.21, within(0.02));
    }

    @Test
    void eachHoleSaysWhatWouldMendIt() {
        assertThat(List.of(at(1, 0), at(0, 1), at(1, 1)))
                .extracting(row -> row.get("covered"), row -> row.get("limited_by"))
                .containsExactly(tuple("0", "level"), tuple("0", "interference"), tuple("0", "uplink"));
    }

    @Test
    void theRateIsThatOfTheSinrWhichIsReachedNineTimesInTen() {
        double sinrDb = -110 + 125.21 - 1.2816 * 4;

        assertThat(number(at(1, 1), "downlink_mbps"))
                .isCloseTo(9 * 0.6 * Math.log1p(Math.pow(10, sinrDb / 10)) / Math.log(2), within(0.1));
        assertThat(number(at(0, 0), "downlink_mbps")).as("the cap").isCloseTo(9 * 4.4, within(0.01));
        assertThat(number(at(1, 0), "downlink_mbps")).as("under −10 dB").isZero();
    }

    @Test
    void gdalReadsEveryLayerWithItsNameAndUnit() throws Exception {
        Map<String, String> units = Map.of(
                "best_power_dbm", "dBm",
                "mean_ratio_db", "dB",
                "rsrp_dbm", "dBm",
                "sinr_db", "dB",
                "best_carrier_mhz", "MHz",
                "downlink_mbps", "Mbit/s");
        Path tif = folder.resolve("coverage.tif");
        JsonNode bands = new ObjectMapper()
                .readTree(Processes.outputOf(folder, "gdalinfo", "-json", tif))
                .get("bands");
        Map<String, String> row = at(0, 0);
        List<String> values = Processes.outputOf(
                        folder, "gdallocationinfo", "-valonly", "-geoloc", tif, row.get("x"), row.get("y"))
                .lines()
                .toList();

        assertThat(bands.findValuesAsText("description"))
                .containsExactlyInAnyOrderElementsOf(layers)
                .containsAll(units.keySet())
                .startsWith("probability", "error", "covered", "best_power_dbm", "mean_ratio_db");
        for (int number = 0; number < bands.size(); number++) {
            JsonNode band = bands.get(number);
            String name = band.get("description").asText();
            assertThat(band.path("unit").asText()).as(name).isEqualTo(units.getOrDefault(name, ""));
            if (name.equals("best_server") || name.equals("limited_by")) {
                assertThat(band.at("/metadata//CATEGORY_" + values.get(number)).asText())
                        .isEqualTo(row.get(name));
            } else {
                assertThat(Double.parseDouble(values.get(number))).as(name).isCloseTo(number(row, name), within(0.006));
            }
        }
    }

    @Test
    void googleEarthGetsAnOverlayForEachLayer() throws Exception {
        try (ZipFile kmz = new ZipFile(folder.resolve("coverage.kmz").toFile())) {
            NodeList links = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(kmz.getInputStream(kmz.getEntry("doc.kml")))
                    .getElementsByTagName("href");

            assertThat(IntStream.range(0, links.getLength())
                            .mapToObj(link -> links.item(link).getTextContent()))
                    .contains(
                            "coverage.png",
                            "best_server.png",
                            "rsrp_dbm.png",
                            "sinr_db.png",
                            "best_carrier_mhz.png",
                            "limited_by.png",
                            "downlink_mbps.png")
                    .allMatch(name -> kmz.getEntry(name) != null);
        }
    }

    @Test
    void aPixelsReportNamesTheCriterionThatFailsAndItsCarrier() throws IOException {
        PixelReport report = reportOn(at(1, 1));
        JsonNode criteria = new ObjectMapper().readTree(report.toJson()).get("criteria");

        assertThat(report.toText()).contains("806 MHz, limited by uplink", "Fails        on 806 MHz: uplink_mbps\n");
        assertThat(criteria.findValuesAsText("verdict")).containsExactly("holds", "fails");
        assertThat(criteria.at("/0/margin_db").asDouble()).isCloseTo(15.21 + 0.46, within(0.02));
        assertThat(criteria.at("/1/margin_db").asDouble()).isCloseTo(-2.1, within(0.06));
        assertThat(criteria.at("/1/probability").asDouble()).as("Φ(−2.1 / 4)").isCloseTo(0.3, within(0.006));
    }

    @Test
    void aCoveredPixelStillShowsTheCarrierThatFails() throws IOException {
        JsonNode json = new ObjectMapper().readTree(reportOn(at(0, 0)).toJson());

        assertThat(json.get("best_carrier").asText()).isEqualTo("1842.5 MHz");
        assertThat(json.get("criteria"))
                .filteredOn(row -> row.get("verdict").asText().equals("fails"))
                .extracting(
                        row -> row.get("carrier").asText(),
                        row -> row.get("criterion").asText())
                .containsExactly(tuple("806 MHz", "downlink_mbps"));
    }

    @Test
    void theCriterionIsWordedForAPlanner() {
        Scenario town =
                Scenario.read(example("lte-town"), Map.of("coverage.rsrp_dbm", "-110", "coverage.rsrq_db", "-15"));

        assertThat(CriterionText.inWords(town, town.settings().withThresholdDb(2)))
                .isEqualTo("a phone indoors gets an RSRP over -110 dBm, an SINR over 2 dB, an RSRQ over -15 dB,"
                        + " 5 Mbit/s down and 1 Mbit/s up");
        assertThat(CriterionText.inWords(scenario, scenario.settings()))
                .isEqualTo("a phone outdoors gets 5 Mbit/s down and 1 Mbit/s up");
    }
}
