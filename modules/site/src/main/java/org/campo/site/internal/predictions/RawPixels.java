package org.campo.site.internal.predictions;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Site;
import org.campo.site.internal.input.Documents;
import org.campo.site.internal.input.Node;
import org.campo.site.internal.input.Notes;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.input.Section;
import org.campo.site.internal.input.TextFile;

/** Reads JSON Lines with a pixel on each line, in the model's own terms. The site keeps the file's order. */
public final class RawPixels {
    private static final List<String> KEYS = List.of("x", "y", "mean_dbm", "a", "noise_mw", "covariance_db2");
    private static final Range COUPLING = Range.from(0, 1e9);
    private static final Range NOISE_MW = Range.above(0, 1e10);
    private static final Range COVARIANCE_DB2 = Range.from(
            -Shadowing.LARGEST_SIGMA_DB * Shadowing.LARGEST_SIGMA_DB,
            Shadowing.LARGEST_SIGMA_DB * Shadowing.LARGEST_SIGMA_DB);

    private RawPixels() {}

    public static Site read(Path file, Notes notes) {
        Map<Position, Pixel> pixels = new LinkedHashMap<>();
        try (BufferedReader reader = TextFile.open(file, notes)) {
            long number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
                if (!line.isBlank()) {
                    add(Documents.ofJson(line, file + ", line " + number), pixels);
                }
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        if (pixels.isEmpty()) {
            throw new InputException(file.toString(), "is empty; expected a pixel on each line");
        }
        return Site.of(pixels);
    }

    private static void add(Node line, Map<Position, Pixel> pixels) {
        Section keys = new Section(line, "the line", new Notes()).allowing(KEYS);
        Position position = new Position(
                required(keys, "x").number("x", Range.COORDINATE),
                required(keys, "y").number("y", Range.COORDINATE));
        Pixel pixel;
        try {
            pixel = MatrixPixel.of(
                    vector(required(keys, "mean_dbm"), "mean_dbm", Range.POWER_DBM),
                    matrix(required(keys, "a"), "a", COUPLING),
                    vector(required(keys, "noise_mw"), "noise_mw", NOISE_MW),
                    matrix(required(keys, "covariance_db2"), "covariance_db2", COVARIANCE_DB2));
        } catch (IllegalArgumentException e) {
            throw new InputException(line.place(), String.valueOf(e.getMessage()), e);
        }
        if (pixels.put(position, pixel) != null) {
            throw new InputException(line.place(), "the pixel at " + Numbers.pair(position) + " is given twice");
        }
    }

    private static Node required(Section keys, String key) {
        return keys.node(key).orElseThrow(() -> keys.missing(key, "all of " + String.join(", ", KEYS)));
    }

    private static double[] vector(Node list, String name, Range range) {
        return list.items().stream()
                .mapToDouble(item -> item.number("an entry of " + name, range))
                .toArray();
    }

    private static double[][] matrix(Node list, String name, Range range) {
        return list.items().stream().map(row -> vector(row, name, range)).toArray(double[][]::new);
    }
}
