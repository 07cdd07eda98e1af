package org.campo.site.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.campo.coverage.Settings;
import org.campo.site.Census;
import org.campo.site.FileResolver;
import org.campo.site.Site;

/** Knows a scenario's keys and files. It is found at run time, so that this module needs none of their readers. */
public interface ScenarioReader {
    /** All that a scenario's file gives. */
    record Contents(
            String name, Site site, Settings settings, Pacing pacing, Optional<Census> census, Provenance provenance) {}

    Contents read(Path file, Map<String, String> overrides, FileResolver resolver);

    /** Settings made in code, under the keys that a file would give them. */
    Provenance describe(Settings settings);

    static ScenarioReader find() {
        return ServiceLoader.load(ScenarioReader.class, ScenarioReader.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "campo-scenario is not on the class path; depend on campo-engine, which brings it"));
    }
}
