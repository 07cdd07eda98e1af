package org.campo.indoor.internal.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.campo.site.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** Expected extents and lengths are worked out from each shape's geometry. */
class DrawingTest {
    private static final String BLOCKS = "0 BLOCK 2 Bar 10 1 20 1 0 LINE 8 0 10 1 20 1 11 3 21 2 0 ENDBLK"
            + " 0 BLOCK 2 Outer 0 INSERT 8 0 2 Bar 10 1 20 0 50 90 0 ENDBLK"
            + " 0 BLOCK 2 Loop 0 INSERT 2 Loop 10 0 20 0 0 ENDBLK 0 BLOCK 2 Empty 0 ENDBLK 0 BLOCK 2 Far 70 4 0 ENDBLK";

    @TempDir
    Path folder;

    private Drawing read(String entities) throws IOException {
        return new Drawing(DxfText.write(folder, 6, BLOCKS, entities));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINE 8 W 10 1 20 2 11 4 21 6 230 -1                                   | 1 2 4 6 5
            LINE 8 W 10 1,5 20 2 11 4,5 21 6                                      | 1.5 2 4.5 6 5
            ARC 8 W 10 5 20 0 40 2 50 270 51 90                                   | 5 -2 7 2 6.283
            ARC 8 W 10 5 20 0 40 2 50 0 51 90 230 -1                              | -7 0 -5 2 3.142
            CIRCLE 8 W 10 0 20 0 40 1                                             | -1 -1 1 1 6.283
            ELLIPSE 8 W 10 1 20 0 11 0 21 2 40 0.5 41 0 42 3.14159265             | 0 -2 1 2 4.844
            ELLIPSE 8 W 10 1 20 0 11 0 21 2 40 0.5 41 0 42 3.14159265 230 -1      | 1 -2 2 2 4.844
            LWPOLYLINE 8 W 90 3 70 1 10 0 20 0 10 3 20 0 10 3 20 4                | 0 0 3 4 12
            LWPOLYLINE 8 W 10 0 20 0 42 1 10 2 20 0                               | 0 -1 2 0 3.142
            LWPOLYLINE 8 W 10 0 20 1 42 -0.41421356 10 1 20 0                     | 0 0 1 1 1.571
            POLYLINE 8 W 10 0 20 0 0 VERTEX 10 1 20 1 0 VERTEX 10 1 20 5 0 SEQEND | 1 1 1 5 4
            INSERT 8 W 2 BAR 10 10 20 0 41 2 42 3 50 90                           | 7 0 10 4 5
            INSERT 8 W 2 Bar 10 10 20 0 230 -1                                    | -12 0 -10 1 2.236
            INSERT 8 W 2 Outer 10 0 20 5 41 -1                                    | -1 5 0 7 2.236
            INSERT 8 W 2 Bar 10 0 20 0 70 2 71 3 44 10 45 5                       | 0 0 12 11 13.416
            """)
    void aShapeLiesWhereItIsDrawn(String entity, String expected) throws IOException {
        List<Stroke> strokes = read("0 " + entity).layersCalled("w").get(0).drawn();
        Envelope box = new Envelope();
        strokes.forEach(stroke -> box.expandToInclude(new Envelope(stroke.line().p0, stroke.line().p1)));
        double length = strokes.stream()
                .mapToDouble(stroke -> stroke.line().getLength())
                .sum();

        assertThat(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), length})
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.01));
    }

    @Test
    void whatIsNotReadIsCountedUnlessItIsNoPartOfThePlan() throws IOException {
        Layer layer = read("0 SPLINE 8 W 0 TEXT 8 W 0 LINE 8 W 67 1 0 LINE 8 W 60 1 0 ARC 8 W 210 1 0 INSERT 8 W 2 Far")
                .layers()
                .get(0);

        assertThat(layer.strokes()).isEmpty();
        assertThat(layer.unreadInWords()).isEqualTo("1 SPLINE, 1 external reference, 1 tilted ARC");
    }

    @Test
    void aLayerIsFoundByItsShortNameWithEscapesUndone() throws IOException {
        assertThat(read(DxfText.lines("house$0$W\\U+00E4nde", 0, 0, 1, 1)).layersCalled("wände"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 INSERT 2 Loop 10 0 20 0                      | over 16 deep
            0 INSERT 2 Empty 10 0 20 0 70 30000 71 30000   | over 1,000,000 shapes
            0 INSERT 2 Lost 10 0 20 0                      | "Lost", which the file lacks
            0 LINE 10 0 20 0 11 1                          | the LINE lacks its group 21
            0 LINE 10 0 20 0 11 1 21 nan                   | group 21 is "nan"
            0 LWPOLYLINE 90 3 10 0 20 0 10 1 20 1          | states 3 vertices, but has 2
            0 LINE 10                                      | expected a DXF group code
            """)
    void aFaultIsRefusedByName(String entities, String message) {
        assertThatThrownBy(() -> read(entities))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plan.dxf", message);
    }

    @ParameterizedTest
    @CsvSource({"AC1032, is DWG", "AutoCAD Binary DXF, is binary DXF", "0, cut short"})
    void anotherKindOfFileIsRefusedByName(String start, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.dxf"), start);

        assertThatThrownBy(() -> new Drawing(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
