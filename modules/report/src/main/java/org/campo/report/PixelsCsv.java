package org.campo.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.campo.coverage.Server;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Formulas;
import org.campo.report.internal.CsvFile;

/** pixels.csv: a row for each pixel. It holds no timings, so the same scenario always gives the same bytes. */
final class PixelsCsv {
    private static final List<String> HEADER = List.of(
            "x", "y", "probability", "error", "covered", "best_server", "best_power_dbm", "mean_ratio_db", "status");
    private static final int DECIMALS = 6;
    private static final double LAST_DECIMAL = 1e-6;

    private PixelsCsv() {}

    static void write(CoverageMap map, Path file) {
        CsvFile.write(file, HEADER, map.pixels().map(PixelsCsv::row));
    }

    private static List<String> row(PixelResult pixel) {
        boolean failed = pixel.status() == Status.FAILED;
        Optional<Server> server = pixel.bestServer();
        return List.of(
                Numbers.plain(pixel.position().x()),
                Numbers.plain(pixel.position().y()),
                failed ? "" : CsvFile.fixed(pixel.probability(), DECIMALS),
                failed ? "" : CsvFile.fixed(errorAsWritten(pixel), DECIMALS),
                failed ? "" : pixel.covered() ? "1" : "0",
                server.map(best -> Formulas.guard(best.cell())).orElse(""),
                server.map(best -> CsvFile.fixed(best.powerDbm(), 2)).orElse(""),
                server.map(best -> CsvFile.fixed(best.ratioDb(), 2)).orElse(""),
                pixel.status().key());
    }

    /** Rounded up, and widened by the rounding of the probability, so that it is still a bound. */
    private static double errorAsWritten(PixelResult pixel) {
        double rounding = Math.abs(Math.IEEEremainder(pixel.probability() * 1e6, 1));
        return Math.min(Math.ceil(pixel.error() / LAST_DECIMAL + rounding) * LAST_DECIMAL, 1);
    }
}
