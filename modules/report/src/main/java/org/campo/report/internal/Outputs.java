package org.campo.report.internal;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.campo.input.internal.Overwrites;
import org.campo.site.InputException;

/** A folder that tables and pictures are written into, and the list of those written. */
public final class Outputs {
    private final Path folder;
    private final List<Path> inputs;
    private final List<Path> written = new ArrayList<>();

    /** None of {@code inputs} is ever written over. */
    public Outputs(Path folder, List<Path> inputs) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder.toString(), "is a file; expected a folder to write into");
        }
        this.folder = folder;
        this.inputs = inputs;
    }

    public void table(String name, ResultTable table) {
        table.write(claim(name + ".csv"));
    }

    public void picture(String name, BufferedImage picture) {
        WholeFile.write(claim(name + ".png"), out -> out.write(WholeFile.pngOf(picture)));
    }

    /** The file of this name, for the caller to write. */
    public Path claim(String name) {
        Path file = folder.resolve(name);
        Overwrites.refuseAmong(inputs, file);
        written.add(file);
        return file;
    }

    public Path folder() {
        return folder;
    }

    public List<Path> written() {
        return List.copyOf(written);
    }
}
