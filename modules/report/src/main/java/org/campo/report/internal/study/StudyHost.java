package org.campo.report.internal.study;

import java.util.List;
import java.util.Map;
import org.campo.engine.CoverageMap;
import org.campo.site.Scenario;

/** Where a study is carried out: at a terminal, or in a server. */
public interface StudyHost {
    /** The study's scenario again, with more values replaced. */
    Scenario readWith(Map<String, String> more);

    /** Computes a map that is not kept. */
    CoverageMap run(Scenario scenario);

    /** Computes a map in the study's folder, or resumes it there. */
    CoverageMap runStored(Scenario scenario);

    void warn(List<String> warnings);

    /** Tells of a step that has no progress of its own. */
    void announce(String step);
}
