package org.campo.report.internal.picture;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.campo.input.internal.Words;

/** Pictures side by side under one title. */
public final class Sheet {
    private static final int MARGIN = 12;
    private static final int TOP = 78;
    private static final int LEAST_WIDTH = 660;

    private Sheet() {}

    public static BufferedImage of(String title, String caption, List<BufferedImage> pictures) {
        return lay(title, caption, pictures, pictures.size() == 4 ? 2 : 3, 0).finish();
    }

    /** {@code footer} is left free at the bottom. */
    static Canvas lay(String title, String caption, List<BufferedImage> pictures, int mostColumns, int footer) {
        int width = pictures.stream().mapToInt(BufferedImage::getWidth).max().orElseThrow();
        int height = pictures.stream().mapToInt(BufferedImage::getHeight).max().orElseThrow();
        int columns = Math.min(pictures.size(), mostColumns);
        int rows = (pictures.size() + columns - 1) / columns;
        int inner = (int) Math.max(Math.max(columns * width, LEAST_WIDTH), Canvas.widthOf(caption) + 40);
        Canvas canvas = new Canvas(inner + 2 * MARGIN, TOP + rows * height + footer + MARGIN);
        canvas.heading(Words.printable(title), 22, MARGIN + 20, 38, inner - 40);
        canvas.text(Words.printable(caption), MARGIN + 20, 62, Canvas.LEFT, Canvas.FAINT);
        for (int i = 0; i < pictures.size(); i++) {
            BufferedImage picture = pictures.get(i);
            int row = i / columns;
            canvas.paste(
                    picture,
                    new Rectangle2D.Double(
                            MARGIN + i % columns * width, TOP + row * height, picture.getWidth(), picture.getHeight()));
        }
        return canvas;
    }
}
