package org.campo.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.campo.engine.Campo;
import org.campo.engine.internal.store.FolderLock;
import org.campo.engine.internal.store.StoreFile;
import org.campo.input.internal.Overwrites;
import org.campo.report.Reports;
import org.campo.report.internal.WholeFile;
import org.campo.site.InputException;
import org.campo.site.Scenario;

/** Chooses a run's folder, and sees that nothing in it is replaced without the user's word. */
final class RunFolder {
    private static final int FINGERPRINT_DIGITS = 8;
    private static final int LONGEST_NAME = 60;

    private RunFolder() {}

    static Path defaultFor(Scenario scenario) {
        String name = Normalizer.normalize(scenario.name(), Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-");
        String cut = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
        String fingerprint = scenario.fingerprint().orElseThrow().substring(0, FINGERPRINT_DIGITS);
        return Path.of("campo-out", (cut.isEmpty() ? "map" : cut) + "-" + fingerprint);
    }

    /** Whether a store holds this very run is for the engine to say. Outputs with no store are somebody else's. */
    static void prepare(Path folder, Scenario scenario, boolean overwrite) {
        List<Path> outputs = Reports.fileNames().stream()
                .map(folder::resolve)
                .filter(Files::exists)
                .toList();
        outputs.forEach(output -> Overwrites.refuseAmong(scenario.files(), output));
        if (overwrite) {
            FolderLock lock = FolderLock.take(folder);
            try (lock) {
                outputs.forEach(WholeFile::delete);
                StoreFile.partsOf(folder.resolve(Campo.STORE)).forEach(WholeFile::delete);
            }
        } else if (!outputs.isEmpty() && !Files.exists(folder.resolve(Campo.STORE))) {
            throw new InputException(
                    outputs.get(0).toString(),
                    "is there already; choose another folder, or replace it with --overwrite");
        }
    }
}
