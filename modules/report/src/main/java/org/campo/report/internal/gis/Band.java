package org.campo.report.internal.gis;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;

/**
 * A layer as a band of a raster.
 *
 * @param layer the layer
 * @param categories what the numbers from 0 up stand for; empty for a layer of numbers
 */
record Band(Layer layer, List<String> categories) {
    /** The released bands keep their places, so the best server comes last, and only in a map of carriers. */
    private static List<Layer> layersOf(CoverageMap map) {
        List<Layer> layers = Layers.named(map.layers());
        return Stream.concat(
                        layers.stream().filter(Layer::fitsInNumbers),
                        layers.stream().filter(layer -> !layer.fitsInNumbers() && Layers.areOnCarriers(layers)))
                .toList();
    }

    static List<Band> of(CoverageMap map) {
        return layersOf(map).stream()
                .map(layer -> new Band(layer, categoriesOf(layer, map)))
                .toList();
    }

    private static List<String> categoriesOf(Layer layer, CoverageMap map) {
        if (layer.fitsInNumbers()) {
            return layer.values() instanceof Layer.Categories listed ? listed.names() : List.of();
        }
        return map.pixels()
                .flatMap(pixel -> pixel.category(layer.name()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether the mean of its values means anything, as that of verdicts, carriers or categories does not. */
    boolean isAveraged() {
        return layer.values() instanceof Layer.Numbers && !layer.isDiscrete() && !layer.equals(Layers.COVERED);
    }

    double numberIn(PixelResult pixel) {
        return layer.fitsInNumbers()
                ? layer.numberIn(pixel)
                : pixel.category(layer.name())
                        .map(name -> (double) Collections.binarySearch(categories, name))
                        .orElse(Double.NaN);
    }

    /** Its name, unit and categories as GDAL keeps them, for the band with this number. */
    String metadata(int number) {
        return item(number, "DESCRIPTION", " role=\"description\"", layer.name())
                + (layer.unit().isEmpty() ? "" : item(number, "UNITTYPE", " role=\"unittype\"", layer.unit()))
                + IntStream.range(0, categories.size())
                        .mapToObj(code -> item(number, "CATEGORY_" + code, "", categories.get(code)))
                        .collect(Collectors.joining());
    }

    /** GDAL unescapes a value twice. */
    private static String item(int band, String name, String role, String value) {
        return "<Item name=\"" + name + "\" sample=\"" + band + "\"" + role + ">"
                + StringEscapeUtils.escapeXml10(StringEscapeUtils.escapeXml10(value)) + "</Item>";
    }
}
