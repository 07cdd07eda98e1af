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
 * @param meaning a sentence for the caption of its picture
 * @param values how they come from a solved pixel
 * @param colours how they are shown
 * @param appliesTo the scenarios whose runs have it
 */
public record Layer(
        String name,
        String title,
        String unit,
        String meaning,
        Values values,
        Colours colours,
        Predicate<Scenario> appliesTo) {
    /** What a layer holds. */
    public sealed interface Values {}

    /**
     * NaN stands for no value. Tables give them with so many decimals. A map has only a few {@code discrete} ones, as
     * with carriers, and each has a colour of its own.
     */
    public record Numbers(ToDoubleFunction<SolvedPixel> source, int decimals, boolean discrete) implements Values {}

    /** Null stands for no value. {@code names} lists every category, or is empty if any may come, as with cells. */
    public record Categories(Function<SolvedPixel, @Nullable String> source, List<String> names) implements Values {}

    /**
     * How a layer is shown.
     *
     * @param layer the name of the layer whose numbers choose the colours
     * @param palette for each required probability
     * @param coveredShift what is added to a covered pixel's number, for a palette with classes of their own for those
     */
    public record Colours(String layer, DoubleFunction<Palette> palette, int coveredShift) {}

    /** Numbers, shown in bands that meet at these edges. */
    public static Layer numbers(
            String name,
            String title,
            String unit,
            int decimals,
            ToDoubleFunction<SolvedPixel> source,
            double... edges) {
        Colours bands = new Colours(name, required -> Palette.bands(unit, edges), 0);
        return new Layer(name, title, unit, title + ".", new Numbers(source, decimals, false), bands, any -> true);
    }

    public static Layer discrete(
            String name, String title, String unit, int decimals, ToDoubleFunction<SolvedPixel> source) {
        Colours none = new Colours(name, required -> Palette.each(unit, List.of()), 0);
        return new Layer(name, title, unit, title + ".", new Numbers(source, decimals, true), none, any -> true);
    }

    public static Layer categories(
            String name, String title, Function<SolvedPixel, @Nullable String> source, String... names) {
        Colours distinct = new Colours(name, required -> Palette.categories(List.of(names)), 0);
        return new Layer(name, title, "", title + ".", new Categories(source, List.of(names)), distinct, any -> true);
    }

    /** Listed categories, which are shown strongly in the holes and faintly elsewhere. */
    public static Layer causes(
            String name, String title, Function<SolvedPixel, @Nullable String> source, List<String> names) {
        Colours byVerdict = new Colours(name, required -> Palette.causes(names), names.size());
        return new Layer(name, title, "", title + ".", new Categories(source, names), byVerdict, any -> true);
    }

    public Layer colouredBy(String layer, DoubleFunction<Palette> palette) {
        return new Layer(name, title, unit, meaning, values, new Colours(layer, palette, 0), appliesTo);
    }

    public Layer explained(String sentence) {
        return new Layer(name, title, unit, sentence, values, colours, appliesTo);
    }

    public Layer onlyIf(Predicate<Scenario> condition) {
        return new Layer(name, title, unit, meaning, values, colours, condition);
    }

    public Palette palette(double requiredProbability) {
        return colours.palette.apply(requiredProbability);
    }

    /** For a map that holds these numbers, rising, which matter only if the layer {@link #isDiscrete}. */
    public Palette palette(double requiredProbability, List<Double> held) {
        return isDiscrete() ? Palette.each(unit, held) : palette(requiredProbability);
    }

    public boolean isDiscrete() {
        return values instanceof Numbers numbers && numbers.discrete;
    }

    /** The number whose class in the palette is a pixel's. */
    public double shadeOf(PixelResult pixel) {
        return numberIn(pixel) + (colours.coveredShift > 0 && pixel.covered() ? colours.coveredShift : 0);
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
