package org.campo.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import javax.imageio.ImageIO;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailedPixelsTest {
    @Test
    void aFailedPixelIsBlankAndHasItsReasonAndItsOwnColour(@TempDir Path folder) throws IOException {
        Site site = new Site() {
            @Override
            public long size() {
                return 2;
            }

            @Override
            public Position position(long index) {
                return new Position(index, 0);
            }

            @Override
            public Pixel pixel(long index) {
                return MatrixPixel.of(
                        new double[] {-50}, new double[][] {{-index}}, new double[] {1e-10}, new double[][] {{1}});
            }
        };

        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(Scenario.of("Half", site, Settings.forThresholdDb(0)))
                        .await()) {
            Reports.write(map, folder, EnumSet.allOf(Format.class));
        }

        assertThat(Files.readAllLines(folder.resolve("pixels.csv")).get(2)).isEqualTo("1,0,,,,,,,failed");
        assertThat(Files.readAllLines(folder.resolve("failures.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("1,0,")
                .contains("no negative entry");
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("summary.json").toFile())
                        .get("covered_fraction")
                        .asDouble())
                .isEqualTo(1);
        assertThat(new Color(
                        ImageIO.read(folder.resolve("coverage.png").toFile()).getRGB(1000, 300)))
                .isEqualTo(new Color(0xD55E00));
    }
}
