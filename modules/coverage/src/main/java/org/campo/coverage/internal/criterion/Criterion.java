package org.campo.coverage.internal.criterion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Links;

/**
 * What counts as served: some link passes every {@link Rule}. With soft handover, the ratios of the links that pass the
 * other rules add. An instance belongs to one thread.
 */
public final class Criterion {
    public static final int NO_SERVER = -1;

    private final Settings settings;
    private final List<Rule> rules;
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);
    private final boolean testsLinks;
    private final double threshold;
    private final double levelMw;
    private final double window;

    /** The largest ratios, in falling order. */
    private final double[] activeSet;

    private int best;

    public static Criterion of(Settings settings) {
        return of(settings, settings.thresholdDb());
    }

    /** The settings' criterion at another threshold. This is the one place where settings become rules. */
    public static Criterion of(Settings settings, double thresholdDb) {
        List<Rule> rules = new ArrayList<>();
        if (thresholdDb != Settings.ANY) {
            rules.add(new Rule.Ratio(thresholdDb));
        }
        if (settings.levelDbm() != Settings.ANY) {
            rules.add(new Rule.Level(settings.levelDbm()));
        }
        return new Criterion(rules, settings);
    }

    /** The settings give the handover and the fading. */
    Criterion(List<Rule> rules, Settings settings) {
        this.settings = settings;
        this.rules = rules;
        double leastRatio = 0;
        double leastMw = 0;
        for (Rule rule : rules) {
            features.add(rule.feature());
            leastRatio = Math.max(leastRatio, rule.threshold());
            leastMw = Math.max(leastMw, rule.levelMw());
        }
        if (settings.fading().isPresent()) {
            features.add(Feature.FAST_FADING);
        }
        if (settings.handover().activeSet() > 1) {
            features.add(Feature.SOFT_HANDOVER);
        }
        testsLinks = features.contains(Feature.LINK_TEST);
        threshold = leastRatio;
        levelMw = leastMw;
        window = Decibels.toRatio(-settings.handover().windowDb());
        activeSet = new double[threshold > 0 ? settings.handover().activeSet() : 1];
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Whether a method that takes these features can take the criterion. */
    public boolean isWithin(Set<Feature> taken) {
        return taken.containsAll(features);
    }

    /** What keeps a method that takes these features from the criterion, in words. */
    public Optional<String> obstacleTo(Set<Feature> taken) {
        return features.stream().filter(one -> !taken.contains(one)).findFirst().map(Feature::inWords);
    }

    /** γ as a ratio: the largest that a rule asks for, or 0 if none does. */
    public double threshold() {
        return threshold;
    }

    /** The largest power that a rule asks for, or 0 if none does. */
    public double levelMw() {
        return levelMw;
    }

    /** The most links whose ratios add. */
    public int activeSetSize() {
        return activeSet.length;
    }

    /** The least share of the best ratio with which a link joins the active set. */
    public double window() {
        return window;
    }

    /** Whether a link serves just when it exceeds {@link #threshold} and {@link #levelMw}. */
    public boolean hasClosedForm() {
        return activeSet.length == 1 && !testsLinks;
    }

    /** The best of the links that serve at these faded powers, or {@link #NO_SERVER}. */
    public int serverAmong(Links links) {
        return ratioAmong(links) > threshold ? best : NO_SERVER;
    }

    /** The sum of the active set's ratios; 0 if no link passes the rules other than the ratio's. */
    public double ratioAmong(Links links) {
        Arrays.fill(activeSet, 0);
        for (int link = 0; link < links.size(); link++) {
            double ratio = links.powersMw()[link] > levelMw ? links.ratio(link) : 0;
            int place = activeSet.length - 1;
            if (ratio > activeSet[place] && links.mayServe(link) && (!testsLinks || admits(links, link))) {
                for (; place > 0 && ratio > activeSet[place - 1]; place--) {
                    activeSet[place] = activeSet[place - 1];
                }
                activeSet[place] = ratio;
                best = place == 0 ? link : best;
            }
        }
        double combined = 0;
        for (double ratio : activeSet) {
            combined += ratio >= window * activeSet[0] ? ratio : 0;
        }
        return combined;
    }

    private boolean admits(Links links, int link) {
        for (Rule rule : rules) {
            if (!rule.admits(links, link)) {
                return false;
            }
        }
        return true;
    }

    /** Such as "the best Ec/I0 exceeds -12 dB at over -100 dBm", where {@code label} is "Ec/I0". */
    public String inWords(String label) {
        String ratio = activeSet.length > 1
                ? "the " + label + " of up to " + activeSet.length + " cells"
                : "the best " + label;
        List<String> words = new ArrayList<>();
        rules.forEach(rule -> words.add(rule.inWords(ratio, words.isEmpty())));
        words.add(fadingInWords());
        return String.join(" ", words).strip();
    }

    /** Such as "in Rayleigh fading"; empty if there is none. */
    public String fadingInWords() {
        return settings.fading()
                .filter(any -> settings.method() != Method.MEAN)
                .map(rice -> rice.kFactor() == 0
                        ? "in Rayleigh fading"
                        : "in Rice fading (K = " + Rule.plain(rice.kFactor()) + ")")
                .orElse("");
    }
}
