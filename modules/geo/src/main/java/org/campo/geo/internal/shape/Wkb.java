package org.campo.geo.internal.shape;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.campo.site.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a geometry in well-known binary (ISO 19125). JTS's own reader has no limit on nesting, and mends damaged rings
 * in silence.
 */
final class Wkb {
    private static final int MOST_NESTING = 20;

    private final ByteBuffer bytes;
    private final String place;

    private Wkb(ByteBuffer bytes, String place) {
        this.bytes = bytes;
        this.place = place;
    }

    static Geometry read(ByteBuffer bytes, String place) {
        try {
            return new Wkb(bytes, place).geometry(0);
        } catch (BufferUnderflowException e) {
            throw new InputException(place, "its geometry is cut short", e);
        }
    }

    private Geometry geometry(int depth) {
        if (depth > MOST_NESTING) {
            throw new InputException(place, "its geometry is nested over " + MOST_NESTING + " deep");
        }
        int type = bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .getInt();
        // A height or a measure adds thousands to the type, or in older files sets one of its two highest bits.
        int iso = type & 0x3FFF_FFFF;
        int further = Integer.bitCount(type >>> 30) + Integer.bitCount(iso / 1000);
        Supplier<List<Coordinate>> points = () -> counted(() -> point(further));
        return switch (iso < 4000 ? iso % 1000 : 0) {
            case 1 ->
                isEmptyPoint(further)
                        ? Geometries.FACTORY.createPoint()
                        : Geometries.FACTORY.createPoint(point(further));
            case 2 -> {
                List<Coordinate> line = points.get();
                yield line.isEmpty() ? Geometries.FACTORY.createLineString() : Geometries.line(line, place);
            }
            case 3 -> Geometries.polygon(counted(() -> Geometries.ring(points.get(), place)));
            case 4, 5, 6, 7 -> Geometries.FACTORY.buildGeometry(counted(() -> geometry(depth + 1)));
            default ->
                throw new InputException(
                        place,
                        "has curves or surfaces (type " + iso
                                + "); straighten them with ogr2ogr -nlt CONVERT_TO_LINEAR");
        };
    }

    private <T> List<T> counted(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (long left = Integer.toUnsignedLong(bytes.getInt()); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    /** Passes over a point whose coordinates are not numbers. */
    private boolean isEmptyPoint(int further) {
        boolean empty = Double.isNaN(bytes.slice().order(bytes.order()).getDouble());
        skip(empty ? 2 + further : 0);
        return empty;
    }

    private Coordinate point(int further) {
        Coordinate point = Geometries.point(bytes.getDouble(), bytes.getDouble(), place);
        skip(further);
        return point;
    }

    private void skip(int numbers) {
        bytes.get(new byte[numbers * Double.BYTES]);
    }
}
