package org.campo.outdoor.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.geo.internal.shape.Polygons;
import org.campo.geo.internal.shape.Shapes;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.ValueType;
import org.campo.site.Position;
import org.campo.site.Raster;

/** Reads the raster that a network is predicted on. */
public final class Area {
    public static final KeyGroup KEYS = new KeyGroup();
    private static final Key<List<Double>> BOUNDS = KEYS.of(
                    "bounds",
                    new ValueType.Tuple(Range.COORDINATE, "west", "south", "east", "north"),
                    "The edges of the map. They may be in degrees if Campo chose the UTM zone.")
            .byDefault("the cells, and 2 km or more around");
    private static final Key<String> POLYGON = KEYS.file(
            "polygon",
            "A GeoJSON, KML, KMZ, Shapefile or GeoPackage. Only the pixels whose centres lie in its polygons"
                    + " are computed.");
    private static final Key<String> LAYER =
            KEYS.text("layer", "The layer of `polygon`, if it is a GeoPackage or an archive with several.");
    private static final Key<Double> PIXEL_M = KEYS.number(
                    "pixel_m", Range.from(0.01, 1e6), "The side of a pixel, on the ground.")
            .byDefault("a round size for at most 250,000 pixels");

    private static final double LEAST_MARGIN_M = 2000;
    private static final double MARGIN_SHARE = 0.1;
    private static final double USUAL_PIXELS = 250_000;
    private static final double MOST_PIXELS = 1e10;
    private static final double FAR_M = 50_000;

    private final Section keys;
    private final MapFrame frame;

    private record Box(double west, double south, double east, double north) {
        static Box around(List<Position> points) {
            DoubleSummaryStatistics x = points.stream().mapToDouble(Position::x).summaryStatistics();
            DoubleSummaryStatistics y = points.stream().mapToDouble(Position::y).summaryStatistics();
            return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
        }

        Position middle() {
            return new Position((west + east) / 2, (south + north) / 2);
        }

        Box grown(double margin) {
            return new Box(west - margin, south - margin, east + margin, north + margin);
        }

        Box snapped(double width, double height) {
            return new Box(
                    Math.floor(west / width) * width, Math.floor(south / height) * height,
                    Math.ceil(east / width) * width, Math.ceil(north / height) * height);
        }

        boolean contains(Position point) {
            return point.x() >= west && point.x() <= east && point.y() >= south && point.y() <= north;
        }
    }

    public Area(Section keys, MapFrame frame) {
        this.keys = keys;
        this.frame = frame;
    }

    public AreaPixels pixels(List<Position> masts, Path scenario) {
        if (!keys.has(POLYGON)) {
            keys.warnOfUnused(List.of(LAYER));
            return new AreaPixels(around(masts, surroundings(masts)));
        }
        Path file = keys.file(POLYGON, scenario);
        Polygons outline = new Polygons(
                Shapes.read(file, keys.find(LAYER), keys.notes())
                        .onMap(frame.crs(), point -> frame.onMap(point, file.toString()), keys.notes()),
                file.toString());
        AreaPixels pixels = new AreaPixels(around(masts, Box.around(outline.corners())), outline);
        if (pixels.size() == 0) {
            throw keys.error(POLYGON, "holds no pixel's centre; use smaller pixels");
        }
        return pixels;
    }

    /** Stated bounds fix the north-west corner, and the raster grows south and east to whole pixels. */
    private Raster around(List<Position> masts, Box usual) {
        List<Double> bounds = keys.find(BOUNDS).orElse(List.of());
        boolean inDegrees =
                !bounds.isEmpty() && frame.isChosen() && bounds.stream().allMatch(edge -> Math.abs(edge) <= 360);
        Box box = bounds.isEmpty() ? usual : stated(bounds, inDegrees);
        LocalScale unit = frame.unitAt(box.middle(), keys.placeOf(BOUNDS));
        double unitM = Math.sqrt(unit.metresPerX() * unit.metresPerY());
        if (unit.metresPerX() != frame.metresPerUnit() || unit.metresPerY() != frame.metresPerUnit()) {
            keys.notes().assumed("metres_per_map_unit", List.of(unit.metresPerX(), unit.metresPerY()));
        }
        double usualM = roundStep(Math.sqrt((box.east - box.west) * (box.north - box.south) / USUAL_PIXELS) * unitM);
        double pixelM = keys.getOrAssume(PIXEL_M, usualM);
        double width = pixelM / unit.metresPerX();
        double height = pixelM / unit.metresPerY();
        if (bounds.isEmpty() || inDegrees) {
            box = box.snapped(width, height);
        }
        if (bounds.isEmpty()) {
            keys.assume(BOUNDS, List.of(box.west, box.south, box.east, box.north));
        }
        double columns = Math.max(1, Math.ceil((box.east - box.west) / width - 1e-6));
        double rows = Math.max(1, Math.ceil((box.north - box.south) / height - 1e-6));
        if (columns * rows > MOST_PIXELS || Math.max(columns, rows) > Integer.MAX_VALUE) {
            throw keys.error(
                    PIXEL_M,
                    "gives " + Numbers.count((long) columns) + " by " + Numbers.count((long) rows)
                            + " pixels; expected at most " + Numbers.count((long) MOST_PIXELS) + " in all");
        }
        if (masts.stream().noneMatch(box.grown(FAR_M / unitM)::contains)) {
            keys.warn(BOUNDS, "no cell is within 50 km of the area; the first is at " + Numbers.pair(masts.get(0)));
        }
        return new Raster(box.west, box.north, width, height, (int) columns, (int) rows);
    }

    private Box surroundings(List<Position> masts) {
        Box box = Box.around(masts);
        double extent = Math.max(box.east - box.west, box.north - box.south);
        LocalScale unit = frame.unitAt(box.middle(), keys.placeOf(BOUNDS));
        return box.grown(
                Math.max(LEAST_MARGIN_M / Math.min(unit.metresPerX(), unit.metresPerY()), MARGIN_SHARE * extent));
    }

    private Box stated(List<Double> bounds, boolean inDegrees) {
        Box box = new Box(bounds.get(0), bounds.get(1), bounds.get(2), bounds.get(3));
        double width = inDegrees ? Math.IEEEremainder(box.east - box.west, 360) : box.east - box.west;
        if (width <= 0 || box.north <= box.south) {
            String given = bounds.stream().map(Numbers::plain).collect(Collectors.joining(", "));
            throw keys.error(
                    BOUNDS,
                    "is [" + given + "]; expected [west, south, east, north], with west < east and south < north");
        }
        if (!inDegrees) {
            return box;
        }
        List<Position> outline = new ArrayList<>();
        for (double longitude : new double[] {box.west, box.west + width / 2, box.east}) {
            for (double latitude : new double[] {box.south, (box.south + box.north) / 2, box.north}) {
                outline.add(frame.onMap(new Position(longitude, latitude), keys.placeOf(BOUNDS)));
            }
        }
        return Box.around(outline);
    }

    /** The first of 1, 2, 5, 10, 20 and so on that is at least {@code length}. */
    private static double roundStep(double length) {
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(Math.max(length, 1))));
        return DoubleStream.of(1, 2, 5, 10)
                .map(digit -> digit * decade)
                .filter(step -> step >= length)
                .findFirst()
                .orElseThrow();
    }
}
