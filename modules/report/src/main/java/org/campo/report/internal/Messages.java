package org.campo.report.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.engine.CoverageMap;

/** Messages as others see them, who have no use for the folder that the scenario lay in. */
public final class Messages {
    private Messages() {}

    public static String within(Path folder, String message) {
        return message.replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    /** Those of a map's inputs, and then of its pixels. */
    public static List<String> warningsOf(CoverageMap map) {
        Optional<Path> folder = map.scenario().files().stream()
                .findFirst()
                .map(Path::getParent)
                .filter(parent -> parent.getNameCount() > 1);
        return Stream.concat(map.scenario().warnings().stream(), map.summary().warnings().stream())
                .map(warning -> folder.map(parent -> within(parent, warning)).orElse(warning))
                .toList();
    }
}
