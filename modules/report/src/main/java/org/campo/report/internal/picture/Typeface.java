package org.campo.report.internal.picture;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Text as outlines from a font in the jar. Java's own text needs system fonts, which servers often lack. */
final class Typeface {
    static final Typeface REGULAR = new Typeface("Inter-Regular.otf");
    static final Typeface BOLD = new Typeface("Inter-SemiBold.otf");

    private final OpenTypeFont font;
    private final CmapLookup glyphs;

    private Typeface(String file) {
        try (InputStream bytes = Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/" + file)) {
            font = new OTFParser().parse(new RandomAccessReadBuffer(Objects.requireNonNull(bytes, file)));
            glyphs = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text at a size in pixels, starting at the origin on its baseline. */
    synchronized Shape outline(String text, double size) {
        try {
            double scale = size / font.getUnitsPerEm();
            Path2D line = new Path2D.Double();
            double x = 0;
            for (int glyph : text.codePoints().map(glyphs::getGlyphId).toArray()) {
                Shape letter = font.getCFF().getFont().getType2CharString(glyph).getPath();
                line.append(letter.getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                x += font.getAdvanceWidth(glyph) * scale;
            }
            return line;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
