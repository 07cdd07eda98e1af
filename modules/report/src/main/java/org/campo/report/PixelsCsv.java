package org.campo.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Formulas;
import org.campo.report.internal.CsvBytes;
import org.campo.report.internal.CsvFile;
import org.campo.report.internal.WholeFile;

/** pixels.csv: a row for each pixel. It holds no timings, so the same scenario always gives the same bytes. */
final class PixelsCsv {
    private static final double LAST_DECIMAL = 1e-6;

    /** So many pixels are read, and then shared among the cores in parts. */
    private static final int BATCH = 1 << 14;

    private static final int PARTS = 8;
    /** Every whole number below this is a double. */
    private static final double EXACT_WHOLE = 0x1p53;

    private final List<Layer> layers;
    private final Map<String, byte[]> fields = new ConcurrentHashMap<>();
    private final List<PixelResult> batch = new ArrayList<>(BATCH);
    private final List<CsvBytes> parts =
            Stream.generate(CsvBytes::new).limit(PARTS).toList();

    private PixelsCsv(List<Layer> layers) {
        this.layers = layers;
    }

    static void write(CoverageMap map, Path file) {
        PixelsCsv table = new PixelsCsv(Layers.named(map.layers()));
        List<String> header = new ArrayList<>(List.of("x", "y"));
        header.addAll(Layers.namesOf(table.layers));
        header.add(2 + Layers.BASIC.size(), "status");
        WholeFile.write(file, out -> {
            out.write((String.join(",", header) + "\n").getBytes(StandardCharsets.UTF_8));
            map.pixels().forEachOrdered(pixel -> {
                table.batch.add(pixel);
                if (table.batch.size() == BATCH) {
                    table.drainInto(out);
                }
            });
            table.drainInto(out);
        });
    }

    private void drainInto(OutputStream out) {
        IntStream.range(0, PARTS).parallel().forEach(part -> {
            for (int at = batch.size() * part / PARTS; at < batch.size() * (part + 1) / PARTS; at++) {
                addRow(batch.get(at), parts.get(part));
            }
        });
        batch.clear();
        try {
            for (CsvBytes part : parts) {
                part.drainInto(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addRow(PixelResult pixel, CsvBytes row) {
        addCoordinate(pixel.position().x(), row);
        addCoordinate(pixel.position().y(), row.add(','));
        for (int number = 0; number < layers.size(); number++) {
            addValue(pixel, layers.get(number), row.add(','));
            // The released columns end with the status, so further layers come after it.
            if (number + 1 == Layers.BASIC.size()) {
                row.add(',').add(fieldOf(pixel.status().key()));
            }
        }
        row.add('\n');
    }

    private static void addCoordinate(double value, CsvBytes row) {
        if (value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE) {
            row.addFixed(value, 0);
        } else {
            row.add(Numbers.plain(value).getBytes(StandardCharsets.UTF_8));
        }
    }

    private void addValue(PixelResult pixel, Layer layer, CsvBytes row) {
        if (layer.values() instanceof Layer.Numbers numbers) {
            double value =
                    layer.name().equals(Layers.ERROR.name()) ? errorAsWritten(pixel) : pixel.number(layer.name());
            row.addFixed(value, numbers.decimals());
        } else {
            pixel.category(layer.name()).ifPresent(name -> row.add(fieldOf(name)));
        }
    }

    private byte[] fieldOf(String text) {
        byte[] known = fields.get(text);
        return known != null ? known : fields.computeIfAbsent(text, any -> CsvFile.field(Formulas.guard(text)));
    }

    /** Rounded up, and widened by the rounding of the probability, so that it is still a bound. */
    private static double errorAsWritten(PixelResult pixel) {
        double millionths = pixel.probability() * 1e6;
        double rounding = Math.abs(millionths - Math.rint(millionths));
        return Math.min(Math.ceil(pixel.error() / LAST_DECIMAL + rounding) * LAST_DECIMAL, 1);
    }
}
