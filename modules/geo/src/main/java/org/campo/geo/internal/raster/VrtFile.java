package org.campo.geo.internal.raster;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.campo.input.internal.Words;
import org.campo.input.internal.Xml;
import org.campo.site.InputException;

/** Reads a GDAL mosaic: rectangles of other rasters, of which the last with a value wins. */
final class VrtFile {
    private static final int PIXELS_AT_ONCE = 1 << 22;
    private static final Set<String> SOURCES = Set.of("SimpleSource", "ComplexSource");
    private static final Set<String> OF_SOURCE = Set.of(
            "SourceFilename",
            "OpenOptions",
            "SourceBand",
            "SourceProperties",
            "SrcRect",
            "DstRect",
            "NODATA",
            "UseMaskBand",
            "ScaleOffset",
            "ScaleRatio");

    private final Path file;
    private final RasterFiles files;

    /** {@code from} is in the pixels of the band, and {@code to} in those of the mosaic. */
    private record Source(Band band, Rectangle2D from, Rectangle2D to, double nodata, double ratio, double offset) {
        /** Gives each pixel of a strip of the mosaic the nearest sample. */
        void paint(Window strip, double[][] values) throws IOException {
            Window part = strip.clipped(
                    Math.ceil(to.getMinX() - 0.5),
                    Math.ceil(to.getMinY() - 0.5),
                    Math.ceil(to.getMaxX() - 0.5),
                    Math.ceil(to.getMaxY() - 0.5));
            Window needed = new Window(0, 0, band.columns(), band.rows())
                    .clipped(
                            columnOf(part.column()),
                            rowOf(part.row()),
                            columnOf(part.endColumn() - 1) + 1.0,
                            rowOf(part.endRow() - 1) + 1.0);
            if (part.isEmpty() || needed.isEmpty()) {
                return;
            }
            int[] ownRow = {needed.row()};
            int[] row = {part.row()};
            band.samples().read(needed, samples -> {
                for (; row[0] < part.endRow() && rowOf(row[0]) <= ownRow[0]; row[0]++) {
                    double[] target = values[row[0] - strip.row()];
                    for (int x = part.column(); x < part.endColumn(); x++) {
                        if (needed.contains(columnOf(x), rowOf(row[0]))) {
                            int at = x - strip.column();
                            target[at] = over(target[at], samples[columnOf(x) - needed.column()]);
                        }
                    }
                }
                ownRow[0]++;
            });
        }

        private double over(double earlier, double sample) {
            if (sample == Samples.UNCOVERED) {
                return earlier;
            }
            boolean empty = Double.isNaN(sample)
                    || Samples.isNodata(sample, nodata)
                    || Samples.isNodata(sample, band.metadata().nodata().orElse(Double.NaN));
            return !empty ? sample * ratio + offset : earlier == Samples.UNCOVERED ? Double.NaN : earlier;
        }

        private int columnOf(int x) {
            return (int) Math.floor(from.getX() + (x + 0.5 - to.getX()) * from.getWidth() / to.getWidth());
        }

        private int rowOf(int y) {
            return (int) Math.floor(from.getY() + (y + 0.5 - to.getY()) * from.getHeight() / to.getHeight());
        }
    }

    private VrtFile(Path file, RasterFiles files) {
        this.file = file;
        this.files = files;
    }

    static Band open(Path file, RasterFiles files) {
        return new VrtFile(file, files).open(Xml.read(file));
    }

    private Band open(Xml dataset) {
        Xml band = dataset.child("VRTRasterBand")
                .orElseThrow(() -> new InputException(dataset.place(), "has no VRTRasterBand; expected a GDAL mosaic"));
        refuseComputed(dataset, band);
        double columns = attribute(dataset, "rasterXSize");
        double rows = attribute(dataset, "rasterYSize");
        Band.checkSize(file, columns, rows, true);
        List<Source> sources = band.children().stream()
                .filter(child -> child.name().endsWith("Source"))
                .map(this::source)
                .toList();
        Metadata metadata = Metadata.ofGdal(dataset, Optional.of(band), file);
        return new Band(
                (int) columns,
                (int) rows,
                (window, receiver) -> read(sources, window, receiver),
                metadata.unit().isPresent() ? metadata : metadata.orUnit(unitOf(sources)));
    }

    private void refuseComputed(Xml dataset, Xml band) {
        Stream.of(dataset, band)
                .flatMap(element -> element.attribute("subClass").stream())
                .filter(kind -> !kind.equals("VRTSourcedRasterBand"))
                .forEach(kind -> {
                    throw Unsupported.translate(file, "is a " + Words.quoted(kind));
                });
        // The masks of the sources apply in any case.
        boolean ownMask = dataset.descendants("MaskBand").stream()
                .flatMap(mask -> mask.descendants("SourceBand").stream())
                .anyMatch(source -> !source.text().startsWith("mask"));
        if (ownMask) {
            throw Unsupported.translate(file, "has a mask of its own");
        }
    }

    /** gdalbuildvrt does not copy the unit of the sources. */
    private Optional<String> unitOf(List<Source> sources) {
        List<String> units = sources.stream()
                .filter(source -> source.ratio == source.band.metadata().scale().orElse(1.0) || source.ratio == 1)
                .flatMap(source -> source.band.metadata().unit().stream())
                .map(unit -> HeightUnit.named(unit).map(Words::of).orElse(unit))
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new InputException(
                    file.toString(),
                    "joins rasters in " + Words.quoted(units.get(0)) + " and in " + Words.quoted(units.get(1))
                            + "; name the rasters themselves");
        }
        return units.stream().findFirst();
    }

    private Source source(Xml element) {
        if (!SOURCES.contains(element.name())) {
            throw Unsupported.translate(file, "has a source of the kind " + Words.quoted(element.name()));
        }
        for (Xml child : element.children()) {
            if (!OF_SOURCE.contains(child.name())
                    || (child.name().equals("SourceBand") && !child.text().equals("1"))) {
                throw Unsupported.translate(
                        file, "has a source with " + Words.quoted(child.name() + " " + child.text()));
            }
        }
        Band band = files.source(
                file,
                element.child("SourceFilename")
                        .orElseThrow(() -> new InputException(element.place(), "the source has no SourceFilename")));
        Rectangle2D whole = new Rectangle2D.Double(0, 0, band.columns(), band.rows());
        Rectangle2D from = element.child("SrcRect").map(this::rectangle).orElse(whole);
        Rectangle2D to = element.child("DstRect").map(this::rectangle).orElse(whole);
        String resampling = element.attribute("resampling").orElse("nearest");
        if (!resampling.toLowerCase(Locale.ROOT).startsWith("near")
                && Math.abs(from.getWidth() - to.getWidth()) + Math.abs(from.getHeight() - to.getHeight()) > 0.01) {
            throw Unsupported.translate(file, "resamples a source by " + Words.quoted(resampling));
        }
        return new Source(
                band,
                from,
                to,
                element.child("NODATA")
                        .map(text -> Metadata.nodata(text.text(), file))
                        .orElse(Double.NaN),
                Metadata.number(element, "ScaleRatio", file).orElse(1.0),
                Metadata.number(element, "ScaleOffset", file).orElse(0.0));
    }

    private Rectangle2D rectangle(Xml element) {
        Rectangle2D rectangle = new Rectangle2D.Double(
                attribute(element, "xOff"),
                attribute(element, "yOff"),
                attribute(element, "xSize"),
                attribute(element, "ySize"));
        if (rectangle.isEmpty()) {
            throw new InputException(element.place(), element.name() + " has no size");
        }
        return rectangle;
    }

    private double attribute(Xml element, String name) {
        return Metadata.number(element.attribute(name).orElse(""), name, file);
    }

    private static void read(List<Source> sources, Window window, Consumer<double[]> receiver) throws IOException {
        for (Window strip : window.strips(PIXELS_AT_ONCE)) {
            double[][] values = new double[strip.rows()][strip.columns()];
            Arrays.stream(values).forEach(row -> Arrays.fill(row, Samples.UNCOVERED));
            for (Source source : sources) {
                source.paint(strip, values);
            }
            Arrays.stream(values).forEachOrdered(receiver);
        }
    }
}
