package org.campo.server.internal.view;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.campo.engine.internal.layer.Layer;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.Palette;

/**
 * A view's layers in one form, wherever they are kept. Three are in the dots of view.bin. Each of the others has a file
 * of little-endian floats, laid out as those dots are.
 */
public final class LayerTiles {
    private static final Map<Layer, DotReader> IN_DOTS = Map.of(
            Layers.PROBABILITY, (dots, at) -> Math.max(0, dots.getChar(at) - View.FIRST_STEP) / (double) View.STEPS,
            Layers.BEST_POWER, (dots, at) -> dots.getShort(at + 2) / 100.0,
            Layers.BEST_SERVER, (dots, at) -> Palette.classOfHash(dots.getInt(at + 4)));

    private interface DotReader {
        double read(ByteBuffer dots, int at);
    }

    private LayerTiles() {}

    static boolean needsFile(Layer layer) {
        return !IN_DOTS.containsKey(layer) && Layers.colouring(layer).equals(layer);
    }

    static Path fileOf(Layer layer, Path folder) {
        return folder.resolve("view-" + layer.name() + ".bin");
    }

    /** Of the numbers that a discrete layer holds so far, one a line and rising. */
    static Path listOf(Layer layer, Path folder) {
        return folder.resolve("view-" + layer.name() + ".txt");
    }

    static List<Double> heldIn(Layer layer, Path folder) throws IOException {
        Path list = listOf(layer, folder);
        return Files.exists(list)
                ? Files.readAllLines(list).stream().map(Double::valueOf).toList()
                : List.of();
    }

    /** Those that this view can show. One that the first release made has only the dots. */
    public static List<Layer> layersIn(Path folder) {
        return Layers.ALL.stream()
                .filter(layer -> IN_DOTS.containsKey(Layers.colouring(layer))
                        || Files.exists(fileOf(Layers.colouring(layer), folder)))
                .toList();
    }

    /** For each dot, a byte for its status and a float with the number that chooses its colour. */
    public static byte[] cut(Layer layer, Tile tile, View view, Path folder) throws IOException {
        Layer source = Layers.colouring(layer);
        ByteBuffer dots = ByteBuffer.wrap(tile.cut(view, folder)).order(ByteOrder.LITTLE_ENDIAN);
        DotReader reader = IN_DOTS.get(source);
        if (reader == null) {
            ByteBuffer floats = ByteBuffer.wrap(tile.cut(view, fileOf(source, folder), Float.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN);
            reader = (any, at) -> floats.getFloat(at / View.DOT_BYTES * Float.BYTES);
        }
        ByteBuffer out = ByteBuffer.allocate(dots.capacity() / View.DOT_BYTES * (1 + Float.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < dots.capacity(); at += View.DOT_BYTES) {
            int status = Math.min(dots.getChar(at), View.FIRST_STEP);
            out.put((byte) status).putFloat(status == View.FIRST_STEP ? (float) reader.read(dots, at) : 0);
        }
        return out.array();
    }
}
