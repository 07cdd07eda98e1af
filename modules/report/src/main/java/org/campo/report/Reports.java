package org.campo.report;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.campo.engine.CoverageMap;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.picture.MapPicture;

/** Writes a map's files. Each appears whole or not at all. */
public final class Reports {
    private static final String SUMMARY = "summary.json";
    private static final String FAILURES = "failures.csv";
    private static final String COSTS = "costs.csv";

    private Reports() {}

    /** The name of every file that {@link #write} may make. */
    public static List<String> fileNames() {
        return Stream.concat(Arrays.stream(Format.values()).map(Format::fileName), Stream.of(FAILURES, COSTS, SUMMARY))
                .toList();
    }

    /**
     * Writes the map in these formats, then failures.csv if any pixel failed, costs.csv, and last summary.json.
     *
     * @return the files, in that order
     * @throws UncheckedIOException if one cannot be written
     */
    public static List<Path> write(CoverageMap map, Path folder, Set<Format> formats) {

        List<Path> files = new ArrayList<>();
        for (Format format : new TreeSet<>(formats)) {
            Path file = folder.resolve(format.fileName());
            switch (format) {
                case CSV -> PixelsCsv.write(map, file);
                case PNG -> WholeFile.writePng(file, MapPicture.draw(map));
            }
            files.add(file);
        }
        if (map.summary().failed() > 0) {
            FailuresCsv.write(map, folder.resolve(FAILURES));
            files.add(folder.resolve(FAILURES));
        } else if (map.summary().resumed() > 0) {
            WholeFile.delete(folder.resolve(FAILURES));
        }
        CostsCsv.write(map, folder.resolve(COSTS));
        SummaryJson.write(map, folder.resolve(SUMMARY));
        files.addAll(List.of(folder.resolve(COSTS), folder.resolve(SUMMARY)));
        return files;
    }
}
