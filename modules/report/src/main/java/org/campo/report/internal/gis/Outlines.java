package org.campo.report.internal.gis;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.shape.Antimeridian;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;

/** Writes the rings of {@link Patches} as GeoJSON geometries: in degrees, if the map is placed on the earth. */
final class Outlines {
    /**
     * An edge that is straight on the map is curved in degrees, and its chord could cut a neighbouring ring. Over this
     * length they part by about 0.1 m.
     */
    private static final double LONGEST_EDGE_M = 2000;

    private static final int LONGEST_EDGE_PIXELS = 1000;

    private final Raster raster;
    private final UnaryOperator<Position> placed;
    private final int longestEdge;
    private final double stepsPerUnit;
    private final boolean mayNeedCutting;

    Outlines(Layout layout) {
        raster = layout.raster().orElseThrow();
        Optional<Crs> crs = layout.crs().map(Crs::of);
        placed = crs.map(Crs::toDegrees).orElse(UnaryOperator.identity());
        double pixelM = 1000 * Math.sqrt(layout.pixelKm2());
        longestEdge = crs.isEmpty()
                ? Math.max(raster.columns(), raster.rows())
                : (int) Math.max(1, Math.min(LONGEST_EDGE_PIXELS, LONGEST_EDGE_M / pixelM));
        stepsPerUnit = pixelM < 1 ? 1e10 : 1e7;
        int[] frame = {0, 0, raster.columns(), 0, raster.columns(), raster.rows(), 0, raster.rows()};
        mayNeedCutting = crs.isPresent() && Antimeridian.mayCross(onMap(frame), placed);
    }

    void write(List<int[]> rings, Writer out) throws IOException {
        if (!mayNeedCutting) {
            out.write("{\"type\":\"Polygon\",\"coordinates\":");
            writeList(rings, ring -> writeRing(onMap(ring).stream().map(placed).toList(), out), out);
        } else {
            List<List<List<Position>>> parts =
                    Antimeridian.cut(rings.stream().map(this::onMap).toList(), placed);
            Item<List<List<Position>>> polygon = part -> writeList(part, ring -> writeRing(ring, out), out);
            if (parts.size() == 1) {
                out.write("{\"type\":\"Polygon\",\"coordinates\":");
                polygon.write(parts.get(0));
            } else {
                out.write("{\"type\":\"MultiPolygon\",\"coordinates\":");
                writeList(parts, polygon, out);
            }
        }
        out.write('}');
    }

    /** Closed, and the other way round, as RFC 7946 has an outer ring run anticlockwise. */
    private List<Position> onMap(int[] corners) {
        List<Position> ring = new ArrayList<>();
        int column = corners[0];
        int row = corners[1];
        ring.add(cornerAt(column, row));
        for (int next = corners.length - 2; next >= 0; next -= 2) {
            while (column != corners[next] || row != corners[next + 1]) {
                column += Math.max(-longestEdge, Math.min(longestEdge, corners[next] - column));
                row += Math.max(-longestEdge, Math.min(longestEdge, corners[next + 1] - row));
                ring.add(cornerAt(column, row));
            }
        }
        return ring;
    }

    private Position cornerAt(int column, int row) {
        return new Position(raster.west() + column * raster.pixelWidth(), raster.north() - row * raster.pixelHeight());
    }

    private void writeRing(List<Position> ring, Writer out) throws IOException {
        writeList(ring, point -> out.write("[" + text(point.x()) + "," + text(point.y()) + "]"), out);
    }

    private String text(double coordinate) {
        return NumberOutput.toString(Math.rint(coordinate * stepsPerUnit) / stepsPerUnit, true);
    }

    private interface Item<T> {
        void write(T item) throws IOException;
    }

    private static <T> void writeList(List<T> items, Item<T> each, Writer out) throws IOException {
        out.write('[');
        for (int i = 0; i < items.size(); i++) {
            out.write(i == 0 ? "" : ",");
            each.write(items.get(i));
        }
        out.write(']');
    }
}
