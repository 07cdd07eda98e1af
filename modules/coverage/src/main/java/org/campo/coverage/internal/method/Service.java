package org.campo.coverage.internal.method;

import java.util.Arrays;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.math.Decibels;

/** What it takes to be served, as the definition states it. An instance belongs to one thread. */
public final class Service {
    public static final int NO_SERVER = -1;

    private final double threshold;
    private final double levelMw;
    private final double window;
    /** The largest ratios, in falling order. */
    private final double[] activeSet;

    private int best;

    public Service(Settings settings, double thresholdDb) {
        threshold = Decibels.toRatio(thresholdDb);
        levelMw = Decibels.toRatio(settings.levelDbm());
        window = Decibels.toRatio(-settings.handover().windowDb());
        activeSet = new double[threshold > 0 ? settings.handover().activeSet() : 1];
    }

    /** γ as a ratio; 0 if only the level counts. */
    public double threshold() {
        return threshold;
    }

    /** 0 if only the ratio counts. */
    public double levelMw() {
        return levelMw;
    }

    /** Whether the ratios of several links may add. */
    public boolean combines() {
        return activeSet.length > 1;
    }

    /** The best of the links that serve, or {@link #NO_SERVER}. */
    public int serverAmong(Links links) {
        return ratioAmong(links) > threshold ? best : NO_SERVER;
    }

    /** The sum of the active set's ratios; 0 if no link reaches the level. */
    public double ratioAmong(Links links) {
        Arrays.fill(activeSet, 0);
        for (int link = 0; link < links.size(); link++) {
            double ratio = links.powersMw()[link] > levelMw ? links.ratio(link) : 0;
            int place = activeSet.length - 1;
            if (ratio > activeSet[place]) {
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
}
