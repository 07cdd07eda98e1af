package org.campo.report.internal.gis;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.campo.engine.CoverageMap;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.picture.MapPicture;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;

/** A map for Google Earth: its picture, warped to latitude and longitude. */
public final class Kmz {
    private static final int MOST_DOTS = 2048;
    private static final int LEAST_DOTS = 512;
    /** The warp is exact at every so many dots of a row, and straight between them. */
    private static final int STRIDE = 32;

    private Kmz() {}

    public static void write(CoverageMap map, Layout layout, Path file) {
        Raster raster = layout.raster().orElseThrow();
        Crs crs = Crs.of(layout.crs().orElseThrow());
        Rectangle2D box = degreesAround(raster, crs.toDegrees());
        BufferedImage warped = warp(MapPicture.bare(map, layout, MOST_DOTS), raster, box, crs.fromDegrees());
        String kml = """
                <?xml version="1.0" encoding="UTF-8"?>
                <kml xmlns="http://www.opengis.net/kml/2.2">
                  <GroundOverlay>
                    <name>%s</name>
                    <description>%s Yellow and green are covered; blue and purple are not.</description>
                    <color>b4ffffff</color>
                    <Icon><href>coverage.png</href></Icon>
                    <LatLonBox><north>%s</north><south>%s</south><east>%s</east><west>%s</west></LatLonBox>
                  </GroundOverlay>
                </kml>
                """.formatted(
                        asText(map.scenario().name()),
                        asText(MapPicture.caption(map)),
                        Numbers.plain(box.getMaxY()),
                        Numbers.plain(box.getMinY()),
                        Numbers.plain(box.getMaxX()),
                        Numbers.plain(box.getMinX()));
        WholeFile.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry("doc.kml"));
                zip.write(kml.getBytes(StandardCharsets.UTF_8));
                zip.putNextEntry(new ZipEntry("coverage.png"));
                zip.write(WholeFile.pngOf(warped));
            }
        });
    }

    /** Viewers read markup even after XML has been unescaped, so its brackets are replaced too. */
    private static String asText(String text) {
        return StringEscapeUtils.escapeXml10(
                Words.printable(text).replace('<', '‹').replace('>', '›'));
    }

    private static Rectangle2D degreesAround(Raster raster, UnaryOperator<Position> toDegrees) {
        Position middle = toDegrees.apply(raster.centreOf(raster.columns() / 2, raster.rows() / 2));
        Rectangle2D box = new Rectangle2D.Double(middle.x(), middle.y(), 0, 0);
        for (int i = 0; i < 81; i++) {
            Position point = toDegrees.apply(new Position(
                    raster.west() + (raster.east() - raster.west()) * (i % 9) / 8,
                    raster.south() + (raster.north() - raster.south()) * Math.floorDiv(i, 9) / 8));
            box.add(middle.x() + Math.IEEEremainder(point.x() - middle.x(), 360), point.y());
        }
        return box;
    }

    private static BufferedImage warp(
            BufferedImage flat, Raster raster, Rectangle2D box, UnaryOperator<Position> fromDegrees) {
        int side = Math.min(MOST_DOTS, Math.max(LEAST_DOTS, 2 * Math.max(flat.getWidth(), flat.getHeight())))
                / STRIDE
                * STRIDE;
        BufferedImage warped = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        int[] source = dotsOf(flat);
        int[] target = dotsOf(warped);
        for (int row = 0; row < side; row++) {
            double latitude = box.getMaxY() - box.getHeight() * (row + 0.5) / side;
            List<Position> knots = IntStream.rangeClosed(0, side / STRIDE)
                    .mapToObj(knot -> fromDegrees.apply(
                            new Position(box.getX() + box.getWidth() * knot * STRIDE / side, latitude)))
                    .toList();
            for (int column = 0; column < side; column++) {
                Position from = knots.get(column / STRIDE);
                Position to = knots.get(column / STRIDE + 1);
                double share = (column % STRIDE + 0.5) / STRIDE;
                double across =
                        (from.x() + share * (to.x() - from.x()) - raster.west()) / (raster.east() - raster.west());
                double down =
                        (raster.north() - from.y() - share * (to.y() - from.y())) / (raster.north() - raster.south());
                if (across >= 0 && across < 1 && down >= 0 && down < 1) {
                    int sourceRow = (int) (down * flat.getHeight());
                    target[row * side + column] =
                            source[sourceRow * flat.getWidth() + (int) (across * flat.getWidth())];
                }
            }
        }
        return warped;
    }

    private static int[] dotsOf(BufferedImage argb) {
        return ((DataBufferInt) argb.getRaster().getDataBuffer()).getData();
    }
}
