package org.campo.site;

import java.nio.file.Path;

/** Finds the files that a scenario names. A host that runs other people's scenarios can confine them with it. */
@FunctionalInterface
public interface FileResolver {
    /** Any file, relative to the one that names it. */
    FileResolver RELATIVE = Path::resolveSibling;

    /**
     * The file that {@code name} stands for in the file {@code from}.
     *
     * @throws java.nio.file.InvalidPathException with its reason, if the name is not allowed
     */
    Path resolve(Path from, String name);
}
