package org.campo.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.campo.coverage.Metric;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.site.Scenario;
import org.campo.studies.internal.ServiceCriterion;

/** What it takes to be served, in the words of a scenario's metric. */
public final class CriterionText {
    private static final Map<Object, String> PLACES = Map.of("car", "in a car", "indoor", "indoors");

    private CriterionText() {}

    /** Such as "the best Ec/I0 exceeds -12 dB", or "a phone indoors gets 5 Mbit/s down". */
    public static String inWords(Scenario scenario, Settings settings) {
        Map<String, Object> used = scenario.settingsUsed();
        if (!used.containsKey("technology")) {
            return Criterion.of(settings).inWords(ratioOf(scenario));
        }
        List<String> needs = Stream.of(ServiceCriterion.values())
                .flatMap(criterion -> criterion.askedIn(scenario, settings).map(criterion::inWords).stream())
                .toList();
        String place = PLACES.getOrDefault(used.getOrDefault("receiver.environment", ""), "outdoors");
        return ("a phone " + place + " gets " + inSeries(needs) + " "
                        + Criterion.of(settings).fadingInWords())
                .strip();
    }

    private static String inSeries(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /** The metric's label. Raw pixels have no metric. */
    public static String ratioOf(Scenario scenario) {
        if (scenario.settingsUsed().containsKey("technology")) {
            return Metric.SINR.label();
        }
        return Arrays.stream(Metric.values())
                .filter(metric -> metric.key().equals(scenario.settingsUsed().get("metric")))
                .map(Metric::label)
                .findFirst()
                .orElse("ratio");
    }
}
