package org.campo.report.internal;

import java.util.Arrays;
import org.campo.coverage.Metric;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.site.Scenario;

/** What it takes to be served, in the words of a scenario's metric. */
public final class CriterionText {
    private CriterionText() {}

    /** Such as "the best Ec/I0 exceeds -12 dB". */
    public static String inWords(Scenario scenario, Settings settings) {
        return Criterion.of(settings).inWords(ratioOf(scenario));
    }

    /** The metric's label. Raw pixels have no metric. */
    public static String ratioOf(Scenario scenario) {
        return Arrays.stream(Metric.values())
                .filter(metric -> metric.key().equals(scenario.settingsUsed().get("metric")))
                .map(Metric::label)
                .findFirst()
                .orElse("ratio");
    }
}
