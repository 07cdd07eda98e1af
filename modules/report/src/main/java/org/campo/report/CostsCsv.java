package org.campo.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.campo.engine.CoverageMap;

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
                                seconds(shard.cost().discretisation()).toPlainString(),
                                seconds(shard.cost().integration()).toPlainString(),
                                seconds(shard.cost().total()).toPlainString(),
                                Long.toString(shard.cost().memoryBytes()),
                                seconds(shard.wall()).toPlainString())));
    }

    static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 9);
    }
}
