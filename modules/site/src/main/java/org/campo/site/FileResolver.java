package org.campo.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the files that a scenario names. A host that runs other people's scenarios can confine them with it. */
@FunctionalInterface
public interface FileResolver {
    /** Any file, relative to the one that names it. */
    FileResolver RELATIVE = Path::resolveSibling;

    /**
     * The file that {@code name} stands for in the file {@code from}.
     *
     * @throws InvalidPathException with its reason, if the name is not allowed
     */
    Path resolve(Path from, String name);

    /**
     * The names, as {@link #resolve} takes them, of the files that exist under {@code name}: itself if it is a file,
     * and those directly in it, in order, if it is a folder. Campo asks this of a folder of tiles, and of a file that
     * may lie beside another, such as a {@code .prj}. A name that is not allowed has none.
     */
    default List<String> list(Path from, String name) throws IOException {
        Path found;
        try {
            found = resolve(from, name);
        } catch (InvalidPathException refused) {
            return List.of();
        }
        if (!Files.isDirectory(found)) {
            return Files.exists(found) ? List.of(name) : List.of();
        }
        try (Stream<Path> files = Files.list(found)) {
            return files.filter(file -> !Files.isDirectory(file))
                    .map(file -> name + "/" + file.getFileName())
                    .sorted()
                    .toList();
        }
    }
}
