package org.campo.geo.internal.raster;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Line;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Raster;

/** Reads an ESRI ASCII grid: a header of keys, and then the values from north to south. */
final class AsciiGridFile {
    private static final Range SIDE = Range.above(0, 1e9);
    private static final KeyGroup KEYS = new KeyGroup();
    private static final Key<Double> COLUMNS = number("ncols", Range.COUNT);
    private static final Key<Double> ROWS = number("nrows", Range.COUNT);
    private static final Key<Double> X_CORNER = number("xllcorner", Range.COORDINATE);
    private static final Key<Double> Y_CORNER = number("yllcorner", Range.COORDINATE);
    private static final Key<Double> X_CENTRE = number("xllcenter", Range.COORDINATE);
    private static final Key<Double> Y_CENTRE = number("yllcenter", Range.COORDINATE);
    private static final Key<Double> CELL_SIZE = number("cellsize", SIDE);
    private static final Key<Double> DX = number("dx", SIDE);
    private static final Key<Double> DY = number("dy", SIDE);
    private static final Key<String> NODATA = KEYS.text("nodata_value", "");

    private AsciiGridFile() {}

    private static Key<Double> number(String name, Range range) {
        return KEYS.number(name, range, "");
    }

    static Band open(Path file, Notes notes) throws IOException {
        Map<String, Node> header = new HashMap<>();
        long lines = 0;
        try (BufferedReader reader = TextFile.open(file, notes)) {
            for (String text = reader.readLine();
                    text != null && (text.isBlank() || isKey(text.strip()));
                    text = reader.readLine()) {
                Line line = new Line(file + ", line " + ++lines, text.strip());
                if (text.isBlank()) {
                    continue;
                }
                String key = line.expecting(2, "a key and its value").fields().get(0);
                if (header.put(key.toLowerCase(Locale.ROOT), line.field(1)) != null) {
                    throw line.error("this key is given twice");
                }
            }
        }
        Section keys = Section.of(new Node.Mapping(file.toString(), header), "the header", KEYS, new Notes());
        Raster raster = rasterOf(keys);
        Band.checkSize(file, raster.columns(), raster.rows(), false);
        Metadata place = Metadata.placing(
                Metadata.northUp(raster.west(), raster.north(), raster.pixelWidth(), raster.pixelHeight()),
                Optional.empty());
        long headerLines = lines;
        return new Band(
                raster.columns(),
                raster.rows(),
                (window, rows) -> read(file, headerLines, raster, window, rows),
                keys.find(NODATA)
                        .map(text -> place.withNodata(Metadata.nodata(text, file)))
                        .orElse(place));
    }

    /** Reads to the end whatever the window, since only the count shows that no value is missing before it. */
    private static void read(Path file, long headerLines, Raster raster, Window window, Consumer<double[]> rows)
            throws IOException {
        double[] row = new double[window.columns()];
        long count = 0;
        try (BufferedReader reader = TextFile.open(file, new Notes())) {
            long number = 1;
            for (String text = reader.readLine(); text != null; text = reader.readLine(), number++) {
                for (String field : new Line("", number > headerLines ? text.strip() : "").fields()) {
                    double value = Numbers.parse(field.replace(',', '.'));
                    if (!Double.isFinite(value) && !field.matches("(?i)-?nan")) {
                        throw new InputException(file + ", line " + number, Words.quoted(field) + " is not a number");
                    }
                    int column = (int) (count % raster.columns());
                    if (window.contains(column, (int) Math.min(count++ / raster.columns(), raster.rows()))) {
                        row[column - window.column()] = value;
                        if (column == window.endColumn() - 1) {
                            rows.accept(row);
                        }
                    }
                }
            }
        }
        if (count != (long) raster.columns() * raster.rows()) {
            throw new InputException(
                    file.toString(),
                    "has " + Numbers.count(count, "value") + "; expected " + raster.columns() + " by " + raster.rows());
        }
    }

    private static boolean isKey(String line) {
        return Character.isLetter(line.charAt(0)) && !line.regionMatches(true, 0, "nan", 0, 3);
    }

    private static Raster rasterOf(Section keys) {
        int columns = keys.get(COLUMNS).intValue();
        int rows = keys.get(ROWS).intValue();
        double width = keys.get(keys.has(DX) ? DX : CELL_SIZE);
        double height = keys.get(keys.has(DY) ? DY : CELL_SIZE);
        double west = keys.has(X_CENTRE) ? keys.get(X_CENTRE) - width / 2 : keys.get(X_CORNER);
        double south = keys.has(Y_CENTRE) ? keys.get(Y_CENTRE) - height / 2 : keys.get(Y_CORNER);
        return new Raster(west, south + rows * height, width, height, columns, rows);
    }
}
