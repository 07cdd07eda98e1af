package org.campo.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PixelsCsvTest {
    private static final int MORE_THAN_A_BATCH = 16_389;
    private static final List<String> GIVEN = List.of("A", "\"b,\"\"c\"\"\"", "=Škofja", "#1");
    private static final List<String> WRITTEN = List.of("A", "\"b,\"\"c\"\"\"", "'=Škofja", "#1");

    @Test
    void rowsKeepTheirOrderAndTheirTextThoughSeveralCoresWriteThem(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("powers.csv"),
                IntStream.range(0, MORE_THAN_A_BATCH)
                        .mapToObj(at -> (at - 9) + ",-0.5," + GIVEN.get(at % 4) + ",-90.25\n")
                        .collect(Collectors.joining("", "x,y,cell,power_dbm\n", "")));
        Path scenario = Files.writeString(folder.resolve("line.yaml"), """
                predictions: powers.csv
                metric: sinr
                noise_dbm: -100
                coverage: {threshold_db: 0}
                solver: {method: mean}
                """);
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(Scenario.read(scenario)).await()) {
            PixelsCsv.write(map, folder.resolve("pixels.csv"));
        }

        List<String> lines = Files.readAllLines(folder.resolve("pixels.csv"));
        assertThat(lines.subList(1, lines.size()))
                .isEqualTo(IntStream.range(0, MORE_THAN_A_BATCH)
                        .mapToObj(
                                at -> (at - 9) + ",-0.5,1.000000,0.000000,1," + WRITTEN.get(at % 4) + ",-90.25,9.75,ok")
                        .toList());
    }
}
