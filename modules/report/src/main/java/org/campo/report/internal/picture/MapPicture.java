package org.campo.report.internal.picture;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.Summary;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.Palette;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.internal.CriterionText;
import org.campo.site.Layout;
import org.campo.site.Site;

/** Draws a coverage map on a sheet, with its title, legend, scale bar and masts. */
public final class MapPicture {
    private static final Rectangle2D ROOM = new Rectangle2D.Double(90, 84, 1200, 1000);
    private static final int BOTTOM = 76;
    private static final int GAP = 36;
    private static final int LEAST_MAP_WIDTH = 560;

    private MapPicture() {}

    /** Tells {@code seen} of each pixel in turn. */
    public static BufferedImage draw(CoverageMap map, Layer layer, Consumer<PixelResult> seen) {
        Viewport view = Viewport.of(map.scenario().site(), ROOM);
        List<String> caption = linesOf(caption(map, layer));
        double left = ROOM.getX();
        double legendLeft = left + Math.max(view.box().getWidth(), LEAST_MAP_WIDTH) + GAP;
        double captionWidth =
                caption.stream().mapToDouble(Canvas::widthOf).max().orElseThrow();
        double width = Math.max(legendLeft + Legend.WIDTH, left + captionWidth) + GAP;
        Canvas canvas =
                new Canvas((int) width, (int) (ROOM.getY() + Math.max(view.box().getHeight() + BOTTOM, Legend.HEIGHT)));
        Shading shading = Shading.of(layer, map);
        Legend legend = new Legend(shading, map.summary(), canvas, legendLeft, ROOM.getY());

        legend.draw(layer.title(), MapBody.paint(canvas, view, map, shading, seen.andThen(legend::count)));
        if (!view.layout().openings().isEmpty()) {
            legend.drawPlanKey();
        }
        boolean twoLines = caption.size() > 1;
        canvas.heading(Words.printable(map.scenario().name()), 24, left, twoLines ? 32 : 40, width - left - GAP);
        for (int line = 0; line < caption.size(); line++) {
            canvas.text(caption.get(line), left, twoLines ? 54 + 19 * line : 66, Canvas.LEFT, Canvas.FAINT);
        }
        Rulers.drawEdges(canvas, view);
        double footer = view.box().getMaxY() + 56;
        Rulers.drawScaleBar(canvas, view, left, footer);
        view.layout().crs().ifPresent(crs -> canvas.text(crs, legendLeft - GAP, footer, Canvas.RIGHT, Canvas.FAINT));
        return canvas.finish();
    }

    /** One line, or two of about one length. */
    private static List<String> linesOf(String caption) {
        int cut = caption.indexOf(' ', caption.length() / 2);
        return Canvas.widthOf(caption) <= ROOM.getWidth() || cut < 0
                ? List.of(caption)
                : List.of(caption.substring(0, cut), caption.substring(cut + 1));
    }

    /** Places the whole sheet: the size of a dot, and the centre of the top left one. */
    public static String worldFile(Site site, Layout layout) {
        Viewport view = Viewport.of(site, layout, ROOM);
        double width = view.ground().getWidth() / view.box().getWidth();
        double height = view.ground().getHeight() / view.box().getHeight();
        return DoubleStream.of(
                        width,
                        0,
                        0,
                        -height,
                        view.ground().getMinX() - (ROOM.getX() - 0.5) * width,
                        view.ground().getMaxY() + (ROOM.getY() - 0.5) * height)
                .mapToObj(Numbers::plain)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    public static String caption(CoverageMap map, Layer layer) {
        return Layers.colouring(layer).equals(Layers.PROBABILITY) ? caption(map) : layer.meaning();
    }

    public static String caption(CoverageMap map) {
        Settings settings = map.settings();
        Summary summary = map.summary();
        String test = CriterionText.inWords(map.scenario(), settings).replace('-', '−');
        String share = Numbers.percent(summary.covered(), summary.pixels() - summary.failed()) + " of the pixels";
        return settings.method() == Method.MEAN
                ? "With no fading, " + test + " in " + share + "."
                : "The chance that " + test + ". It is above " + Palette.percent(settings.probability()) + " % in "
                        + share + ".";
    }
}
