package org.campo.report.internal.gis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.campo.report.internal.Json;
import org.campo.report.internal.WholeFile;
import org.campo.site.Layout;
import org.campo.site.Raster;

/** Patches of pixels as GeoJSON, with a valid polygon for each. */
public final class PatchFiles {
    /** They take five bits of heap each. */
    public static final long MOST_PIXELS = 200_000_000;

    private static final int MOST_HOLES = 1000;

    /** A run of pixels adds at most four corners, and GDAL refuses a feature with some hundreds of thousands. */
    private static final int MOST_RUNS_IN_A_BAND = 50_000;

    private final Layout layout;
    private final Raster raster;
    private final Outlines outlines;
    private final Writer out;
    private long written;

    private record Hole(int first, long pixels) {}

    private PatchFiles(Layout layout, Writer out) {
        this.layout = layout;
        this.out = out;
        raster = layout.raster().orElseThrow();
        outlines = new Outlines(layout);
    }

    /** The largest patches, from the largest down. */
    public static void writeHoles(BitSet open, Layout layout, Path file) {
        write(layout, file, features -> features.addLargest(open));
    }

    /** Every patch, from north to south. A very ragged map is first cut into bands of rows. */
    public static void writeCovered(BitSet covered, Layout layout, Path file) {
        write(layout, file, features -> features.addAll(covered));
    }

    private static void write(Layout layout, Path file, WholeFile.Contents<PatchFiles> features) {
        WholeFile.write(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            out.write("{\"type\": \"FeatureCollection\", \"features\": [");
            features.writeTo(new PatchFiles(layout, out));
            out.write("\n]}\n");
            out.flush();
        });
    }

    private void addLargest(BitSet pixels) throws IOException {
        Comparator<Hole> bySize = Comparator.comparingLong(Hole::pixels).thenComparingInt(hole -> -hole.first);
        PriorityQueue<Hole> kept = new PriorityQueue<>(bySize);
        Patches patches = new Patches((BitSet) pixels.clone(), raster);
        for (int first = patches.next(); first >= 0; first = patches.next()) {
            kept.add(new Hole(first, patches.take(first)));
            if (kept.size() > MOST_HOLES) {
                kept.remove();
            }
        }
        patches = new Patches((BitSet) pixels.clone(), raster);
        for (Hole hole : kept.stream().sorted(bySize.reversed()).toList()) {
            add(Json.object().put("rank", written + 1), patches.take(hole.first), patches.rings());
        }
    }

    private void addAll(BitSet pixels) throws IOException {
        BitSet band = new BitSet();
        Patches patches = new Patches(band, raster);
        int runs = 0;
        for (int row = 0; row < raster.rows(); row++) {
            int start = row * raster.columns();
            BitSet inRow = pixels.get(start, start + raster.columns());
            for (int from = inRow.nextSetBit(0); from >= 0; from = inRow.nextSetBit(inRow.nextClearBit(from))) {
                band.set(start + from, start + inRow.nextClearBit(from));
                runs++;
            }
            if (runs >= MOST_RUNS_IN_A_BAND || row + 1 == raster.rows()) {
                for (int first = patches.next(); first >= 0; first = patches.next()) {
                    add(Json.object(), patches.take(first), patches.rings());
                }
                runs = 0;
            }
        }
    }

    private void add(ObjectNode properties, long pixels, List<int[]> rings) throws IOException {
        properties.put("pixels", pixels).put("area_km2", pixels * layout.pixelKm2());
        out.write(written++ == 0 ? "\n" : ",\n");
        out.write("{\"type\":\"Feature\",\"properties\":" + properties + ",\"geometry\":");
        outlines.write(rings, out);
        out.write('}');
    }
}
