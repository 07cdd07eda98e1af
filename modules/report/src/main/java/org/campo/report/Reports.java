package org.campo.report;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.campo.engine.CoverageMap;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.geo.internal.crs.Crs;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.Totals;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.gis.GeoTiff;
import org.campo.report.internal.gis.Kmz;
import org.campo.report.internal.gis.PatchFiles;
import org.campo.report.internal.picture.MapPicture;
import org.campo.site.Census;
import org.campo.site.Layout;

/** Writes a map's files. Each appears whole or not at all. */
public final class Reports {
    private static final String SERVERS = "servers.csv";
    /** The endings of a picture, of its world file, and of the file with its coordinate system. */
    private static final List<String> PICTURE = List.of(".png", ".pgw", ".png.aux.xml");

    private static final String COVERED = "covered.geojson";
    private static final String REGIONS = "regions.csv";
    private static final String FAILURES = "failures.csv";
    private static final String COSTS = "costs.csv";
    private static final String SUMMARY = "summary.json";

    private final CoverageMap map;
    private final Layout layout;
    private final Outputs outputs;
    private final List<Runnable> tables = new ArrayList<>();
    private final List<Runnable> pictures = new ArrayList<>();
    private final List<Runnable> counts = new ArrayList<>();
    private final List<Format> formats;
    private final MapViews views;
    private final Optional<ResultTable> regions;
    private final Totals totals;

    private Reports(CoverageMap map, Path folder, Set<Format> wanted) {
        this.map = map;
        layout = map.scenario().site().layout();
        outputs = new Outputs(folder, map.scenario().files());
        formats = wanted.stream()
                .sorted()
                .filter(format -> format.obstacleIn(layout).isEmpty())
                .toList();
        views = new MapViews(map, layout, Set.copyOf(formats));
        Optional<Census.Counts> people = map.scenario()
                .census()
                .map(census -> census.count(views.pixels().covered()));
        regions = people.filter(all -> !all.regions().isEmpty()).map(all -> RegionTable.of(all, layout));
        totals = Totals.of(map.summary(), layout, people);
    }

    /** The name of every file that {@link #write} may make. */
    public static List<String> fileNames() {
        return Stream.of(
                        Arrays.stream(Format.values()).map(Format::fileName),
                        pictured(Layers.ALL).stream().flatMap(layer -> filesOf(layer).stream()),
                        Stream.of(SERVERS, COVERED, REGIONS, FAILURES, COSTS, SUMMARY))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private static List<Layer> pictured(List<Layer> layers) {
        return layers.stream()
                .filter(layer -> layer.equals(Layers.PROBABILITY)
                        || (layer.equals(Layers.BEST_SERVER) && Layers.areOnCarriers(layers))
                        || !Layers.BASIC.contains(layer))
                .toList();
    }

    private static List<String> filesOf(Layer layer) {
        String stem = layer.equals(Layers.PROBABILITY) ? "coverage" : layer.name();
        return PICTURE.stream().map(ending -> stem + ending).toList();
    }

    /**
     * Writes the map in those of these formats that it has no {@linkplain Format#obstacleIn obstacle} to, then
     * regions.csv if its scenario has regions, failures.csv if any pixel failed, costs.csv, and last summary.json.
     *
     * @return the files, in that order
     * @throws UncheckedIOException if one cannot be written
     */
    public static List<Path> write(CoverageMap map, Path folder, Set<Format> formats) {
        Reports reports = new Reports(map, folder, formats);
        reports.formats.forEach(reports::plan);
        reports.writePlanned();
        reports.regions.ifPresent(table -> table.write(reports.outputs.claim(REGIONS)));
        if (map.summary().failed() > 0) {
            FailuresCsv.write(map, reports.outputs.claim(FAILURES));
        } else if (map.summary().resumed() > 0) {
            WholeFile.delete(folder.resolve(FAILURES));
        }
        CostsCsv.write(map, reports.outputs.claim(COSTS));
        SummaryJson.write(map, reports.totals, reports.outputs.claim(SUMMARY));
        return reports.outputs.written();
    }

    private void plan(Format format) {
        List<Layer> layers = pictured(Layers.named(map.layers()));
        Path file = outputs.claim(format.fileName());
        switch (format) {
            case CSV -> {
                Path byCell = outputs.claim(SERVERS);
                tables.add(() -> PixelsCsv.write(map, file));
                counts.add(() -> views.servers().write(byCell));
            }
            case TIF -> tables.add(() -> GeoTiff.write(map, layout, file));
            case PNG -> layers.forEach(layer -> planPicture(layer, file));
            case KMZ -> pictures.add(() -> Kmz.write(map, layers, views::overlay, layout, file));
            case GEOJSON -> {
                Path covered = outputs.claim(COVERED);
                counts.add(() -> PatchFiles.writeHoles(views.pixels().open(), layout, file));
                counts.add(() -> PatchFiles.writeCovered(views.pixels().covered(), layout, covered));
            }
            case HTML ->
                counts.add(() -> ReportHtml.write(map, layers, views::sheet, views.servers(), totals, regions, file));
        }
    }

    /** The tables use all cores. The pictures use one, or several of them would be in the heap at once. */
    private void writePlanned() {
        CompletableFuture<Void> tablesDone = CompletableFuture.runAsync(
                () -> tables.forEach(Runnable::run), task -> new Thread(task, "campo-tables").start());
        try {
            pictures.forEach(Runnable::run);
            counts.forEach(Runnable::run);
        } finally {
            tablesDone.exceptionally(thrownBelow -> null).join();
        }
        try {
            tablesDone.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void planPicture(Layer layer, Path ofProbability) {
        Path file = layer.equals(Layers.PROBABILITY)
                ? ofProbability
                : outputs.claim(filesOf(layer).get(0));
        pictures.add(() -> WholeFile.write(file, out -> out.write(views.sheet(layer))));
        planText(filesOf(layer).get(1), MapPicture.worldFile(map.scenario().site(), layout));
        layout.crs()
                .ifPresent(crs -> planText(
                        filesOf(layer).get(2), "<PAMDataset><SRS>" + Crs.of(crs).code() + "</SRS></PAMDataset>\n"));
    }

    private void planText(String name, String text) {
        Path file = outputs.claim(name);
        pictures.add(() -> WholeFile.writeText(file, text));
    }
}
