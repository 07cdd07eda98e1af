package org.campo.report.internal.picture;

import java.awt.Color;
import java.util.List;
import org.campo.engine.CoverageMap;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.Palette;

/** How one picture colours pixels: by their numbers in the layer {@code source}, in a palette. */
record Shading(Layer source, Palette palette) {
    static final Color NO_SIGNAL = new Color(Palette.NO_SIGNAL);
    static final Color FAILED = new Color(Palette.FAILED);

    static Shading of(Layer layer, CoverageMap map) {
        List<Double> held = layer.isDiscrete()
                ? map.pixels()
                        .map(layer::numberIn)
                        .filter(Double::isFinite)
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
        return new Shading(Layers.colouring(layer), layer.palette(map.settings().probability(), held));
    }

    static Shading of(Layer layer, double requiredProbability) {
        return new Shading(Layers.colouring(layer), layer.palette(requiredProbability));
    }

    Color colour(int index) {
        return new Color(palette.colour(index));
    }

    /** A pixel that hears a cell and has no value is clear. */
    int argbOf(Status status, double value) {
        return switch (status) {
            case OK -> Double.isNaN(value) ? 0 : 0xFF000000 | palette.colour(palette.classOf(value));
            case NO_SIGNAL -> NO_SIGNAL.getRGB();
            case FAILED -> FAILED.getRGB();
        };
    }

    Color colourOf(PixelResult pixel) {
        return new Color(argbOf(pixel.status(), source.shadeOf(pixel)), true);
    }
}
