package org.campo.report.internal;

import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.input.internal.Numbers;
import org.campo.site.Scenario;

/** What it takes to be served, in words. */
public final class CriterionText {
    private CriterionText() {}

    /** Such as "the best Ec/I0 exceeds -12 dB". */
    public static String inWords(Scenario scenario, Settings settings) {
        String level = settings.levelDbm() == Settings.ANY ? "" : Numbers.plain(settings.levelDbm()) + " dBm";
        String fading = settings.fading()
                .filter(any -> settings.method() != Method.MEAN)
                .map(rice -> rice.kFactor() == 0
                        ? " in Rayleigh fading"
                        : " in Rice fading (K = " + Numbers.plain(rice.kFactor()) + ")")
                .orElse("");
        if (settings.thresholdDb() == Settings.ANY) {
            return "the strongest signal exceeds " + level + fading;
        }
        int activeSet = settings.handover().activeSet();
        return (activeSet > 1
                        ? "the " + ratioOf(scenario) + " of up to " + activeSet + " cells"
                        : "the best " + ratioOf(scenario))
                + " exceeds " + Numbers.plain(settings.thresholdDb()) + " dB"
                + (level.isEmpty() ? "" : " at over " + level) + fading;
    }

    public static String ratioOf(Scenario scenario) {
        return switch (String.valueOf(scenario.settingsUsed().get("metric"))) {
            case "ecio" -> "Ec/I0";
            case "sinr" -> "SINR";
            default -> "ratio";
        };
    }
}
