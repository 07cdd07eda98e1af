package org.campo.geo.internal.shape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.site.InputException;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Reads a Shapefile, as Esri's technical description of 1998 has it. Heights and measures are passed over. */
final class Shapefile {
    static final String SIGNATURE = "\0\0'\n";
    private static final int HEADER = 100;

    /** The files that go with the .shp. */
    @FunctionalInterface
    interface Parts {
        Optional<byte[]> endingIn(String ending) throws IOException;
    }

    private Shapefile() {}

    static Shapes read(String file, byte[] shp, Parts parts, Notes notes) throws IOException {
        if (shp.length < HEADER || !new String(shp, 0, 4, StandardCharsets.ISO_8859_1).equals(SIGNATURE)) {
            throw new InputException(file, "does not start as a Shapefile does");
        }
        Optional<Crs> crs = parts.endingIn(".prj")
                .map(prj -> Crs.described(new String(prj, StandardCharsets.UTF_8), file + ", its .prj"));
        if (crs.isEmpty()) {
            notes.warn(file, "has no .prj, so it is taken to be in degrees if it can be, and else in the map's system");
        }
        List<Long> starts = starts(file, ByteBuffer.wrap(shp), parts.endingIn(".shx"));
        Optional<byte[]> cpg = parts.endingIn(".cpg");
        Optional<Dbase> table =
                parts.endingIn(".dbf").map(dbf -> new Dbase(file + ", its .dbf", dbf, cpg, starts.size()));
        List<Feature> features = new ArrayList<>();
        long bytes = 0;
        for (int row = 0; row < starts.size(); row++) {
            String place = file + ", record " + (row + 1);
            try {
                int start = Math.toIntExact(starts.get(row));
                ByteBuffer record = ByteBuffer.wrap(shp)
                        .slice(start + 8, 2 * ByteBuffer.wrap(shp).getInt(start + 4));
                bytes += record.limit();
                if (bytes > shp.length) {
                    throw new InputException(place, "overlaps another; the .shx is damaged");
                }
                Geometry shape = shape(record.order(ByteOrder.LITTLE_ENDIAN), place);
                if (!shape.isEmpty() && !(table.isPresent() && table.get().isDeleted(row))) {
                    features.add(new Feature(
                            place, shape, table.isPresent() ? table.get().row(row) : Map.of()));
                }
            } catch (IndexOutOfBoundsException | ArithmeticException | IllegalArgumentException e) {
                throw new InputException(place, "is damaged or cut short", e);
            }
        }
        return new Shapes(file, features, crs);
    }

    /** The index has the last word, since an editor may leave a shape's old record in the file. */
    private static List<Long> starts(String file, ByteBuffer shp, Optional<byte[]> index) {
        if (2L * shp.getInt(24) > shp.limit()) {
            throw new InputException(file, "is cut short");
        }
        List<Long> starts = new ArrayList<>();
        if (index.isPresent()) {
            ByteBuffer shx = ByteBuffer.wrap(index.get());
            if (shx.limit() < HEADER || shx.getInt(24) < HEADER / 2 || 2L * shx.getInt(24) > shx.limit()) {
                throw new InputException(file, "its .shx is damaged or cut short");
            }
            for (int at = HEADER; at + 8 <= 2L * shx.getInt(24); at += 8) {
                starts.add(2L * shx.getInt(at));
            }
            return starts;
        }
        for (long at = HEADER; at + 8 <= shp.limit(); at += 8 + 2 * Integer.toUnsignedLong(shp.getInt((int) at + 4))) {
            starts.add(at);
        }
        return starts;
    }

    private static Geometry shape(ByteBuffer record, String place) {
        int type = record.getInt(0);
        return switch (type) {
            case 0 -> Geometries.FACTORY.createPoint();
            case 1, 11, 21 ->
                Geometries.FACTORY.createPoint(points(record, 4, 0, 1, place).get(0));
            case 8, 18, 28 ->
                Geometries.FACTORY.createMultiPointFromCoords(
                        points(record, 40, 0, record.getInt(36), place).toArray(Coordinate[]::new));
            case 3, 13, 23 ->
                Geometries.FACTORY.buildGeometry(parts(record, place).stream()
                        .map(line -> Geometries.line(line, place))
                        .toList());
            case 5, 15, 25 ->
                polygons(parts(record, place).stream()
                        .map(ring -> Geometries.ring(ring, place))
                        .toList());
            default ->
                throw new InputException(
                        place,
                        (type == 31 ? "is a MultiPatch" : "has the shape type " + type)
                                + "; expected points, lines or polygons");
        };
    }

    private static List<List<Coordinate>> parts(ByteBuffer record, String place) {
        int count = record.getInt(36);
        int first = Math.addExact(44, Math.multiplyExact(4, count));
        List<List<Coordinate>> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            int end = record.getInt(part + 1 < count ? 48 + 4 * part : 40);
            parts.add(points(record, first, record.getInt(44 + 4 * part), end, place));
        }
        return parts;
    }

    private static List<Coordinate> points(ByteBuffer record, int first, int from, int to, String place) {
        if (from < 0 || to < from || first + 16L * to > record.limit()) {
            throw new IndexOutOfBoundsException(to);
        }
        return IntStream.range(from, to)
                .mapToObj(i ->
                        Geometries.point(record.getDouble(first + 16 * i), record.getDouble(first + 16 * i + 8), place))
                .toList();
    }

    /**
     * Outer rings should run clockwise, but not every writer keeps to that. So a ring is a hole if the smallest ring
     * around it is an outer one.
     */
    private static Geometry polygons(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return Geometries.polygon(rings);
        }
        IdentityHashMap<LinearRing, Double> areas = new IdentityHashMap<>();
        STRtree index = new STRtree();
        for (LinearRing ring : rings) {
            areas.put(ring, Area.ofRing(ring.getCoordinates()));
            index.insert(ring.getEnvelopeInternal(), ring);
        }
        Comparator<LinearRing> bySize = Comparator.comparingDouble(ring -> areas.getOrDefault(ring, 0.0));
        IdentityHashMap<LinearRing, List<LinearRing>> byOuter = new IdentityHashMap<>();
        for (LinearRing ring : rings.stream().sorted(bySize.reversed()).toList()) {
            List<?> near = index.query(ring.getEnvelopeInternal());
            near.stream()
                    .map(LinearRing.class::cast)
                    .filter(other -> bySize.compare(other, ring) > 0 && surrounds(other, ring))
                    .min(bySize)
                    .map(byOuter::get)
                    .orElseGet(() -> byOuter.computeIfAbsent(ring, any -> new ArrayList<>()))
                    .add(ring);
        }
        return Geometries.FACTORY.buildGeometry(rings.stream()
                .flatMap(ring -> Optional.ofNullable(byOuter.get(ring)).stream())
                .map(Geometries::polygon)
                .toList());
    }

    private static boolean surrounds(LinearRing outer, LinearRing inner) {
        return outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())
                && IntStream.range(0, inner.getNumPoints())
                                .map(i -> PointLocation.locateInRing(inner.getCoordinateN(i), outer.getCoordinates()))
                                .filter(location -> location != Location.BOUNDARY)
                                .findFirst()
                                .orElse(Location.INTERIOR)
                        == Location.INTERIOR;
    }
}
