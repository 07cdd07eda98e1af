package org.campo.report;

import java.nio.file.Path;
import java.util.List;
import org.campo.engine.CoverageMap;
import org.campo.report.internal.CsvFile;
import org.campo.report.internal.Json;

/** costs.csv: a row for each shard. */
final class CostsCsv {
    private static final List<String> HEADER =
            List.of("first_pixel", "pixels", "method", "t_dis_s", "t_int_s", "t_tot_s", "memory_bytes", "wall_s");

    private CostsCsv() {}

    static void write(CoverageMap map, Path file) {
        CsvFile.write(
                file,
                HEADER,
                map.shards()
                        .map(shard -> List.of(
                                Long.toString(shard.firstPixel()),
                                Integer.toString(shard.pixels()),
                                shard.methods(),
                                Json.seconds(shard.cost().discretisation()).toPlainString(),
                                Json.seconds(shard.cost().integration()).toPlainString(),
                                Json.seconds(shard.cost().total()).toPlainString(),
                                Long.toString(shard.cost().memoryBytes()),
                                Json.seconds(shard.wall()).toPlainString())));
    }
}
