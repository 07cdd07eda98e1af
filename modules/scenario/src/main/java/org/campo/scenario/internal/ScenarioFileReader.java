package org.campo.scenario.internal;

import java.nio.file.Path;
import java.util.Map;
import org.campo.coverage.Settings;
import org.campo.scenario.internal.keys.SolverKeys;
import org.campo.site.FileResolver;
import org.campo.site.Site;
import org.campo.site.internal.Provenance;
import org.campo.site.internal.ScenarioReader;

/** The reader behind {@link org.campo.site.Scenario}. */
public final class ScenarioFileReader implements ScenarioReader {
    @Override
    public Contents read(Path file, Map<String, String> overrides, FileResolver resolver) {
        ScenarioFile source = new ScenarioFile(file, overrides, resolver);
        String name = source.name();
        SolverKeys solver = source.solver();
        Settings settings = solver.settings();
        Site site = source.site();
        return new Contents(name, site, settings, solver.pacing(), source.census(site), source.provenance());
    }

    @Override
    public Provenance describe(Settings settings) {
        return SolverKeys.describe(settings);
    }
}
