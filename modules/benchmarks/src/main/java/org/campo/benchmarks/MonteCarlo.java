package org.campo.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * The baseline: plain Monte Carlo of the definition, with one draw for each site and the samples as vector lanes. It
 * stops when three standard errors, at the pixel's own probability, are within the tolerance.
 *
 * <p>The gains are worked out once, as a shuffled table of quantiles that fits the processor's cache. For each batch of
 * samples, each site reads on from a random place of its own.
 */
final class MonteCarlo {
    private static final VectorSpecies<Float> LANES = FloatVector.SPECIES_PREFERRED;
    private static final int QUANTILES = 4096;
    private static final int BATCH = 512;
    /** The sites that one sweep adds to the samples. */
    private static final int SWEEP = 4;

    private final SplittableRandom random = new SplittableRandom(2);
    private final SiteLevels sites = new SiteLevels();
    private final double threshold;
    private final double tolerance;
    private final float[] ownGains;
    /** The shadowing that the sites share, moved onto the noise. */
    private final float[] noiseGains;

    private final float[] totals = new float[BATCH];
    private final float[] largest = new float[BATCH];
    private float[] signals = new float[0];
    private float[] interference = new float[0];

    /** For pixels that have this shadowing. */
    MonteCarlo(Shadowing shadowing, double thresholdDb, double tolerance) {
        threshold = Decibels.toRatio(thresholdDb);
        this.tolerance = tolerance;
        ownGains = gains(shadowing.ownSigmaDb(), 1);
        noiseGains = gains(shadowing.commonSigmaDb(), 2);
    }

    /** The table's start is repeated at its end, so that a batch can begin anywhere. */
    private static float[] gains(double sigmaDb, long seed) {
        List<Integer> order = IntStream.range(0, QUANTILES).boxed().collect(Collectors.toList());
        Collections.shuffle(order, new Random(seed));
        float[] gains = new float[QUANTILES + BATCH];
        for (int i = 0; i < gains.length; i++) {
            gains[i] =
                    (float) Decibels.toRatio(sigmaDb * Normal.quantile((order.get(i % QUANTILES) + 0.5) / QUANTILES));
        }
        return gains;
    }

    double probability(CellPixel pixel) {
        load(pixel);
        long served = 0;
        long samples = 0;
        do {
            System.arraycopy(noiseGains, random.nextInt(QUANTILES), totals, 0, BATCH);
            Arrays.fill(largest, 0);
            for (int site = 0; site < signals.length; site += SWEEP) {
                sweep(site, random.nextLong());
            }
            served += countServed();
            samples += BATCH;
        } while (!isEnough(served, samples));
        return (double) served / samples;
    }

    /** Two more of each outcome, after Agresti and Coull, keep a run of equal outcomes from ending it too soon. */
    private boolean isEnough(long served, long samples) {
        double share = (served + 2.0) / (samples + 4);
        return 9 * share * (1 - share) <= tolerance * tolerance * samples;
    }

    /** Silent sites fill the last sweep. */
    private void load(CellPixel pixel) {
        sites.load(pixel, threshold);
        signals = new float[(sites.count() + SWEEP - 1) / SWEEP * SWEEP];
        interference = new float[signals.length];
        for (int site = 0; site < sites.count(); site++) {
            signals[site] = (float) (sites.signal(site) / threshold);
            interference[site] = (float) sites.interference(site);
        }
    }

    /** Floats that are not negative are compared by their bits, which is quicker. */
    private void sweep(int site, long randomBits) {
        float[] gains = ownGains;
        int placeA = (int) randomBits & (QUANTILES - 1);
        int placeB = (int) (randomBits >> 16) & (QUANTILES - 1);
        int placeC = (int) (randomBits >> 32) & (QUANTILES - 1);
        int placeD = (int) (randomBits >> 48) & (QUANTILES - 1);
        FloatVector signalA = FloatVector.broadcast(LANES, signals[site]);
        FloatVector signalB = FloatVector.broadcast(LANES, signals[site + 1]);
        FloatVector signalC = FloatVector.broadcast(LANES, signals[site + 2]);
        FloatVector signalD = FloatVector.broadcast(LANES, signals[site + 3]);
        FloatVector causedA = FloatVector.broadcast(LANES, interference[site]);
        FloatVector causedB = FloatVector.broadcast(LANES, interference[site + 1]);
        FloatVector causedC = FloatVector.broadcast(LANES, interference[site + 2]);
        FloatVector causedD = FloatVector.broadcast(LANES, interference[site + 3]);
        for (int i = 0; i < BATCH; i += LANES.length()) {
            FloatVector a = FloatVector.fromArray(LANES, gains, placeA + i);
            FloatVector b = FloatVector.fromArray(LANES, gains, placeB + i);
            FloatVector c = FloatVector.fromArray(LANES, gains, placeC + i);
            FloatVector d = FloatVector.fromArray(LANES, gains, placeD + i);
            FloatVector total = FloatVector.fromArray(LANES, totals, i);
            d.fma(causedD, c.fma(causedC, b.fma(causedB, a.fma(causedA, total))))
                    .intoArray(totals, i);
            IntVector most = FloatVector.fromArray(LANES, largest, i).reinterpretAsInts();
            most.max(a.mul(signalA).reinterpretAsInts())
                    .max(b.mul(signalB).reinterpretAsInts())
                    .max(c.mul(signalC).reinterpretAsInts())
                    .max(d.mul(signalD).reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(largest, i);
        }
    }

    private int countServed() {
        int served = 0;
        for (int i = 0; i < BATCH; i += LANES.length()) {
            served += FloatVector.fromArray(LANES, totals, i)
                    .lt(FloatVector.fromArray(LANES, largest, i))
                    .trueCount();
        }
        return served;
    }
}
