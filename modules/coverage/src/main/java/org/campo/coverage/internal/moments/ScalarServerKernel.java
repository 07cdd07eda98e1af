package org.campo.coverage.internal.moments;

import static org.campo.coverage.internal.moments.Pair.BLUR;
import static org.campo.coverage.internal.moments.Pair.DOUBT;
import static org.campo.coverage.internal.moments.Pair.EXCESS;
import static org.campo.coverage.internal.moments.Pair.EXPONENT;
import static org.campo.coverage.internal.moments.Pair.FOLDING_OF_SERVED;
import static org.campo.coverage.internal.moments.Pair.FOLDING_OF_STRONGEST;
import static org.campo.coverage.internal.moments.Pair.KINK;
import static org.campo.coverage.internal.moments.Pair.KURTOSIS_DOUBT;
import static org.campo.coverage.internal.moments.Pair.LEAD;
import static org.campo.coverage.internal.moments.Pair.LUMPINESS;
import static org.campo.coverage.internal.moments.Pair.MARGIN;
import static org.campo.coverage.internal.moments.Pair.OWN_VARIANCE;
import static org.campo.coverage.internal.moments.Pair.PER_ROOM;
import static org.campo.coverage.internal.moments.Pair.SHAPE;
import static org.campo.coverage.internal.moments.Pair.SKEW;
import static org.campo.coverage.internal.moments.Pair.SLOPE_DOUBT;
import static org.campo.coverage.internal.moments.Pair.SPREAD;
import static org.campo.coverage.internal.moments.Pair.STRONGEST;
import static org.campo.coverage.internal.moments.Pair.WEIGHT;
import static org.campo.coverage.internal.moments.Pair.WIDTH;
import static org.campo.coverage.internal.moments.Rows.FLOOR;
import static org.campo.coverage.internal.moments.Rows.FLOORED;
import static org.campo.coverage.internal.moments.Rows.NODES;
import static org.campo.coverage.internal.moments.Rows.OTHERS;
import static org.campo.coverage.internal.moments.TruncatedSite.ABOVE;
import static org.campo.coverage.internal.moments.TruncatedSite.HAZARD;
import static org.campo.coverage.internal.moments.TruncatedSite.MEAN;
import static org.campo.coverage.internal.moments.TruncatedSite.RISE;
import static org.campo.coverage.internal.moments.TruncatedSite.RISE_CUBED;
import static org.campo.coverage.internal.moments.TruncatedSite.RISE_SQUARED;
import static org.campo.coverage.internal.moments.TruncatedSite.THIRD;
import static org.campo.coverage.internal.moments.TruncatedSite.UNDER;
import static org.campo.coverage.internal.moments.TruncatedSite.VARIANCE;
import static org.campo.coverage.internal.moments.TruncatedSite.VARIANCE_SQUARED;

import org.campo.coverage.internal.math.FloatFunctions;

/**
 * The kernel in plain Java, which {@link VectorServerKernel} mirrors line by line.
 *
 * <p>Let I be the interference over the server's room. The server must beat the node by Y, the larger of 0 and ln I.
 * The three cumulants of I give those of ln I, Edgeworth's series then gives three moments of Y, and those give the
 * server's chance.
 */
final class ScalarServerKernel implements ServerKernel {
    private final Rows rows;

    ScalarServerKernel(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void gather(int pair, int entry, int noiseRow, boolean overNoise) {
        int others = entry * Rows.FLOATS + OTHERS;
        int noise = noiseRow * Rows.FLOATS;
        addRunnerUp(rows.ofPairs, pair * Pair.FLOATS, rows.ofEntries, others, noise, overNoise ? noise : others);
        relate(rows.ofPairs, pair * Pair.FLOATS, rows.ofEntries, others, noise);
    }

    /** Leaves the pair's weight, and the three cumulants of the interference in EXCESS, SPREAD and SKEW. */
    private static void addRunnerUp(float[] work, int row, float[] own, int others, int noise, int runners) {
        for (int lane = 0; lane < NODES; lane++) {
            int at = row + lane;
            float hazard = own[runners + lane + HAZARD];
            float perHazard = 1 / Math.max(hazard, 1e-20f);
            float rise = own[runners + lane + RISE] * perHazard;
            float variance = own[runners + lane + RISE_SQUARED] * perHazard - rise * rise;
            float third = own[runners + lane + RISE_CUBED] * perHazard - rise * (variance * 3 + rise * rise);
            float variances = own[others + lane + VARIANCE] + own[noise + lane + VARIANCE];
            float squares = own[others + lane + VARIANCE_SQUARED] + own[noise + lane + VARIANCE_SQUARED];
            work[at + WEIGHT] = own[others + lane + UNDER] * (1 - own[noise + lane + ABOVE]) * hazard;
            work[at + EXCESS] = own[others + lane + MEAN] + own[noise + lane + MEAN] + rise;
            work[at + SPREAD] = variances + variance;
            work[at + SKEW] = own[others + lane + THIRD] + own[noise + lane + THIRD] + third;
            work[at + LUMPINESS] = Math.min(squares / Math.max(variances * variances, 1e-20f), 1f);
        }
    }

    /**
     * Leaves the mean of I, its second moment over the mean's square, its skew beyond a log-normal's, and in BLUR the
     * square of half of what a step moves ln I.
     */
    private void relate(float[] work, int row, float[] own, int others, int noise) {
        for (int lane = 0; lane < NODES; lane++) {
            int at = row + lane;
            float mean = Math.max(work[at + EXCESS], 1e-6f);
            float perMean = 1 / mean;
            float variance = Math.min(Math.max(work[at + SPREAD] * perMean * perMean, 1e-6f), 1e3f);
            float third = work[at + SKEW] * perMean * perMean * perMean;
            float second = variance + 1;
            float sitesFall = own[others + lane + MEAN] - own[others + lane + RISE];
            float fall = own[noise + lane + MEAN] - own[noise + lane + RISE] + sitesFall;
            float drift = (fall * perMean - own[noise + lane + FLOORED]) * (rows.step * 0.5f);
            float floor = own[noise + lane + FLOOR];
            work[at + EXCESS] = Math.min(mean, 1e30f) * work[row + PER_ROOM];
            work[at + SPREAD] = second;
            work[at + SKEW] = (third - variance * variance * (variance + 3)) / (second * second * second);
            work[at + BLUR] = drift * drift;
            work[at + KINK] = floor;
            work[at + MARGIN] = work[row + LEAD] - rows.offsets[lane] - floor;
            work[at + STRONGEST] = work[at + WEIGHT] * own[others - OTHERS + lane + ABOVE];
        }
    }

    @Override
    public void serve() {
        float[] work = rows.ofPairs;
        int end = rows.pairs * Pair.FLOATS;
        FloatFunctions.log(work, EXCESS, Pair.FLOATS, rows.pairs);
        FloatFunctions.log(work, SPREAD, Pair.FLOATS, rows.pairs);
        shapeLogarithm(work, end);
        placeKink(work, end);
        FloatFunctions.decay(work, EXPONENT, Pair.FLOATS, rows.pairs);
        doubtKink(work, end);
        cutAtKink(work, end);
        joinShadowing(work, end);
        FloatFunctions.decay(work, EXPONENT, Pair.FLOATS, rows.pairs);
        addChances(work, end, rows.results);
    }

    /**
     * Leaves the mean, variance and third cumulant of ln I in EXCESS, WIDTH and SHAPE. A skew too large for the series
     * is clipped, and doubted.
     */
    private static void shapeLogarithm(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane++) {
                int at = row + lane;
                float spread = work[at + SPREAD];
                float skew = work[at + SKEW];
                float whole = Math.min(Math.abs(skew), 1e3f);
                float kept = Math.min(whole, spread * (float) Math.sqrt(spread) * 2);
                float third = skew < 0 ? -kept : kept;
                float variance = Math.max(spread - third, spread * 0.25f);
                work[at + EXCESS] = work[at + EXCESS] - work[at + KINK] - variance * 0.5f - third * ONE_SIXTH;
                work[at + WIDTH] = variance;
                work[at + SHAPE] = third;
                work[at + SKEW] = skew < 0 ? -whole : whole;
                work[at + DOUBT] = (whole - kept) * Doubts.CLIPPED_SKEW;
            }
        }
    }

    /**
     * Leaves how many of its own σ ln I lies past the kink, with the skew and the blur in that unit. A kink that moves
     * from node to node is blurred, so that the nodes can sum it, and the series takes the blur back.
     */
    private static void placeKink(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane++) {
                int at = row + lane;
                float blur = Math.max(work[at + BLUR] - work[at + WIDTH], 0);
                float variance = work[at + WIDTH] + blur;
                float width = (float) Math.sqrt(variance);
                float perWidth = 1 / width;
                float excess = work[at + EXCESS];
                float away = Math.min(Math.abs(excess) * perWidth, 6);
                work[at + KINK] = excess < 0 ? -away : away;
                work[at + MARGIN] = work[at + MARGIN] - Math.max(excess - width * 6, 0);
                work[at + WIDTH] = width;
                work[at + SHAPE] = work[at + SHAPE] * perWidth * perWidth * perWidth;
                work[at + BLUR] = blur * perWidth * perWidth;
                work[at + EXPONENT] = away * away * 0.125f;
            }
        }
    }

    /** Leaves the normal density at the kink in EXPONENT, the chance of being past it in EXCESS, and the doubts. */
    private static void doubtKink(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane++) {
                int at = row + lane;
                float broad = work[at + EXPONENT];
                float density = broad * broad * (broad * broad) * PEAK;
                float kink = work[at + KINK];
                float t = 1 / (Math.abs(kink) * TAIL_SCALE + 1);
                float tail = ((((t * TAIL_5 + TAIL_4) * t + TAIL_3) * t + TAIL_2) * t + TAIL_1) * t * density;
                float past = kink < 0 ? tail : 1 - tail;
                float near = past + density;
                float third = work[at + SHAPE];
                float skew = work[at + SKEW];
                float spread = work[at + SPREAD];
                float negative = Math.max(-skew, 0);
                float lumpiness = work[at + LUMPINESS];
                float width = work[at + WIDTH];
                float inSeries =
                        work[at + BLUR] * lumpiness * Doubts.BLUR_AT_KINK + third * third * Doubts.SKEW_AT_KINK;
                float atKink = inSeries * density + lumpiness * lumpiness * broad * Doubts.LUMPINESS_AT_KINK;
                work[at + EXPONENT] = density;
                work[at + EXCESS] = past;
                work[at + SLOPE_DOUBT] = atKink * width + near * skew * skew / spread * Doubts.SKEW;
                work[at + SKEW] = near * negative * negative * Doubts.NEGATIVE_SKEW;
                work[at + KURTOSIS_DOUBT] = (kink * kink - 1) * density * width;
                work[at + SPREAD] = near * spread * spread * Doubts.SPREAD;
            }
        }
    }

    /** Takes the mean of Y off the margin, and leaves its variance in WIDTH, and its third cumulant. */
    private static void cutAtKink(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane++) {
                int at = row + lane;
                float kink = work[at + KINK];
                float density = work[at + EXPONENT];
                float past = work[at + EXCESS];
                float third = work[at + SHAPE];
                float blur = work[at + BLUR];
                float width = work[at + WIDTH];
                float plain = kink * past + density;
                float plainSquare = kink * plain + past;
                float mean = plain - (third * kink * ONE_SIXTH + blur * 0.5f) * density;
                float square = plainSquare + third * density * ONE_THIRD - blur * past;
                float cube = kink * plainSquare + plain * 2 + third * past - blur * plain * 3;
                float variance = Math.max(square - mean * mean, 0);
                work[at + MARGIN] = work[at + MARGIN] - mean * width;
                work[at + WIDTH] = variance * width * width;
                work[at + SHAPE] = (cube - mean * (variance * 3 + mean * mean)) * width * width * width;
            }
        }
    }

    /** Leaves the margin and the third cumulant in units of the joint σ of Y and the server's own shadowing. */
    private static void joinShadowing(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane++) {
                int at = row + lane;
                float perSigma = 1 / (float) Math.sqrt(work[at + WIDTH] + work[row + OWN_VARIANCE]);
                float perCube = perSigma * perSigma * perSigma;
                float margin = work[at + MARGIN] * perSigma;
                float away = Math.min(Math.abs(margin), 7);
                work[at + MARGIN] = margin < 0 ? -away : away;
                work[at + EXPONENT] = away * away * 0.5f;
                work[at + SHAPE] = work[at + SHAPE] * perCube * ONE_SIXTH;
                work[at + SLOPE_DOUBT] = (work[at + SPREAD] * perCube + work[at + SLOPE_DOUBT]) * perSigma;
                work[at + DOUBT] = work[at + DOUBT] * perCube + work[at + SKEW];
                work[at + KURTOSIS_DOUBT] = work[at + KURTOSIS_DOUBT] * perSigma;
            }
        }
    }

    private static void addChances(float[] work, int end, float[] results) {
        for (int lane = 0; lane < NODES; lane++) {
            float served = results[Rows.SERVED + lane];
            float error = results[Rows.ERROR + lane];
            float foldingError = results[Rows.FOLDING_ERROR + lane];
            float kurtosisError = results[Rows.KURTOSIS_ERROR + lane];
            for (int row = 0; row < end; row += Pair.FLOATS) {
                int at = row + lane;
                float margin = work[at + MARGIN];
                float density = work[at + EXPONENT] * PEAK;
                float t = 1 / (Math.abs(margin) * TAIL_SCALE + 1);
                float tail = ((((t * TAIL_5 + TAIL_4) * t + TAIL_3) * t + TAIL_2) * t + TAIL_1) * t * density;
                float normal = margin < 0 ? tail : 1 - tail;
                float weight = work[at + WEIGHT];
                float strongest = work[at + STRONGEST];
                float chance = weight * (normal - work[at + SHAPE] * (margin * margin - 1) * density);
                served = served + chance;
                kurtosisError = kurtosisError + weight * density * work[at + KURTOSIS_DOUBT];
                error = error + (weight * density * work[at + SLOPE_DOUBT] + strongest * work[at + DOUBT]);
                foldingError = foldingError
                        + (weight * normal * work[row + FOLDING_OF_SERVED]
                                + strongest * work[row + FOLDING_OF_STRONGEST]);
            }
            results[Rows.SERVED + lane] = served;
            results[Rows.ERROR + lane] = error;
            results[Rows.FOLDING_ERROR + lane] = foldingError;
            results[Rows.KURTOSIS_ERROR + lane] = kurtosisError;
        }
    }
}
