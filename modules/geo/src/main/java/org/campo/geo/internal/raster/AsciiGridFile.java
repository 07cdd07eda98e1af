package org.campo.geo.internal.raster;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.campo.input.internal.Line;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.Words;
import org.campo.input.internal.spill.SpillFile;
import org.campo.site.InputException;
import org.campo.site.Raster;

/** Reads an ESRI ASCII grid: a header of keys, and then the values from north to south. */
final class AsciiGridFile {
    private static final List<String> KEYS = List.of(
            "ncols",
            "nrows",
            "xllcorner",
            "yllcorner",
            "xllcenter",
            "yllcenter",
            "cellsize",
            "dx",
            "dy",
            "nodata_value");

    private AsciiGridFile() {}

    static GeoRaster read(Path file, Notes notes) throws IOException {
        try (BufferedReader reader = TextFile.open(file, notes);
                SpillFile.Writer values = new SpillFile.Writer()) {
            Map<String, Node> header = new HashMap<>();
            long number = 1;
            String text = reader.readLine();
            for (; text != null && (text.isBlank() || isKey(text.strip())); text = reader.readLine(), number++) {
                Line line = new Line(file + ", line " + number, text.strip());
                if (!text.isBlank()
                        && header.put(
                                        line.expecting(2, "a key and its value")
                                                .fields()
                                                .get(0)
                                                .toLowerCase(Locale.ROOT),
                                        line.field(1))
                                != null) {
                    throw line.error("this key is given twice");
                }
            }
            Section keys =
                    new Section(new Node.Mapping(file.toString(), header), "the header", new Notes()).allowing(KEYS);
            Raster raster = GeoRaster.checked(file, rasterOf(keys));
            double nodata = keys.node("nodata_value")
                    .map(node -> Numbers.parse(node.text("nodata_value")))
                    .orElse(Double.NaN);
            for (; text != null; text = reader.readLine(), number++) {
                for (String field : new Line("", text.strip()).fields()) {
                    double value = Numbers.parse(field.replace(',', '.'));
                    if (Double.isNaN(value) && !field.equalsIgnoreCase("nan")) {
                        throw new InputException(file + ", line " + number, Words.quoted(field) + " is not a number");
                    }
                    values.addDouble((float) value == (float) nodata ? Double.NaN : value);
                }
            }
            if (values.size() != (long) raster.columns() * raster.rows()) {
                throw new InputException(
                        file.toString(),
                        "has " + Numbers.count(values.size(), "value") + "; expected " + raster.columns() + " by "
                                + raster.rows());
            }
            return new GeoRaster(raster, Optional.empty(), values.finish());
        }
    }

    private static boolean isKey(String line) {
        return Character.isLetter(line.charAt(0)) && !line.regionMatches(true, 0, "nan", 0, 3);
    }

    private static Raster rasterOf(Section keys) {
        int columns = (int) keys.required("ncols", Range.COUNT);
        int rows = (int) keys.required("nrows", Range.COUNT);
        Range size = Range.above(0, 1e9);
        double width = keys.required(keys.has("dx") ? "dx" : "cellsize", size);
        double height = keys.required(keys.has("dy") ? "dy" : "cellsize", size);
        return new Raster(
                edge(keys, "x", width), edge(keys, "y", height) + rows * height, width, height, columns, rows);
    }

    private static double edge(Section keys, String axis, double pixel) {
        return keys.number(axis + "llcenter", Range.COORDINATE)
                .map(centre -> centre - pixel / 2)
                .orElseGet(() -> keys.required(axis + "llcorner", Range.COORDINATE));
    }
}
