package org.campo.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Formulas;
import org.campo.report.internal.CsvFile;

/** pixels.csv: a row for each pixel. It holds no timings, so the same scenario always gives the same bytes. */
final class PixelsCsv {
    /** The released columns end with the status, so further layers come after it. */
    private static final int STATUS = 2 + Layers.BASIC.size();

    private static final double LAST_DECIMAL = 1e-6;

    private PixelsCsv() {}

    static void write(CoverageMap map, Path file) {
        List<Layer> layers = Layers.named(map.layers());
        List<String> header = new ArrayList<>(List.of("x", "y"));
        header.addAll(Layers.namesOf(layers));
        header.add(STATUS, "status");
        CsvFile.write(file, header, map.pixels().map(pixel -> row(pixel, layers)));
    }

    private static List<String> row(PixelResult pixel, List<Layer> layers) {
        List<String> row = new ArrayList<>(layers.size() + 3);
        row.add(Numbers.plain(pixel.position().x()));
        row.add(Numbers.plain(pixel.position().y()));
        for (Layer layer : layers) {
            if (layer.values() instanceof Layer.Numbers numbers) {
                double value =
                        layer.name().equals(Layers.ERROR.name()) ? errorAsWritten(pixel) : pixel.number(layer.name());
                row.add(CsvFile.fixed(value, numbers.decimals()));
            } else {
                row.add(pixel.category(layer.name()).map(Formulas::guard).orElse(""));
            }
        }
        row.add(STATUS, pixel.status().key());
        return row;
    }

    /** Rounded up, and widened by the rounding of the probability, so that it is still a bound. */
    private static double errorAsWritten(PixelResult pixel) {
        double millionths = pixel.probability() * 1e6;
        double rounding = Math.abs(millionths - Math.rint(millionths));
        return Math.min(Math.ceil(pixel.error() / LAST_DECIMAL + rounding) * LAST_DECIMAL, 1);
    }
}
