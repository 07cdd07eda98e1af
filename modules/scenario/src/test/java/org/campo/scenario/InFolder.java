package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Pixel;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.junit.jupiter.api.io.TempDir;

/** A test that writes its inputs into a folder of its own. */
abstract class InFolder {
    @TempDir
    Path folder;

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table's lines, given with "|" between them. */
    static String lines(String table) {
        return table.replace('|', '\n') + "\n";
    }

    static double[] levelsDbm(Pixel pixel) {
        MatrixPixel matrix = pixel.toMatrix();
        return IntStream.range(0, matrix.size()).mapToDouble(matrix::meanDbm).toArray();
    }

    void assertRefused(Path file, String... parts) {
        assertThatThrownBy(() -> Scenario.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(parts);
    }
}
