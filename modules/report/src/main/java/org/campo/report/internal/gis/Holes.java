package org.campo.report.internal.gis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.campo.engine.CoverageMap;
import org.campo.engine.Status;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.shape.Antimeridian;
import org.campo.report.internal.Json;
import org.campo.report.internal.WholeFile;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;

/** The patches of pixels that are not covered, as GeoJSON polygons from the largest down. A failed pixel is no hole. */
public final class Holes {
    /** They take three bits of heap each. */
    public static final long MOST_PIXELS = 200_000_000;

    private static final int MOST_HOLES = 1000;
    // East, south, west and north, in columns and rows.
    private static final int[] ACROSS = {1, 0, -1, 0};
    private static final int[] DOWN = {0, 1, 0, -1};

    private final Raster raster;
    private final int columns;
    private final BitSet patch = new BitSet();

    private record Hole(int first, long pixels) {}

    private Holes(Raster raster) {
        this.raster = raster;
        columns = raster.columns();
    }

    public static void write(CoverageMap map, Layout layout, Path file) {
        Raster raster = layout.raster().orElseThrow();
        BitSet open = new BitSet();
        map.pixels()
                .filter(pixel -> pixel.status() != Status.FAILED && !pixel.covered())
                .forEachOrdered(pixel -> open.set(
                        raster.rowOf(pixel.position()) * raster.columns() + raster.columnOf(pixel.position())));
        Holes holes = new Holes(raster);
        Optional<UnaryOperator<Position>> toDegrees =
                layout.crs().map(code -> Crs.of(code).toDegrees());
        List<Hole> largest = holes.largest((BitSet) open.clone());
        WholeFile.write(file, out -> {
            out.write("{\"type\": \"FeatureCollection\", \"features\": [".getBytes(StandardCharsets.UTF_8));
            for (int rank = 0; rank < largest.size(); rank++) {
                Hole hole = largest.get(rank);
                ObjectNode feature = Json.object().put("type", "Feature");
                feature.putObject("properties")
                        .put("rank", rank + 1)
                        .put("pixels", hole.pixels)
                        .put("area_km2", hole.pixels * layout.pixelKm2());
                List<List<Position>> rings = holes.rings(open, hole.first);
                describe(
                        toDegrees.map(place -> Antimeridian.cut(rings, place)).orElse(List.of(rings)),
                        feature.putObject("geometry"));
                out.write(((rank == 0 ? "\n" : ",\n") + feature).getBytes(StandardCharsets.UTF_8));
            }
            out.write("\n]}\n".getBytes(StandardCharsets.UTF_8));
        });
    }

    private static void describe(List<List<List<Position>>> parts, ObjectNode geometry) {
        ArrayNode all = geometry.put("type", parts.size() == 1 ? "Polygon" : "MultiPolygon")
                .putArray("coordinates");
        for (List<List<Position>> part : parts) {
            ArrayNode rings = parts.size() == 1 ? all : all.addArray();
            for (List<Position> ring : part) {
                ArrayNode points = rings.addArray();
                ring.forEach(point ->
                        points.addArray().add(Math.rint(point.x() * 1e7) / 1e7).add(Math.rint(point.y() * 1e7) / 1e7));
            }
        }
    }

    private List<Hole> largest(BitSet left) {
        Comparator<Hole> bySize = Comparator.comparingLong(Hole::pixels).thenComparingInt(hole -> -hole.first);
        PriorityQueue<Hole> kept = new PriorityQueue<>(bySize);
        for (int first = left.nextSetBit(0); first >= 0; first = left.nextSetBit(first)) {
            kept.add(new Hole(first, take(left, first)));
            if (kept.size() > MOST_HOLES) {
                kept.remove();
            }
        }
        return kept.stream().sorted(bySize.reversed()).toList();
    }

    /** Moves the pixels that join a seed by their sides into {@link #patch}, run by run, and counts them. */
    private long take(BitSet from, int seed) {
        long count = 0;
        for (Deque<Integer> seeds = new ArrayDeque<>(List.of(seed)); !seeds.isEmpty(); ) {
            int at = seeds.remove();
            int start = at;
            int end = at;
            while (from.get(at) && start % columns > 0 && from.get(start - 1)) {
                start--;
            }
            while (end < (at / columns + 1) * columns && from.get(end)) {
                end++;
            }
            from.clear(start, end);
            patch.set(start, end);
            count += end - start;
            for (int shift : new int[] {-columns, columns}) {
                for (int next = start + shift; next >= 0 && next < end + shift; next++) {
                    if (from.get(next) && (next == start + shift || !from.get(next - 1))) {
                        seeds.add(next);
                    }
                }
            }
        }
        return count;
    }

    /** The outer ring, anticlockwise, and then the inner ones. Each has a pixel's top edge to start from. */
    private List<List<Position>> rings(BitSet open, int first) {
        patch.clear();
        take(open, first);
        Set<Integer> topsDone = new HashSet<>();
        List<List<Position>> rings = new ArrayList<>();
        patch.stream()
                .filter(at -> !holds(at % columns, at / columns - 1) && !topsDone.contains(at))
                .forEachOrdered(at -> rings.add(ring(at % columns, at / columns, topsDone)));
        return rings;
    }

    /** Walks the corners with the patch on its right. It turns left where it can, so that no ring touches itself. */
    private List<Position> ring(int startColumn, int startRow, Set<Integer> topsDone) {
        List<Position> corners = new ArrayList<>();
        int column = startColumn;
        int row = startRow;
        int heading = 0;
        do {
            if (heading == 0) {
                topsDone.add(row * columns + column);
            }
            column += ACROSS[heading];
            row += DOWN[heading];
            int left = (heading + 3) % 4;
            int next = isOnTheRight(column, row, left)
                    ? left
                    : isOnTheRight(column, row, heading) ? heading : (heading + 1) % 4;
            if (next != heading) {
                corners.add(new Position(
                        raster.west() + column * raster.pixelWidth(), raster.north() - row * raster.pixelHeight()));
            }
            heading = next;
        } while (column != startColumn || row != startRow || heading != 0);
        corners.add(corners.get(0));
        Collections.reverse(corners);
        return corners;
    }

    private boolean isOnTheRight(int column, int row, int heading) {
        return holds(column - (heading == 1 || heading == 2 ? 1 : 0), row - (heading >= 2 ? 1 : 0));
    }

    private boolean holds(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && patch.get(row * columns + column);
    }
}
