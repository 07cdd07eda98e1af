package org.campo.server.internal.jobs;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.campo.input.internal.Words;
import org.campo.report.Format;
import org.campo.report.internal.study.Study;
import org.campo.report.internal.study.StudyOption;
import org.campo.site.Scenario;

/**
 * What was asked for. It is stored as JSON, so its names are part of the data folder's format.
 *
 * @param scenario the name of the uploaded file to read
 * @param overrides by dotted key
 * @param formats of a map
 * @param study its kind; empty for a map
 * @param options of the study
 */
public record Submission(
        String scenario,
        Map<String, String> overrides,
        List<Format> formats,
        String study,
        Map<StudyOption, String> options) {
    Optional<Study> toStudy() {
        if (study.isEmpty() && !options.isEmpty()) {
            throw new Refusal(400, Words.of(options.keySet().iterator().next()) + " is given without a study");
        }
        return study.isEmpty() ? Optional.empty() : Optional.of(new Study(study, options));
    }

    /** Reads the scenario with more values replaced. It can name no file outside {@code inputs}. */
    Scenario read(Path inputs, Map<String, String> more) {
        Map<String, String> all = new LinkedHashMap<>(overrides);
        all.putAll(more);
        Map<Path, Path> standingFor = new HashMap<>();
        return Scenario.read(inputs.resolve(scenario), all, (from, name) -> {
            Path file = from.resolveSibling(name).normalize();
            if (Path.of(name).isAbsolute() || !file.startsWith(inputs) || file.equals(inputs)) {
                throw new InvalidPathException(
                        name, "a scenario on a server can read only the files that were sent with it");
            }
            // Browsers and curl send a file without its folder.
            Path sent = Files.exists(file) ? file : inputs.resolve(Objects.requireNonNull(file.getFileName()));
            if (Files.exists(sent)
                    && !standingFor.computeIfAbsent(sent, any -> file).equals(file)) {
                throw new InvalidPathException(name, "another file has the same name; send each with its folder");
            }
            return sent;
        });
    }
}
