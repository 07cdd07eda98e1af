package org.campo.report;

import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.campo.engine.CoverageMap;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.gis.GeoTiff;
import org.campo.report.internal.gis.Holes;
import org.campo.report.internal.gis.Kmz;
import org.campo.report.internal.picture.MapPicture;
import org.campo.site.Layout;
import org.campo.site.internal.earth.Crs;
import org.jspecify.annotations.Nullable;

/** Writes a map's files. Each appears whole or not at all. */
public final class Reports {
    private static final String SERVERS = "servers.csv";
    private static final String WORLD = "coverage.pgw";
    private static final String SYSTEM = "coverage.png.aux.xml";
    private static final String FAILURES = "failures.csv";
    private static final String COSTS = "costs.csv";
    private static final String SUMMARY = "summary.json";

    private final CoverageMap map;
    private final Layout layout;
    private final Outputs outputs;
    private @Nullable BufferedImage picture;
    private @Nullable ResultTable servers;

    private Reports(CoverageMap map, Path folder) {
        this.map = map;
        layout = map.scenario().site().layout();
        outputs = new Outputs(folder, map.scenario().files());
    }

    /** The name of every file that {@link #write} may make. */
    public static List<String> fileNames() {
        return Stream.concat(
                        Arrays.stream(Format.values()).map(Format::fileName),
                        Stream.of(SERVERS, WORLD, SYSTEM, FAILURES, COSTS, SUMMARY))
                .toList();
    }

    /**
     * Writes the map in those of these formats that it has no {@linkplain Format#obstacleIn obstacle} to, then
     * failures.csv if any pixel failed, costs.csv, and last summary.json.
     *
     * @return the files, in that order
     * @throws UncheckedIOException if one cannot be written
     */
    public static List<Path> write(CoverageMap map, Path folder, Set<Format> formats) {
        Reports reports = new Reports(map, folder);
        formats.stream()
                .sorted()
                .filter(format -> format.obstacleIn(reports.layout).isEmpty())
                .forEach(reports::write);
        if (map.summary().failed() > 0) {
            FailuresCsv.write(map, reports.outputs.claim(FAILURES));
        } else if (map.summary().resumed() > 0) {
            WholeFile.delete(folder.resolve(FAILURES));
        }
        CostsCsv.write(map, reports.outputs.claim(COSTS));
        SummaryJson.write(map, reports.outputs.claim(SUMMARY));
        return reports.outputs.written();
    }

    private void write(Format format) {
        Path file = outputs.claim(format.fileName());
        switch (format) {
            case CSV -> {
                PixelsCsv.write(map, file);
                servers().write(outputs.claim(SERVERS));
            }
            case TIF -> GeoTiff.write(map, layout, file);
            case PNG -> {
                WholeFile.writePng(file, picture());
                writeText(WORLD, MapPicture.worldFile(map.scenario().site(), layout));
                layout.crs()
                        .ifPresent(crs -> writeText(
                                SYSTEM, "<PAMDataset><SRS>" + Crs.of(crs).code() + "</SRS></PAMDataset>\n"));
            }
            case KMZ -> Kmz.write(map, layout, file);
            case GEOJSON -> Holes.write(map, layout, file);
            case HTML -> ReportHtml.write(map, picture(), servers(), file);
        }
    }

    private void writeText(String name, String text) {
        WholeFile.write(outputs.claim(name), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private BufferedImage picture() {
        picture = picture == null ? MapPicture.draw(map) : picture;
        return picture;
    }

    private ResultTable servers() {
        servers = servers == null ? Servers.of(map, layout) : servers;
        return servers;
    }
}
