package org.campo.coverage.internal.moments;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.jspecify.annotations.Nullable;

/** The tables of one shadowing. Each is made when a pixel first needs it, and never depends on which pixel that was. */
final class Tables {
    /** The steps between nodes that have tables, in σ. */
    private static final double[] STEPS = IntStream.range(0, 13)
            .mapToDouble(rung -> 0.58 * StrictMath.pow(2, -rung / 5.0))
            .toArray();

    static final double LONGEST_STEP = STEPS[0];

    /** The sites' own σ and the noise's, in nepers. */
    final double sigma;

    final double noiseSigma;

    // By rung, and last those of the search for the nodes.
    private final @Nullable SiteTable[] ofSites = new SiteTable[STEPS.length + 1];
    private final @Nullable SiteTable[] ofNoise = new SiteTable[STEPS.length + 1];

    /** Keeps the tables of the shadowings last used. One thread owns it. */
    static final class Cache {
        private static final int MOST = 64;

        private final Map<Shadowing, Tables> byRecency = new LinkedHashMap<>(MOST, 0.75f, true);
        private @Nullable Shadowing lastShadowing;
        private @Nullable Tables last;

        Tables of(Shadowing shadowing) {
            if (last == null || !shadowing.equals(lastShadowing)) {
                last = byRecency.computeIfAbsent(shadowing, Tables::new);
                lastShadowing = shadowing;
                if (byRecency.size() > MOST) {
                    byRecency.remove(byRecency.keySet().iterator().next());
                }
            }
            return last;
        }
    }

    private Tables(Shadowing shadowing) {
        sigma = Decibels.NEPERS * shadowing.ownSigmaDb();
        noiseSigma = Decibels.NEPERS * shadowing.commonSigmaDb();
    }

    /** The rung of the shortest step that is at least {@code wanted}, unless that is over {@code most}. */
    int rungFor(double wanted, double most) {
        int rung = 0;
        while (rung + 1 < STEPS.length && (stepAt(rung + 1) >= wanted || stepAt(rung) > most)) {
            rung++;
        }
        return rung;
    }

    double stepAt(int rung) {
        return (rung < STEPS.length ? STEPS[rung] : NodeRange.STEP_SIGMAS) * sigma;
    }

    SiteTable ofSites(int rung) {
        return madeOnce(ofSites, rung, sigma);
    }

    SiteTable ofNoise(int rung) {
        return noiseSigma == sigma ? ofSites(rung) : madeOnce(ofNoise, rung, noiseSigma);
    }

    SiteTable searchSites() {
        return ofSites(STEPS.length);
    }

    SiteTable searchNoise() {
        return ofNoise(STEPS.length);
    }

    private SiteTable madeOnce(@Nullable SiteTable[] tables, int rung, double itsSigma) {
        SiteTable table = tables[rung];
        if (table == null) {
            table = new SiteTable(itsSigma, stepAt(rung));
            tables[rung] = table;
        }
        return table;
    }
}
