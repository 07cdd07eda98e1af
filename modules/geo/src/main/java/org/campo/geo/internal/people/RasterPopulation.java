package org.campo.geo.internal.people;

import java.awt.geom.Rectangle2D;
import java.util.function.UnaryOperator;
import org.campo.geo.internal.land.ProjectedRaster;
import org.campo.geo.internal.raster.Window;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.locationtech.jts.geom.Envelope;

/**
 * A raster with the people of each of its squares, who are shared among the map's pixels by the area that they have in
 * common. It is read a row at a time whenever it is needed.
 */
final class RasterPopulation implements Population {
    private static final int STEPS_ALONG_A_SIDE = 32;
    private static final int MOST_PARTS_ALONG_A_SIDE = 64;

    /** In pixels. Grids that coincide overlap by no more than this, from rounding. */
    private static final double SLIVER = 1e-6;

    private final ProjectedRaster source;
    private final Raster squares;
    private final MapGround ground;

    private interface Squares {
        void add(int column, int row, double people);
    }

    RasterPopulation(ProjectedRaster source, MapGround ground, Notes notes) {
        this.source = source;
        this.ground = ground;
        squares = source.values().raster();
        String file = source.values().file().toString();
        source.values()
                .unit()
                .filter(unit -> unit.matches("(?is).*(km|hectare|\\bha\\b|density).*"))
                .ifPresent(unit -> {
                    throw new InputException(
                            file,
                            "is in " + Words.quoted(unit) + "; expected the people in each square, and not a density");
                });
        long[] unusable = {0};
        boolean[] onMap = {false};
        UnaryOperator<Position> toMap = source.toMap();
        read(windowOver(ground.bounds()), (column, row, people) -> {
            if (!PEOPLE.contains(people)) {
                unusable[0]++;
            } else if (!onMap[0]) {
                spread(column, row, people, toMap, (place, home, part) -> onMap[0] |= place != MapGround.OUTSIDE);
            }
        });
        if (!onMap[0]) {
            Envelope extent = new Envelope(squares.west(), squares.east(), squares.south(), squares.north());
            throw Population.missesTheMap(
                    file,
                    MapGround.inWords(extent)
                            + source.own().map(own -> " in " + own.code()).orElse(""),
                    ground);
        }
        if (unusable[0] > 0) {
            notes.warn(
                    file,
                    "nobody is counted in " + Numbers.count(unusable[0], "square") + " of the map whose value is not "
                            + PEOPLE.inWords());
        }
    }

    @Override
    public void shareOut(Envelope wanted, Groups groups) {
        Window near = windowOver(wanted);
        UnaryOperator<Position> toMap = source.toMap();
        read(Window.of(squares), (column, row, people) -> {
            if (!PEOPLE.contains(people)) {
                return;
            }
            if (near.contains(column, row)) {
                spread(column, row, people, toMap, groups);
            } else {
                groups.add(MapGround.OUTSIDE, ProjectedRaster.BEYOND, people);
            }
        });
    }

    /** Passes over voids and zeros. */
    private void read(Window window, Squares inhabited) {
        int[] row = {window.row()};
        source.values().read(window, values -> {
            for (int at = 0; at < window.columns(); at++) {
                if (values[at] != 0 && Double.isFinite(values[at])) {
                    inhabited.add(window.column() + at, row[0], values[at]);
                }
            }
            row[0]++;
        });
    }

    private Window windowOver(Envelope box) {
        UnaryOperator<Position> fromMap = source.fromMap();
        Envelope reach = new Envelope();
        for (int across = 0; across <= STEPS_ALONG_A_SIDE; across++) {
            for (int up = 0; up <= STEPS_ALONG_A_SIDE; up++) {
                Position point = fromMap.apply(new Position(
                        box.getMinX() + box.getWidth() * across / STEPS_ALONG_A_SIDE,
                        box.getMinY() + box.getHeight() * up / STEPS_ALONG_A_SIDE));
                if (point.equals(ProjectedRaster.BEYOND)) {
                    return Window.of(squares);
                }
                reach.expandToInclude(point.x(), point.y());
            }
        }
        // An edge may bulge between two of those points.
        reach.expandBy(reach.getWidth() / STEPS_ALONG_A_SIDE, reach.getHeight() / STEPS_ALONG_A_SIDE);
        return source.windowOver(
                new Rectangle2D.Double(reach.getMinX(), reach.getMinY(), reach.getWidth(), reach.getHeight()));
    }

    /**
     * A square is a parallelogram on the map. One that is turned or sheared is cut into parts, each so small that an
     * upright box stands for it to an eighth of a pixel.
     */
    private void spread(int column, int row, double people, UnaryOperator<Position> toMap, Groups groups) {
        Position own = squares.centreOf(column, row);
        Position centre = toMap.apply(own);
        Position east = toMap.apply(new Position(own.x() + squares.pixelWidth() / 2, own.y()));
        Position north = toMap.apply(new Position(own.x(), own.y() + squares.pixelHeight() / 2));
        if (centre.equals(ProjectedRaster.BEYOND)
                || east.equals(ProjectedRaster.BEYOND)
                || north.equals(ProjectedRaster.BEYOND)) {
            groups.add(ground.placeAt(centre), centre, people);
            return;
        }
        Position across = new Position(2 * (east.x() - centre.x()), 2 * (east.y() - centre.y()));
        Position up = new Position(2 * (north.x() - centre.x()), 2 * (north.y() - centre.y()));
        double skewPixels = Math.max(
                Math.min(Math.abs(across.x()), Math.abs(up.x()))
                        / ground.raster().pixelWidth(),
                Math.min(Math.abs(across.y()), Math.abs(up.y()))
                        / ground.raster().pixelHeight());
        int parts = (int) Math.min(MOST_PARTS_ALONG_A_SIDE, 1 + 4 * skewPixels);
        double width = Math.max(Math.abs(across.x()), Math.abs(up.x())) / parts;
        double height = Math.max(Math.abs(across.y()), Math.abs(up.y())) / parts;
        for (int i = 0; i < parts; i++) {
            for (int j = 0; j < parts; j++) {
                double right = (i + 0.5) / parts - 0.5;
                double above = (j + 0.5) / parts - 0.5;
                Position middle = new Position(
                        centre.x() + right * across.x() + above * up.x(),
                        centre.y() + right * across.y() + above * up.y());
                overPixels(middle, width, height, people / (parts * parts), groups);
            }
        }
    }

    private void overPixels(Position middle, double width, double height, double people, Groups groups) {
        Raster raster = ground.raster();
        Span columns = Span.around((middle.x() - raster.west()) / raster.pixelWidth(), width / raster.pixelWidth());
        Span rows = Span.around((raster.north() - middle.y()) / raster.pixelHeight(), height / raster.pixelHeight());
        if (columns.length() == 0 || rows.length() == 0) {
            groups.add(ground.placeAt(middle), middle, people);
            return;
        }
        double density = people / (columns.length() * rows.length());
        Span columnsOn = columns.within(0, raster.columns());
        Span rowsOn = rows.within(0, raster.rows());
        for (int row = (int) rowsOn.from; row < rowsOn.to; row++) {
            Span down = rowsOn.within(row, row + 1);
            for (int column = (int) columnsOn.from; column < columnsOn.to; column++) {
                Span along = columnsOn.within(column, column + 1);
                Position home = new Position(
                        raster.west() + along.middle() * raster.pixelWidth(),
                        raster.north() - down.middle() * raster.pixelHeight());
                groups.add(ground.placeOf(column, row), home, density * along.length() * down.length());
            }
        }
        double beyond = columns.length() * rows.length() - columnsOn.length() * rowsOn.length();
        if (beyond > 0) {
            groups.add(MapGround.OUTSIDE, middle, density * beyond);
        }
    }

    /** A stretch of columns or of rows. */
    private record Span(double from, double to) {
        static Span around(double middle, double length) {
            return new Span(snapped(middle - length / 2), snapped(middle + length / 2));
        }

        private static double snapped(double edge) {
            return Math.abs(edge - Math.rint(edge)) < SLIVER ? Math.rint(edge) : edge;
        }

        Span within(double least, double most) {
            return new Span(Math.max(least, Math.min(from, most)), Math.max(least, Math.min(to, most)));
        }

        double length() {
            return to - from;
        }

        double middle() {
            return (from + to) / 2;
        }
    }
}
