package org.campo.engine.internal.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.input.internal.FileFault;
import org.campo.input.internal.Folders;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The scenarios that a worker has fetched, in a temporary folder. A run that restarts need not send them again. */
final class Downloads implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Downloads.class);

    private final Map<String, Download> byFingerprint = new HashMap<>();

    private record Download(Path folder, Optional<Scenario> scenario) {}

    /** Nothing, with one warning, if this worker cannot read it as the coordinator did. */
    Optional<Scenario> scenarioOf(String fingerprint, Bundle.Source source) throws IOException {
        Download download = byFingerprint.get(fingerprint);
        if (download == null) {
            Path folder = Files.createTempDirectory("campo-worker");
            try {
                download = new Download(folder, read(fingerprint, source, folder));
            } catch (IOException e) {
                delete(folder);
                throw e;
            }
            byFingerprint.put(fingerprint, download);
        }
        return download.scenario();
    }

    private static Optional<Scenario> read(String fingerprint, Bundle.Source source, Path folder) throws IOException {
        try {
            Scenario scenario = Bundle.fetch(source, folder);
            if (scenario.fingerprint().equals(Optional.of(fingerprint))) {
                return Optional.of(scenario);
            }
            LOG.warn("A run is left to others, as its files have changed since it started, or its model differs here");
        } catch (InputException | UncheckedIOException | OutOfMemoryError e) {
            LOG.warn(
                    "A run is left to others, as it cannot be read here: {}",
                    Words.printable(String.valueOf(e.getMessage())));
        }
        return Optional.empty();
    }

    void keepOnly(List<String> fingerprints) {
        byFingerprint.entrySet().stream()
                .filter(entry -> !fingerprints.contains(entry.getKey()))
                .forEach(entry -> delete(entry.getValue().folder()));
        byFingerprint.keySet().retainAll(fingerprints);
    }

    private static void delete(Path folder) {
        try {
            Folders.delete(folder);
        } catch (IOException e) {
            LOG.warn("{} cannot be removed: {}", folder, FileFault.inWords(e));
        }
    }

    @Override
    public void close() {
        keepOnly(List.of());
    }
}
