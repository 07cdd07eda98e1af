package org.campo.report.internal.gis;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.campo.engine.CoverageMap;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.picture.MapPicture;
import org.campo.report.internal.picture.Overlay;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;

/** A map for Google Earth: its pictures, warped to latitude and longitude. */
public final class Kmz {
    /** On a side of a picture. */
    public static final int MOST_DOTS = 2048;

    private static final int LEAST_DOTS = 512;
    /** The warp is exact at every so many dots of a row, and straight between them. */
    private static final int STRIDE = 32;

    private static final String FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2">
            %s</kml>
            """;
    private static final String PROBABILITY = """
              <GroundOverlay>
                <name>%s</name>
                <description>%s Yellow and green are covered; blue and purple are not.</description>
                <color>b4ffffff</color>
                <Icon><href>coverage.png</href></Icon>
                %s
              </GroundOverlay>
            """;
    private static final String FURTHER = """
              <Folder>
                <name>%1$s</name>
                <visibility>0</visibility>
                <description>%2$s</description>
                <GroundOverlay>
                  <name>%3$s</name>
                  <visibility>0</visibility>
                  <color>b4ffffff</color>
                  <Icon><href>%3$s.png</href></Icon>
                  %4$s
                </GroundOverlay>
                <ScreenOverlay>
                  <name>Legend</name>
                  <visibility>0</visibility>
                  <Icon><href>%3$s-legend.png</href></Icon>
                  <overlayXY x="0" y="1" xunits="fraction" yunits="fraction"/>
                  <screenXY x="0" y="1" xunits="fraction" yunits="fraction"/>
                </ScreenOverlay>
              </Folder>
            """;

    /** A layer's pixels and its legend, as PNG files. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Pictures(byte[] pixels, byte[] legend) {}

    private Kmz() {}

    public static Pictures picturesOf(Overlay overlay, Layout layout) {
        BufferedImage warped = warp(
                overlay.pixels(),
                layout.raster().orElseThrow(),
                degreesAround(layout),
                crsOf(layout).fromDegrees());
        return new Pictures(WholeFile.pngOf(warped), WholeFile.pngOf(overlay.legend()));
    }

    private static Crs crsOf(Layout layout) {
        return Crs.of(layout.crs().orElseThrow());
    }

    /** The first layer is the probability, and is shown. Each further one is a folder to switch on, with its legend. */
    public static void write(
            CoverageMap map, List<Layer> layers, Function<Layer, Pictures> pictures, Layout layout, Path file) {
        Rectangle2D box = degreesAround(layout);
        WholeFile.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                add(zip, "doc.kml", kmlOf(map, layers, box).getBytes(StandardCharsets.UTF_8));
                for (Layer layer : layers) {
                    byte[] png = pictures.apply(layer).pixels();
                    if (layer.equals(Layers.PROBABILITY)) {
                        add(zip, "coverage.png", png);
                    } else {
                        add(zip, layer.name() + ".png", png);
                        add(
                                zip,
                                layer.name() + "-legend.png",
                                pictures.apply(layer).legend());
                    }
                }
            }
        });
    }

    private static void add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes);
    }

    private static String kmlOf(CoverageMap map, List<Layer> layers, Rectangle2D box) {
        String name = asText(map.scenario().name());
        String place = "<LatLonBox><north>%s</north><south>%s</south><east>%s</east><west>%s</west></LatLonBox>"
                .formatted(
                        Numbers.plain(box.getMaxY()),
                        Numbers.plain(box.getMinY()),
                        Numbers.plain(box.getMaxX()),
                        Numbers.plain(box.getMinX()));
        String shown = PROBABILITY.formatted(name, asText(MapPicture.caption(map)), place);
        String further = layers.stream()
                .skip(1)
                .map(layer -> FURTHER.formatted(
                        asText(layer.title()), asText(MapPicture.caption(map, layer)), layer.name(), place))
                .collect(Collectors.joining());
        return FILE.formatted(
                further.isEmpty()
                        ? shown
                        : "<Document><name>" + name + "</name>\n" + shown + further + "</Document>\n");
    }

    /** Viewers read markup even after XML has been unescaped, so its brackets are replaced too. */
    private static String asText(String text) {
        return StringEscapeUtils.escapeXml10(
                Words.printable(text).replace('<', '‹').replace('>', '›'));
    }

    private static Rectangle2D degreesAround(Layout layout) {
        Raster raster = layout.raster().orElseThrow();
        UnaryOperator<Position> toDegrees = crsOf(layout).toDegrees();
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
