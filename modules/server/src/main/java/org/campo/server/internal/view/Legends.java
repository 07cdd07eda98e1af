package org.campo.server.internal.view;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.Palette;
import org.campo.report.internal.Json;

/** The layers of a map with their classes, colours and legends, for the API. */
public final class Legends {
    private Legends() {}

    /** For the view in this folder. */
    public static ObjectNode of(Path folder, double requiredProbability) throws IOException {
        ObjectNode json = Json.object().put("no_signal", hex(Palette.NO_SIGNAL)).put("failed", hex(Palette.FAILED));
        ArrayNode list = json.putArray("layers");
        for (Layer layer : LayerTiles.layersIn(folder)) {
            list.add(describe(layer, layer.palette(requiredProbability, LayerTiles.heldIn(layer, folder))));
        }
        return json.set("difference", describe(Layers.PROBABILITY, Palette.change()));
    }

    private static ObjectNode describe(Layer layer, Palette palette) {
        ObjectNode json = Json.object()
                .put("name", layer.name())
                .put("title", layer.title())
                .put("unit", layer.unit())
                .put("tiles", layer.colours().layer());
        json.set("edges", Json.of(palette.edges()));
        ArrayNode colours = json.putArray("colours");
        IntStream.range(0, palette.classes()).forEach(index -> colours.add(hex(palette.colour(index))));
        ArrayNode legend = json.putArray("legend");
        palette.legend()
                .forEach(row -> legend.addObject()
                        .put("label", row.label())
                        .put("colour", row.index() < 0 ? null : hex(palette.colour(row.index()))));
        return json;
    }

    private static String hex(int rgb) {
        return "#%06x".formatted(rgb);
    }
}
