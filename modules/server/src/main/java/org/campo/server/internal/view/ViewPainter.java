package org.campo.server.internal.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.campo.engine.PixelResult;
import org.campo.engine.Run;
import org.campo.engine.Status;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.report.internal.Json;
import org.campo.report.internal.WholeFile;
import org.campo.site.Scenario;

/** Writes a {@link View} while its map is computed. */
public final class ViewPainter implements AutoCloseable {
    private final View view;
    private final Path folder;
    private final DotFile dots;
    private final Map<Layer, DotFile> layers = new LinkedHashMap<>();
    private final Map<Layer, SortedSet<Double>> held = new LinkedHashMap<>();
    private final long[] counts = new long[View.BINS];
    private boolean begun;
    private long painted;

    public ViewPainter(Scenario scenario, Path folder) {
        view = View.of(scenario);
        this.folder = folder;
        try {
            dots = new DotFile(folder.resolve(View.DOTS), View.DOT_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What was painted before is wiped, since the run may have dropped those pixels to compute them again. */
    private void begin(Run run) {
        try {
            dots.empty();
            for (Layer layer : Layers.named(run.layers())) {
                if (layer.isDiscrete()) {
                    held.put(layer, new TreeSet<>());
                }
                if (LayerTiles.needsFile(layer)) {
                    layers.put(layer, new DotFile(LayerTiles.fileOf(layer, folder), Float.BYTES));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        WholeFile.writeText(folder.resolve(View.DESCRIPTION), Json.of(view).toString());
        begun = true;
    }

    /** Paints the pixels that have come since the last call. */
    public void paint(Run run) {
        if (!begun) {
            begin(run);
        }
        run.storedFrom(painted).forEachOrdered(this::add);
        layers.values().forEach(DotFile::flush);
        for (int bin = 0; bin < View.BINS; bin++) {
            dots.at(bin).putLong(counts[bin]);
        }
        dots.flush();
    }

    private void add(PixelResult pixel) {
        long dot = view.dotAt(
                view.raster().columnOf(pixel.position()), view.raster().rowOf(pixel.position()));
        layers.forEach((layer, file) -> file.at(dot).putFloat((float) layer.shadeOf(pixel)));
        held.forEach((layer, numbers) -> list(layer, numbers, layer.numberIn(pixel)));
        View.encode(pixel, dots.at(dot));
        if (pixel.status() != Status.FAILED) {
            counts[(int) Math.ceil(pixel.probability() * (View.BINS - 1))]++;
        }
        painted++;
    }

    private void list(Layer layer, SortedSet<Double> numbers, double number) {
        if (!Double.isNaN(number) && numbers.add(number)) {
            WholeFile.writeText(
                    LayerTiles.listOf(layer, folder),
                    numbers.stream().map(one -> one + "\n").collect(Collectors.joining()));
        }
    }

    @Override
    public void close() {
        try (dots) {
            layers.values().forEach(DotFile::close);
        }
    }
}
