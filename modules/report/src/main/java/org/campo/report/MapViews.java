package org.campo.report;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.internal.layer.Layer;
import org.campo.report.internal.CoveredPixels;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.gis.Kmz;
import org.campo.report.internal.picture.MapPicture;
import org.campo.report.internal.picture.Overlay;
import org.campo.site.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The pictures and counts that some formats need of a map, each made once, on one thread. Reading the pixels is most of
 * their cost, so a layer's pictures share one reading, and the counts join the first.
 */
final class MapViews {
    private final CoverageMap map;
    private final Layout layout;
    private final Set<Format> formats;
    private final Map<Layer, byte[]> sheets = new HashMap<>();
    private final Map<Layer, Kmz.Pictures> overlays = new HashMap<>();
    private final @Nullable CellAreas servers;
    private final @Nullable CoveredPixels pixels;
    private boolean counted;

    MapViews(CoverageMap map, Layout layout, Set<Format> formats) {
        this.map = map;
        this.layout = layout;
        this.formats = formats;
        servers = formats.contains(Format.CSV) || formats.contains(Format.HTML) ? new CellAreas() : null;
        pixels = formats.contains(Format.GEOJSON) || map.scenario().census().isPresent()
                ? new CoveredPixels(layout.raster().orElseThrow())
                : null;
    }

    /** The layer with its title and legend, as a PNG. */
    byte[] sheet(Layer layer) {
        draw(layer);
        return Objects.requireNonNull(sheets.get(layer));
    }

    Kmz.Pictures overlay(Layer layer) {
        draw(layer);
        return Objects.requireNonNull(overlays.get(layer));
    }

    ResultTable servers() {
        finishCounts();
        return Objects.requireNonNull(servers).table(layout);
    }

    CoveredPixels pixels() {
        finishCounts();
        return Objects.requireNonNull(pixels);
    }

    private void draw(Layer layer) {
        if (sheets.containsKey(layer) || overlays.containsKey(layer)) {
            return;
        }
        Overlay overlay = formats.contains(Format.KMZ) ? new Overlay(map, layer, layout, Kmz.MOST_DOTS) : null;
        Consumer<PixelResult> seen = pixel -> {
            if (!counted) {
                count(pixel);
            }
            if (overlay != null) {
                overlay.add(pixel);
            }
        };
        if (formats.contains(Format.PNG) || formats.contains(Format.HTML)) {
            sheets.put(layer, WholeFile.pngOf(MapPicture.draw(map, layer, seen)));
        } else {
            map.pixels().forEachOrdered(seen);
        }
        counted = true;
        if (overlay != null) {
            overlays.put(layer, Kmz.picturesOf(overlay, layout));
        }
    }

    private void finishCounts() {
        if (!counted) {
            map.pixels().forEachOrdered(this::count);
            counted = true;
        }
    }

    private void count(PixelResult pixel) {
        if (servers != null) {
            servers.add(pixel);
        }
        if (pixels != null) {
            pixels.add(pixel);
        }
    }
}
