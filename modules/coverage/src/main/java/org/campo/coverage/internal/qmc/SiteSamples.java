package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.qmc.Emitters.Emitter;

/**
 * The samples of cells on sites, where all that matters is the sum of the interference and the largest signals.
 *
 * <p>The weak sites are folded into one such sum and set of signals, which serves several blocks. Every sample still
 * has the model's distribution, and each scramble has a fold of its own. So folding adds no bias, and the scrambles'
 * spread shows what it adds to the variance.
 */
final class SiteSamples implements Samples {
    /** The blocks that one fold serves. */
    private static final int REUSE = 8;

    /** The first blocks take more folds, so that a pixel which stops early has seen enough of its weak sites. */
    private static final int EARLY_REUSE = 4;

    private static final int MOST_UNFOLDED = 10;

    /** A site is weak when it lies this many of its own σ, and this many dB, under the strongest. */
    private static final double WEAK_SIGMAS = 2;

    private static final double WEAK_DB = 6;

    private final Sampler sampler;
    private final Kernel kernel;
    private final SiteGains gains;
    private final Emitters emitters;
    private final float threshold;
    private final boolean integratesLeader;
    private final int[] unfolded;
    private final int[] folded;
    private final ActiveSet signals;
    private final ActiveSet foldedSignals;
    private final UnservedGains unserved;
    private final float[] interference = Kernel.row(0);
    private final float[] foldedInterference = Kernel.row(0);
    private final float[] ofLeader = Kernel.row(0);
    private final float[] spare = Kernel.row(0);
    private float[] noiseGains = Sampler.ONES;
    private int folds;

    /** {@code leaderSigmaDb} is the first site's own σ, to integrate it in closed form, or 0 to draw it. */
    SiteSamples(Sampler sampler, CellPixel pixel, Criterion criterion, double leaderSigmaDb) {
        this.sampler = sampler;
        kernel = sampler.kernel();
        integratesLeader = leaderSigmaDb > 0;
        gains = new SiteGains(sampler, pixel, !integratesLeader);
        emitters = new Emitters(sampler, pixel, criterion, gains);
        threshold = Kernel.coefficient(Math.max(criterion.threshold(), Double.MIN_NORMAL));
        signals = new ActiveSet(kernel, criterion);
        foldedSignals = new ActiveSet(kernel, criterion);
        unserved = new UnservedGains(kernel, leaderSigmaDb);
        double weak =
                Decibels.toRatio(-WEAK_DB - WEAK_SIGMAS * pixel.shadowing().ownSigmaDb());
        unfolded = IntStream.range(integratesLeader ? 1 : 0, emitters.sites())
                .filter(rank -> !folds(rank, weak))
                .toArray();
        folded = IntStream.range(0, emitters.sites())
                .filter(rank -> folds(rank, weak))
                .toArray();
    }

    /**
     * A fold cannot hold what depends on the common shadowing. The runner-up may be all that the leader contends with.
     */
    private boolean folds(int rank, double weak) {
        return emitters.hasOneLevel()
                && gains.isIndependent(rank)
                && rank > 2
                && (rank >= MOST_UNFOLDED
                        || emitters.of(rank).get(0).signal()
                                < weak * emitters.of(0).get(0).signal());
    }

    @Override
    public void draw(int block) {
        noiseGains = gains.drawCommon(block);
        if (block % (block < 2 * REUSE ? EARLY_REUSE : REUSE) == 0) {
            Arrays.fill(foldedInterference, 0);
            foldedSignals.clear();
            for (int rank : folded) {
                add(rank, folds, foldedInterference, foldedSignals);
            }
            folds++;
        }
        kernel.addScaled(noiseGains, emitters.noise(), foldedInterference, interference);
        signals.copy(foldedSignals);
        for (int rank : unfolded) {
            add(rank, block, interference, signals);
        }
        if (emitters.hasOneLevel() && emitters.level() > 0) {
            signals.require(noiseGains, Math.nextUp(emitters.level()));
        }
        if (integratesLeader) {
            boundLeader(block);
        }
    }

    private void add(int rank, int block, float[] sum, ActiveSet largest) {
        float[] shadowed = gains.of(rank, block);
        List<Emitter> cells = emitters.of(rank);
        for (int n = 0; n < cells.size(); n++) {
            Emitter cell = cells.get(n);
            float[] gain = sampler.faded(shadowed, cell.fastFading(), block, spare);
            if (cell.interference() > 0) {
                kernel.addScaled(gain, cell.interference(), sum, sum);
            }
            if (!emitters.hasOneLevel()) {
                kernel.keep(gain, gain, noiseGains, Math.nextUp(cell.leastGain()), spare);
                gain = spare;
            }
            largest.offer(gain, cell.signal(), sampler.fades() ? 0 : Math.min(n, largest.size() - 1));
        }
    }

    private void boundLeader(int block) {
        float[] shadowed = gains.of(0, block);
        float[] sum = Sampler.ZEROS;
        for (Emitter cell : emitters.of(0)) {
            kernel.addScaled(
                    sampler.faded(shadowed, cell.fastFading(), block, spare), cell.interference(), sum, ofLeader);
            sum = ofLeader;
        }
        for (Emitter cell : emitters.of(0)) {
            float[] gain = sampler.faded(shadowed, cell.fastFading(), block, spare);
            unserved.addLeader(gain, cell.signal() / threshold, ofLeader, interference, noiseGains, cell.leastGain());
        }
        unserved.addRival(signals.combined(), 1 / threshold, ofLeader, interference);
    }

    @Override
    public float[] chances(int only) {
        if (integratesLeader) {
            return unserved.takeChances();
        }
        kernel.divide(signals.combined(), interference, spare);
        kernel.keep(Sampler.ONES, spare, Sampler.ONES, Math.nextUp(threshold), spare);
        return spare;
    }

    @Override
    public int rows() {
        return 2 * signals.size() + 11;
    }
}
