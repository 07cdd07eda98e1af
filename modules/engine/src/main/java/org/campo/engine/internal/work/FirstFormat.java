package org.campo.engine.internal.work;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.campo.coverage.Method;
import org.campo.engine.internal.layer.Layers;

/**
 * Reads a shard that a store of format 1 holds. Each row starts with a kind. A failure goes on with its reason. Any
 * other has its probability and error, and unless nothing was heard, its server's name, power and ratio. A text is a
 * number, in order of first use; a new one is followed by its length and its UTF-8.
 */
final class FirstFormat {
    private static final int FAILED = 0;
    private static final int FIRST_METHOD = 2;
    private static final List<Method> METHODS = List.of(Method.MEAN, Method.TRANSFORM, Method.QMC, Method.GRID);

    private FirstFormat() {}

    static Columns decode(ByteBuffer in, int rows, double requiredProbability) {
        Columns columns = Columns.blank(rows, Layers.BASIC);
        List<String> texts = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int kind = in.get();
            if (kind == FAILED) {
                columns.fail(row, text(in, texts));
                continue;
            }
            double probability = in.getDouble();
            columns.get(Layers.PROBABILITY.name()).set(row, probability);
            columns.get(Layers.ERROR.name()).set(row, in.getDouble());
            columns.get(Layers.COVERED.name()).set(row, probability > requiredProbability ? 1 : 0);
            if (kind >= FIRST_METHOD) {
                columns.get(Columns.METHOD)
                        .set(row, METHODS.get(kind - FIRST_METHOD).name());
                columns.get(Layers.BEST_SERVER.name()).set(row, text(in, texts));
                columns.get(Layers.BEST_POWER.name()).set(row, in.getDouble());
                columns.get(Layers.MEAN_RATIO.name()).set(row, in.getDouble());
            }
        }
        return columns;
    }

    private static String text(ByteBuffer in, List<String> texts) {
        int number = in.getInt();
        if (number == texts.size()) {
            texts.add(ColumnCodec.text(in));
        }
        return texts.get(number);
    }
}
