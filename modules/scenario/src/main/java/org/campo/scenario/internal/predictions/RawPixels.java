package org.campo.scenario.internal.predictions;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.spill.PlaceSorter;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Site;

/** Reads JSON Lines with a pixel on each line, in the model's own terms. The site keeps the file's order. */
public final class RawPixels {

    private static final Range COUPLING = Range.from(0, 1e9);
    private static final Range NOISE_MW = Range.above(0, 1e10);
    private static final Range COVARIANCE_DB2 = Range.from(
            -Shadowing.LARGEST_SIGMA_DB * Shadowing.LARGEST_SIGMA_DB,
            Shadowing.LARGEST_SIGMA_DB * Shadowing.LARGEST_SIGMA_DB);

    private static final KeyGroup KEYS = new KeyGroup();
    private static final Key<Double> X = KEYS.number("x", Range.COORDINATE, "Eastwards.");
    private static final Key<Double> Y = KEYS.number("y", Range.COORDINATE, "Northwards.");
    private static final Key<Double> MEAN_DBM = KEYS.number("mean_dbm", Range.POWER_DBM, "A vector.");
    private static final Key<Double> A = KEYS.number("a", COUPLING, "A matrix.");
    private static final Key<Double> NOISE = KEYS.number("noise_mw", NOISE_MW, "A vector.");
    private static final Key<Double> COVARIANCE = KEYS.number("covariance_db2", COVARIANCE_DB2, "A matrix.");

    private RawPixels() {}

    public static Site read(Path file, Notes notes) {
        try (BufferedReader reader = TextFile.open(file, notes);
                SpilledSite.Writer pixels = new SpilledSite.Writer();
                PlaceSorter places = new PlaceSorter(1)) {
            long number = 1;
            for (String line = reader.readLine(); line != null; line = reader.readLine(), number++) {
                if (!line.isBlank()) {
                    Position position = add(Documents.ofJson(line, file + ", line " + number), pixels);
                    places.add(position.x(), position.y(), new long[] {number});
                }
            }
            refuseRepeats(places, file);
            Site site = pixels.finish(RawPixels::decode);
            if (site.size() == 0) {
                throw new InputException(file.toString(), "is empty; expected a pixel on each line");
            }
            return site;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static void refuseRepeats(PlaceSorter places, Path file) {
        double[] last = {Double.NaN, Double.NaN};
        places.drainInto((x, y, line) -> {
            if (x == last[0] && y == last[1]) {
                throw new InputException(
                        file + ", line " + line[0],
                        "the pixel at " + Numbers.pair(new Position(x, y)) + " is given twice");
            }
            last[0] = x;
            last[1] = y;
        });
    }

    /** Writes N, the means, the noises, and the rows of a and of Σ. */
    private static Position add(Node line, SpilledSite.Writer pixels) {
        Section keys = Section.of(line, "the line", KEYS, new Notes());
        Position position = new Position(
                required(keys, X).number(X.name(), X.range()), required(keys, Y).number(Y.name(), Y.range()));
        double[] meanDbm = vector(required(keys, MEAN_DBM), MEAN_DBM);
        double[][] coupling = matrix(required(keys, A), A);
        double[] noiseMw = vector(required(keys, NOISE), NOISE);
        double[][] covarianceDb2 = matrix(required(keys, COVARIANCE), COVARIANCE);
        try {
            pixels.startPixel(position.x(), position.y());
            pixels.add(MatrixPixel.of(meanDbm, coupling, noiseMw, covarianceDb2).size());
        } catch (IllegalArgumentException e) {
            throw new InputException(line.place(), String.valueOf(e.getMessage()), e);
        }
        Stream.of(new double[][] {meanDbm, noiseMw}, coupling, covarianceDb2)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .forEachOrdered(pixels::add);
        return position;
    }

    private static Pixel decode(double[] run) {
        int size = (int) run[0];
        double[][] rows = IntStream.range(0, 2 * size + 2)
                .mapToObj(row -> Arrays.copyOfRange(run, 1 + row * size, 1 + (row + 1) * size))
                .toArray(double[][]::new);
        return MatrixPixel.of(
                rows[0],
                Arrays.copyOfRange(rows, 2, 2 + size),
                rows[1],
                Arrays.copyOfRange(rows, 2 + size, rows.length));
    }

    private static Node required(Section keys, Key<Double> key) {
        return keys.node(key).orElseThrow(() -> keys.missing(key, "all of " + String.join(", ", KEYS.names())));
    }

    private static double[] vector(Node list, Key<Double> entry) {
        return list.items().stream()
                .mapToDouble(item -> item.number("an entry of " + entry.name(), entry.range()))
                .toArray();
    }

    private static double[][] matrix(Node list, Key<Double> entry) {
        return list.items().stream().map(row -> vector(row, entry)).toArray(double[][]::new);
    }
}
