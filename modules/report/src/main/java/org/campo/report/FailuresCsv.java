package org.campo.report;

import java.nio.file.Path;
import java.util.List;
import org.campo.engine.CoverageMap;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Formulas;
import org.campo.report.internal.CsvFile;

/** failures.csv: each failed pixel, and why. */
final class FailuresCsv {
    private FailuresCsv() {}

    static void write(CoverageMap map, Path file) {
        CsvFile.write(
                file,
                List.of("x", "y", "reason"),
                map.pixels()
                        .flatMap(pixel -> pixel.failure().stream()
                                .map(reason -> List.of(
                                        Numbers.plain(pixel.position().x()),
                                        Numbers.plain(pixel.position().y()),
                                        Formulas.guard(reason)))));
    }
}
