package org.campo.input.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.campo.site.InputException;

/** Keeps an output from being written over an input. */
public final class Overwrites {
    private Overwrites() {}

    public static void refuseAmong(List<Path> inputs, Path output) {
        try {
            for (Path input : inputs) {
                if (Files.exists(output) && Files.isSameFile(input, output)) {
                    throw new InputException(
                            output.toString(),
                            "is an input, and would be written over; choose another place for the output");
                }
            }
        } catch (IOException e) {
            throw TextFile.unreadable(output, e);
        }
    }
}
