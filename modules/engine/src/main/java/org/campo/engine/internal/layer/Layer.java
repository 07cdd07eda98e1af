package org.campo.engine.internal.layer;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.campo.engine.PixelResult;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One value for each pixel of a map. {@link Layers} declares them all.
 *
 * @param name of its column in the store and in tables, of its band and of its picture
 * @param title as a person reads it
 * @param unit empty if it has none
 * @param values how they come from a solved pixel
 * @param colours how they are shown
 * @param appliesTo the scenarios whose runs have it
 */
public record Layer(
        String name, String title, String unit, Values values, Colours colours, Predicate<Scenario> appliesTo) {
    /** What a layer holds. */
    public sealed interface Values {}

    /** NaN stands for no value. Tables give them with so many decimals. */
    public record Numbers(ToDoubleFunction<SolvedPixel> source, int decimals) implements Values {}

    /** Null stands for no value. {@code names} lists every category, or is empty if any may come, as with cells. */
    public record Categories(Function<SolvedPixel, @Nullable String> source, List<String> names) implements Values {}

    /** The name of the layer whose numbers choose the colours, and the palette for each required probability. */
    public record Colours(String layer, DoubleFunction<Palette> palette) {}

    /** Numbers, shown in bands that meet at these edges. */
    public static Layer numbers(
            String name,
            String title,
            String unit,
            int decimals,
            ToDoubleFunction<SolvedPixel> source,
            double... edges) {
        Colours bands = new Colours(name, required -> Palette.bands(unit, edges));
        return new Layer(name, title, unit, new Numbers(source, decimals), bands, any -> true);
    }

    public static Layer categories(
            String name, String title, Function<SolvedPixel, @Nullable String> source, String... names) {
        Colours distinct = new Colours(name, required -> Palette.categories(List.of(names)));
        return new Layer(name, title, "", new Categories(source, List.of(names)), distinct, any -> true);
    }

    public Layer colouredBy(String layer, DoubleFunction<Palette> palette) {
        return new Layer(name, title, unit, values, new Colours(layer, palette), appliesTo);
    }

    public Layer onlyIf(Predicate<Scenario> condition) {
        return new Layer(name, title, unit, values, colours, condition);
    }

    public Palette palette(double requiredProbability) {
        return colours.palette.apply(requiredProbability);
    }

    /** Whether {@link #numberIn} loses nothing, as a raster needs. */
    public boolean fitsInNumbers() {
        return !(values instanceof Categories categories && categories.names.isEmpty());
    }

    /** A pixel's value, or NaN. A listed category gives its place in the list, and any other that of its colour. */
    public double numberIn(PixelResult pixel) {
        if (!(values instanceof Categories categories)) {
            return pixel.number(name);
        }
        String category = pixel.category(name).orElse(null);
        if (category == null) {
            return Double.NaN;
        }
        return categories.names.isEmpty()
                ? Palette.classOfHash(category.hashCode())
                : categories.names.indexOf(category);
    }
}
