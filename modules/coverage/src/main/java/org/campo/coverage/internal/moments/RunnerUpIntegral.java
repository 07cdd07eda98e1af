package org.campo.coverage.internal.moments;

import java.util.Arrays;
import org.campo.coverage.internal.math.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * The integral over the runner-up's level, for sites that fade independently. The noise and the level act as one more
 * rival if they fade too, and are constants otherwise. One instance serves each pixel of a thread in turn.
 */
final class RunnerUpIntegral {
    /** The noise's density is summed well by nodes this many of its σ apart. */
    private static final double NOISE_STEP_SIGMAS = 1.25;

    /** The most rooms that a site's interference may be, so that its fourth power is still a float. */
    private static final double LARGEST_WEIGHT = 1e6;

    /** A site that lies this many nepers, and 8 σ, under both the strongest and the noise is lifted to there. */
    private static final double DEEPEST = 9;

    private final Rivals rivals;
    private final Rows rows = new Rows();
    private final RivalKernel kernel;
    private final ServerKernel servers;
    private final NodeRange range;
    private double[] means = new double[0];

    /** An entry's true signal over that at its mean here, which is 1 unless it was lifted. */
    private double[] shares = new double[0];

    private double perLargestRoom;
    private double leastLevel;
    private double mostLevel;
    private boolean outOfRange;

    double probability;
    double error;

    /** The part of the error that a finer folding would lessen. */
    double foldingError;

    RunnerUpIntegral(Rivals rivals, boolean vectors) {
        this.rivals = rivals;
        kernel = RivalKernel.of(rows, vectors);
        servers = ServerKernel.of(rows, vectors);
        range = new NodeRange(rivals, kernel);
    }

    long bytes() {
        return rows.bytes();
    }

    /** The common shadowing moves onto the noise. It must be the same for every site. */
    void withFadingNoise(Tables tables) {
        integrate(tables, 0, tables.noiseSigma);
    }

    /** The common shadowing stands at {@code z} of its σ. */
    void givenCommonShadowing(Tables tables, double z) {
        integrate(tables, z, 0);
    }

    private void integrate(Tables tables, double z, double noiseSigma) {
        probability = 0;
        error = 0;
        foldingError = 0;
        if (!findLevels() || !placeMeans(z, noiseSigma)) {
            return;
        }
        double longestStep = Tables.LONGEST_STEP * leastSigma();
        if (noiseSigma > 0) {
            range.find(means, tables, Decibels.log(leastLevel), Decibels.log(mostLevel));
            longestStep = Math.min(longestStep, NOISE_STEP_SIGMAS * noiseSigma);
        } else {
            range.find(means, tables, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
        }
        double span = range.high - range.low;
        int blocks = (int) Math.ceil((span / tables.stepAt(tables.rungFor(longestStep, longestStep)) + 1) / Rows.NODES);
        int rung = tables.rungFor(span / (blocks * Rows.NODES - 1), longestStep);
        double step = tables.stepAt(rung);
        double first = (range.low + range.high - step * (blocks * Rows.NODES - 1)) / 2;
        rows.start(rivals.count, step);
        outOfRange = false;
        for (int block = 0; block < blocks; block++) {
            addBlock(tables, rung, first + block * Rows.NODES * step, noiseSigma > 0);
        }
        double mass = rows.total(Rows.MASS);
        probability = mass > 0 ? rows.total(Rows.SERVED) / mass : 0;
        foldingError = rows.total(Rows.FOLDING_ERROR);
        error = rows.total(Rows.ERROR)
                + foldingError
                + Doubts.KURTOSIS * Math.abs(rows.total(Rows.KURTOSIS_ERROR))
                + Doubts.MASS * Math.abs(mass - 1);
        if (noiseSigma == 0 && mostLevel > perLargestRoom && Decibels.log(mostLevel) > range.low) {
            double steps = step / leastSigma();
            error += Doubts.CORNER * steps * steps * steps;
        }
        error = outOfRange ? 1 : error;
    }

    /** No site serves under the noise over the largest room, so that is a level too. False if none has any room. */
    private boolean findLevels() {
        double largestRoom = 0;
        leastLevel = rivals.level[0];
        mostLevel = leastLevel;
        for (int entry = 0; entry < rivals.count; entry++) {
            largestRoom = rivals.room[entry] > largestRoom ? rivals.room[entry] : largestRoom;
            leastLevel = rivals.level[entry] < leastLevel ? rivals.level[entry] : leastLevel;
            mostLevel = rivals.level[entry] > mostLevel ? rivals.level[entry] : mostLevel;
        }
        perLargestRoom = 1 / largestRoom;
        leastLevel = Math.max(leastLevel, perLargestRoom);
        mostLevel = Math.max(mostLevel, perLargestRoom);
        return largestRoom > 0;
    }

    /** False if no site comes anywhere near the level. */
    private boolean placeMeans(double z, double noiseSigma) {
        if (means.length < rivals.count) {
            means = new double[rivals.mean.length];
            shares = new double[rivals.mean.length];
            shares[0] = 1;
        }
        double level = Decibels.log(leastLevel);
        boolean mayServe = false;
        for (int entry = 0; entry < rivals.count; entry++) {
            means[entry] = rivals.mean[entry] + z * rivals.commonSigma[entry];
            mayServe |= means[entry] + 7 * (rivals.sigma[entry] + noiseSigma) > level;
        }
        double deepest = Math.min(means[0], level) - DEEPEST - TruncatedSite.HIGHEST_SIGMAS * rivals.sigma[0];
        for (int entry = 1; entry < rivals.count; entry++) {
            shares[entry] = means[entry] > deepest ? 1 : Decibels.exp(means[entry] - deepest);
            means[entry] = means[entry] > deepest ? means[entry] : deepest;
        }
        return mayServe;
    }

    private double leastSigma() {
        double least = rivals.sigma[0];
        for (int entry = 1; entry < rivals.count; entry++) {
            least = rivals.sigma[entry] < least ? rivals.sigma[entry] : least;
        }
        return least;
    }

    private void addBlock(Tables tables, int rung, double node, boolean noiseFades) {
        int count = rivals.count;
        SiteTable table = tables.ofSites(rung);
        for (int entry = 0; entry < count; entry++) {
            writeEntry(entry, node, tables, table);
        }
        writeNoise(count, leastLevel, node, noiseFades ? tables.ofNoise(rung) : null);
        kernel.weigh();
        addNoiseAsStrongest();
        rows.pairs = 0;
        for (int entry = 0; entry < count; entry++) {
            boolean matters = rows.overSite[entry] || rows.overNoise[entry];
            if (rivals.room[entry] > 0 && matters) {
                boolean ownLevel = rivals.level[entry] > leastLevel;
                int noiseRow = ownLevel ? count + 1 + entry : count;
                if (ownLevel) {
                    writeNoise(noiseRow, rivals.level[entry], node, noiseFades ? tables.ofNoise(rung) : null);
                }
                if (rows.overSite[entry]) {
                    addPair(entry, node, noiseRow, false);
                }
                if (rows.overNoise[entry] || (ownLevel && noiseFades)) {
                    addPair(entry, node, noiseRow, true);
                }
            }
        }
        servers.serve();
    }

    private void writeEntry(int entry, double node, Tables tables, SiteTable table) {
        double scale = shares[entry] * perLargestRoom;
        double first = rivals.weight[entry] * scale;
        double second = rivals.squaredWeight[entry] * scale * scale;
        double third = first > 0 ? second * second / first : 0;
        if (third > LARGEST_WEIGHT * LARGEST_WEIGHT * LARGEST_WEIGHT) {
            outOfRange = true;
            first = Math.min(first, LARGEST_WEIGHT);
            second = first * first;
            third = second * first;
        }
        rows.overSite[entry] = false;
        rows.overNoise[entry] = false;
        rows.sites[entry] = (float) rivals.sites[entry];
        rows.weigh(first, second, third);
        if (rivals.sigma[entry] == tables.sigma) {
            table.read(kernel, rows, node - means[entry], entry);
            return;
        }
        for (int lane = 0; lane < Rows.NODES; lane++) {
            double over = node + rows.offsets[lane] - means[entry];
            TruncatedSite.write(
                    rivals.sigma[entry], over / rivals.sigma[entry], rows.ofEntries, entry * Rows.FLOATS + lane);
        }
        kernel.interpolate(rows.ofEntries, entry * Rows.FLOATS, Rows.NODES, 0, 0, entry);
    }

    /** As a rival, the noise stands at the level, and its interference is a share of that. */
    private void writeNoise(int row, double level, double node, @Nullable SiteTable table) {
        int at = row * Rows.FLOATS;
        float[] own = rows.ofEntries;
        if (table != null) {
            double weight = perLargestRoom / level;
            rows.weigh(weight, weight * weight, weight * weight * weight);
            table.read(kernel, rows, node - Decibels.log(level), row);
            Arrays.fill(own, at + Rows.FLOOR, at + Rows.OTHERS, 0);
            return;
        }
        Arrays.fill(own, at, at + Rows.OTHERS, 0);
        double noise = perLargestRoom * Decibels.exp(-node);
        double fall = Decibels.exp(-rows.step);
        double levelOver = level > perLargestRoom ? Decibels.log(level) - node : -rows.step;
        for (int lane = 0; lane < Rows.NODES; lane++, noise *= fall, levelOver -= rows.step) {
            own[at + TruncatedSite.MEAN + lane] = (float) noise;
            own[at + Rows.FLOOR + lane] = (float) (rows.step * ramp(levelOver / rows.step));
            own[at + Rows.FLOORED + lane] = levelOver > 0 ? 1 : 0;
        }
    }

    /** The larger of 0 and {@code steps}, with Euler and Maclaurin's term for its corner shared between two nodes. */
    private static double ramp(double steps) {
        double away = Math.abs(steps);
        return (steps + away) / 2 + (away < 1 ? (1 - away) * (away * away - away + 1.0 / 6) / 2 : 0);
    }

    private void addNoiseAsStrongest() {
        float[] own = rows.ofEntries;
        for (int lane = 0, at = rows.entries * Rows.FLOATS; lane < Rows.NODES; lane++, at++) {
            float runnerUp = own[at + Rows.OTHERS + TruncatedSite.UNDER] * own[at + Rows.OTHERS + TruncatedSite.HAZARD];
            rows.results[Rows.MASS + lane] += rows.step * runnerUp * own[at + TruncatedSite.ABOVE];
        }
    }

    private void addPair(int entry, double node, int noiseRow, boolean overNoise) {
        int pair = rows.pairs++;
        int at = pair * Pair.FLOATS;
        rows.ofPairs[at + Pair.LEAD] = (float) (means[entry] - node);
        rows.ofPairs[at + Pair.PER_ROOM] = (float) Math.min(1 / (rivals.room[entry] * perLargestRoom), LARGEST_WEIGHT);
        rows.ofPairs[at + Pair.OWN_VARIANCE] = (float) (rivals.sigma[entry] * rivals.sigma[entry]);
        rows.ofPairs[at + Pair.FOLDING_OF_SERVED] = (float) (Doubts.ROOMS * rivals.roomSpread[entry]);
        rows.ofPairs[at + Pair.FOLDING_OF_STRONGEST] = (float) (Doubts.SIGNALS * rivals.signalSpread[entry]);
        servers.gather(pair, entry, noiseRow, overNoise);
    }
}
