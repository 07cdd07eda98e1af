package org.campo.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MapFilesTest {
    private static final String MARKUP = "=<script>alert(1)</script>';--";

    @TempDir
    Path folder;

    private void write(Path table, Map<String, String> keys) {
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(Scenario.read(table, keys)).await()) {
            Reports.write(map, folder, EnumSet.allOf(Format.class));
        }
    }

    /** A ring of eight weak pixels, one that touches it by a corner, and the rest strong. */
    @Test
    void holesAreRankedAndNamesStayText() throws IOException {
        String plan = "###." + "#.#." + "###." + "...#";
        Path table = Files.writeString(
                folder.resolve("table.csv"),
                IntStream.range(0, 16)
                        .mapToObj(i -> (500_050 + 100 * (i % 4)) + "," + (350 - 100 * (i / 4)) + "," + MARKUP + ","
                                + (plan.charAt(i) == '#' ? -140 : -50))
                        .collect(Collectors.joining("\n", "x,y,cell,power_dbm\n", "\n")));

        write(table, Map.of("crs", "EPSG:32632", "name", MARKUP));

        JsonNode holes =
                new ObjectMapper().readTree(folder.resolve("holes.geojson").toFile());
        assertThat(holes.findValuesAsText("pixels")).containsExactly("8", "1");
        // UTM's scale on its middle meridian is 0.9996.
        assertThat(holes.findValue("area_km2").asDouble()).isCloseTo(0.08 / 0.9996 / 0.9996, within(1e-6));
        assertThat(holes.findValue("coordinates")).hasSize(2).allMatch(ring -> ring.size() == 5);
        assertThat(holes.findValue("coordinates").get(0).toString()).contains("[9.0,");
        assertThat(rows(folder.resolve("servers.csv")).get(0))
                .containsEntry("cell", "'" + MARKUP)
                .containsEntry("pixels", "16")
                .containsEntry("covered_fraction", "0.4375");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script", "http://", "https://");
        try (ZipFile kmz = new ZipFile(folder.resolve("coverage.kmz").toFile())) {
            assertThat(new String(kmz.getInputStream(kmz.getEntry("doc.kml")).readAllBytes(), StandardCharsets.UTF_8))
                    .contains("alert(1)")
                    .doesNotContain("<script", "&lt;script");
        }
    }

    @Test
    void thePictureHasNorthUpAndTheLegendsColours() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"), "x,y,cell,power_dbm\n0,9,a,-50\n9,9,a,-150\n0,0,a,\n9,0,a,-150\n");

        write(table, Map.of());

        BufferedImage picture = ImageIO.read(folder.resolve("coverage.png").toFile());
        assertThat(new Color(picture.getRGB(300, 300))).as("the top of viridis").isEqualTo(new Color(0xFDE725));
        assertThat(new Color(picture.getRGB(800, 300))).as("its bottom").isEqualTo(new Color(0x440154));
        assertThat(new Color(picture.getRGB(300, 800))).as("no signal").isEqualTo(new Color(0xD0D4D9));
        assertThat(rows(folder.resolve("pixels.csv")).get(2))
                .contains(entry("status", "no_signal"), entry("probability", "0.000000"));
    }

    @Test
    void aCellsNameIsNeverAFormula() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "x,y,cell,power_dbm\n0,0,=1+1,-50\n");

        write(table, Map.of());

        assertThat(rows(folder.resolve("pixels.csv")).get(0)).containsEntry("best_server", "'=1+1");
    }
}
