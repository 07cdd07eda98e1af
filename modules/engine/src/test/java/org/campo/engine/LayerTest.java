package org.campo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Server;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.Palette;
import org.campo.engine.internal.layer.SolvedPixel;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.Columns;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayerTest {
    private static final Scenario TOWN = Examples.smallTown();

    /** Pixels with these powers, which have been through the codec with one more layer. */
    private static List<PixelResult> stored(Layer layer, double... powersDbm) {
        List<Layer> layers =
                Stream.concat(Layers.BASIC.stream(), Stream.of(layer)).toList();
        Columns columns = Columns.blank(powersDbm.length, layers);
        for (int row = 0; row < powersDbm.length; row++) {
            Server server = new Server("Città " + row, powersDbm[row], 0);
            columns.solve(
                    row,
                    new SolvedPixel(
                            TOWN.site().pixel(0), TOWN.settings(), new Estimate(1, 0, Method.MEAN), server, null),
                    layers);
        }
        Columns read = ColumnCodec.decode(ColumnCodec.encode(columns));
        return IntStream.range(0, powersDbm.length)
                .mapToObj(row -> new PixelResult(new Position(0, 0), read, row))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.0, -1, 0.5, 32_767, 32_768, 65_536, Double.NaN, Double.NEGATIVE_INFINITY})
    void aNumberIsStoredExactlyBesideWholeOnes(double number) {
        Layer copy =
                Layer.numbers("copy", "Copy", "", 0, solved -> solved.server().powerDbm(), 0);

        assertThat(stored(copy, 3, number, Double.NaN, 4))
                .extracting(copy::numberIn)
                .containsExactly(3.0, number, Double.NaN, 4.0);
    }

    @Test
    void aCategoryIsStoredByNameAndNumberedByItsList() {
        Layer strength = Layer.categories(
                "strength",
                "Strength",
                solved -> solved.server().powerDbm() > -80
                        ? "strong"
                        : solved.server().powerDbm() > -100 ? "weak" : null,
                "weak",
                "strong");

        List<PixelResult> pixels = stored(strength, -70, -90, -110);

        assertThat(pixels)
                .extracting(pixel -> pixel.category("strength").orElse(""))
                .containsExactly("strong", "weak", "");
        assertThat(pixels).extracting(strength::numberIn).containsExactly(1.0, 0.0, Double.NaN);
        assertThat(pixels.get(2).category("best_server")).contains("Città 2");
        assertThat(strength.palette(0.9).classOf(1)).isEqualTo(1);
        assertThatThrownBy(() -> pixels.get(0).number("strength")).hasMessageContaining("holds categories");
        assertThatThrownBy(() -> pixels.get(0).number("strenth")).hasMessageContaining("no layer strenth");
        assertThatThrownBy(() -> stored(Layer.categories("odd", "Odd", solved -> "c", "a", "b"), 0))
                .hasMessageContaining("does not list the category c");
    }

    @Test
    void layersHaveNamesThatSuitAColumnAFileAndARoute() {
        assertThat(Layers.namesOf(Layers.ALL))
                .doesNotHaveDuplicates()
                .doesNotContain("x", "y", "status", "coverage")
                .allMatch(name -> name.matches("[a-z][a-z0-9_]*"));
        assertThat(Layers.ALL)
                .allSatisfy(layer -> assertThat(layer.palette(0.9).edges()).isSorted());
    }

    @Test
    void aPixelAtTheRequiredProbabilityIsShownAsNotCovered() {
        Palette palette = Palette.probability(0.85);

        assertThat(palette.legend())
                .containsSequence(
                        new Palette.Row("85–90 %", palette.classOf(0.851)),
                        new Palette.Row("Not covered", -1),
                        new Palette.Row("80–85 %", palette.classOf(0.85)));
    }
}
