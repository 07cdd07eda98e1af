package org.campo.coverage.internal.moments;

import static org.campo.coverage.internal.moments.Rows.FLOOR;
import static org.campo.coverage.internal.moments.Rows.FLOORED;
import static org.campo.coverage.internal.moments.Rows.NODES;
import static org.campo.coverage.internal.moments.TruncatedSite.ABOVE;
import static org.campo.coverage.internal.moments.TruncatedSite.COLUMNS;
import static org.campo.coverage.internal.moments.TruncatedSite.HAZARD;
import static org.campo.coverage.internal.moments.TruncatedSite.MEAN;
import static org.campo.coverage.internal.moments.TruncatedSite.RISE;
import static org.campo.coverage.internal.moments.TruncatedSite.RISE_CUBED;
import static org.campo.coverage.internal.moments.TruncatedSite.RISE_SQUARED;
import static org.campo.coverage.internal.moments.TruncatedSite.THIRD;
import static org.campo.coverage.internal.moments.TruncatedSite.UNDER;
import static org.campo.coverage.internal.moments.TruncatedSite.VARIANCE;

import org.campo.coverage.internal.math.FloatFunctions;

/**
 * The kernel in plain Java, which {@link VectorKernel} mirrors line by line.
 *
 * <p>Let I be the interference over the server's room. The server must beat the node by Y, the larger of 0 and ln I.
 * The three cumulants of I give those of ln I, Edgeworth's series then gives three moments of Y, and those give the
 * server's chance.
 */
final class ScalarKernel implements Kernel {
    private final Rows rows;

    ScalarKernel(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void interpolate(
            float[][] table, int start, int run, float fraction, float first, float second, float third, int row) {
        float[] scales = rows.scales;
        scales[MEAN] = first;
        scales[VARIANCE] = second;
        scales[THIRD] = third;
        scales[RISE] = first;
        scales[RISE_SQUARED] = second;
        scales[RISE_CUBED] = third;
        for (int column = 0; column < COLUMNS; column++) {
            float[] values = table[column];
            float[] own = rows.own[column];
            for (int lane = 0; lane < NODES; lane++) {
                float low = values[start + lane];
                own[row * NODES + lane] = ((values[start + run + lane] - low) * fraction + low) * scales[column];
            }
        }
    }

    @Override
    public void addScaled(float[] values, int start, float scale, float[] sums, int at) {
        for (int lane = 0; lane < NODES; lane++) {
            sums[at + lane] = values[start + lane] * scale + sums[at + lane];
        }
    }

    @Override
    public void weigh() {
        for (int column = 0; column < ABOVE; column++) {
            sumOthers(rows.own[column], rows.others[column]);
        }
        decay(rows.others[UNDER], (rows.entries + 1) * NODES);
        addMasses();
    }

    /** Adds the entries before each and those after it. Taking its own from the total would lose a weak rest. */
    private void sumOthers(float[] own, float[] others) {
        float[] sites = rows.sites;
        int entries = rows.entries;
        for (int lane = 0; lane < NODES; lane++) {
            float before = 0;
            for (int entry = 0; entry < entries; entry++) {
                float one = own[entry * NODES + lane];
                float all = one * sites[entry];
                others[entry * NODES + lane] = all - one + before;
                before = before + all;
            }
            others[entries * NODES + lane] = before;
            float after = 0;
            for (int entry = entries - 1; entry >= 0; entry--) {
                others[entry * NODES + lane] = others[entry * NODES + lane] + after;
                after = own[entry * NODES + lane] * sites[entry] + after;
            }
        }
    }

    /** The others' chance of being under the node becomes the node's weight for the whole entry. */
    private void addMasses() {
        float[] under = rows.others[UNDER];
        float[] hazards = rows.others[HAZARD];
        float[] above = rows.own[ABOVE];
        int noise = rows.entries * NODES;
        for (int lane = 0; lane < NODES; lane++) {
            float noiseUnder = 1 - above[noise + lane];
            float noiseHazard = rows.own[HAZARD][noise + lane];
            float mass = rows.mass[lane];
            for (int entry = 0; entry < rows.entries; entry++) {
                int at = entry * NODES + lane;
                float weight = under[at] * (rows.sites[entry] * rows.step);
                under[at] = weight;
                float strongest = weight * above[at] * noiseUnder;
                float overSite = strongest * hazards[at];
                float overNoise = strongest * noiseHazard;
                mass = mass + (overSite + overNoise);
                rows.overSite[entry] |= overSite > LEAST_CHANCE;
                rows.overNoise[entry] |= overNoise > LEAST_CHANCE;
            }
            rows.mass[lane] = mass;
        }
    }

    @Override
    public void gather(int pair, int entry, int noiseRow, boolean overNoise) {
        addRunnerUp(
                pair * NODES,
                entry * NODES,
                noiseRow * NODES,
                overNoise ? rows.own : rows.others,
                (overNoise ? noiseRow : entry) * NODES);
        relate(pair, entry * NODES, noiseRow * NODES);
    }

    /** Leaves the pair's weight, and the three cumulants of the interference in excess, spread and skew. */
    private void addRunnerUp(int to, int entry, int noise, float[][] runners, int at) {
        float[][] own = rows.own;
        float[][] others = rows.others;
        for (int lane = 0; lane < NODES; lane++) {
            float hazard = runners[HAZARD][at + lane];
            float perHazard = 1 / Math.max(hazard, 1e-20f);
            float rise = runners[RISE][at + lane] * perHazard;
            float variance = runners[RISE_SQUARED][at + lane] * perHazard - rise * rise;
            float third = runners[RISE_CUBED][at + lane] * perHazard - rise * (variance * 3 + rise * rise);
            rows.weight[to + lane] = others[UNDER][entry + lane] * (1 - own[ABOVE][noise + lane]) * hazard;
            rows.excess[to + lane] = others[MEAN][entry + lane] + own[MEAN][noise + lane] + rise;
            rows.spread[to + lane] = others[VARIANCE][entry + lane] + own[VARIANCE][noise + lane] + variance;
            rows.skew[to + lane] = others[THIRD][entry + lane] + own[THIRD][noise + lane] + third;
        }
    }

    /** Leaves the mean of I, its second moment over the mean's square, and its skew beyond a log-normal's. */
    private void relate(int pair, int entry, int noise) {
        float[][] own = rows.own;
        int to = pair * NODES;
        for (int lane = 0; lane < NODES; lane++) {
            float mean = Math.max(rows.excess[to + lane], 1e-6f);
            float perMean = 1 / mean;
            float variance = Math.min(Math.max(rows.spread[to + lane] * perMean * perMean, 1e-6f), 1e3f);
            float third = rows.skew[to + lane] * perMean * perMean * perMean;
            float second = variance + 1;
            float fall = rows.others[MEAN][entry + lane]
                    - rows.others[RISE][entry + lane]
                    + own[MEAN][noise + lane]
                    - own[RISE][noise + lane];
            float drift = (fall * perMean - own[FLOORED][noise + lane]) * (rows.step * 0.5f);
            float floor = own[FLOOR][noise + lane];
            rows.excess[to + lane] = Math.min(mean, 1e30f) * rows.perRoom[pair];
            rows.spread[to + lane] = second;
            rows.skew[to + lane] = (third - variance * variance * (variance + 3)) / (second * second * second);
            rows.blur[to + lane] = drift * drift;
            rows.floor[to + lane] = floor;
            rows.margin[to + lane] = rows.lead[pair] - rows.offsets[lane] - floor;
            rows.strongest[to + lane] = rows.weight[to + lane] * own[ABOVE][entry + lane];
        }
    }

    @Override
    public void serve() {
        int size = rows.pairs * NODES;
        log(rows.excess, size);
        log(rows.spread, size);
        shapeLogarithm(size);
        placeKink(size);
        decay(rows.exponent, size);
        doubtKink(size);
        cutAtKink(size);
        joinShadowing(size);
        decay(rows.exponent, size);
        addChances();
    }

    /** Leaves the mean, variance and third cumulant of ln I. A skew too large for the series is clipped, and doubted. */
    private void shapeLogarithm(int size) {
        for (int i = 0; i < size; i++) {
            float spread = rows.spread[i];
            float skew = rows.skew[i];
            float whole = Math.min(Math.abs(skew), 1e3f);
            float kept = Math.min(whole, spread * (float) Math.sqrt(spread) * 2);
            float third = skew < 0 ? -kept : kept;
            float variance = Math.max(spread - third, spread * 0.25f);
            rows.excess[i] = rows.excess[i] - rows.floor[i] - variance * 0.5f - third * ONE_SIXTH;
            rows.width[i] = variance;
            rows.third[i] = third;
            rows.skew[i] = skew < 0 ? -whole : whole;
            rows.doubt[i] = (whole - kept) * Doubts.CLIPPED_SKEW;
        }
    }

    /**
     * Leaves how many of its own σ ln I lies past the kink, with the skew and the blur in that unit. A kink that moves
     * from node to node is blurred, so that the nodes can sum it, and the series takes the blur back.
     */
    private void placeKink(int size) {
        for (int i = 0; i < size; i++) {
            float blur = Math.max(rows.blur[i] - rows.width[i], 0);
            float variance = rows.width[i] + blur;
            float width = (float) Math.sqrt(variance);
            float perWidth = 1 / width;
            float excess = rows.excess[i];
            float away = Math.min(Math.abs(excess) * perWidth, 6);
            rows.kink[i] = excess < 0 ? -away : away;
            rows.margin[i] = rows.margin[i] - Math.max(excess - width * 6, 0);
            rows.width[i] = width;
            rows.third[i] = rows.third[i] * perWidth * perWidth * perWidth;
            rows.blur[i] = blur * perWidth * perWidth;
            rows.exponent[i] = away * away * 0.125f;
        }
    }

    /** Leaves the normal density at the kink in exponent, the chance of being past it in excess, and the doubts. */
    private void doubtKink(int size) {
        for (int i = 0; i < size; i++) {
            float broad = rows.exponent[i];
            float density = broad * broad * (broad * broad) * PEAK;
            float kink = rows.kink[i];
            float t = 1 / (Math.abs(kink) * TAIL_SCALE + 1);
            float tail = ((((t * TAIL_5 + TAIL_4) * t + TAIL_3) * t + TAIL_2) * t + TAIL_1) * t * density;
            float past = kink < 0 ? tail : 1 - tail;
            float near = past + density;
            float third = rows.third[i];
            float skew = rows.skew[i];
            float spread = rows.spread[i];
            float negative = Math.max(-skew, 0);
            float atKink = (rows.blur[i] * Doubts.BLUR_AT_KINK + Doubts.KINK) * density
                    + third * third * broad * Doubts.SKEW_AT_KINK;
            rows.exponent[i] = density;
            rows.excess[i] = past;
            rows.slopeDoubt[i] = atKink * rows.width[i] + near * skew * skew / spread * Doubts.SKEW;
            rows.doubt[i] = near * negative * negative * Doubts.NEGATIVE_SKEW + rows.doubt[i];
            rows.spread[i] = near * spread * spread * Doubts.SPREAD;
        }
    }

    /** Takes the mean of Y off the margin, and leaves its variance in width, and its third cumulant. */
    private void cutAtKink(int size) {
        for (int i = 0; i < size; i++) {
            float kink = rows.kink[i];
            float density = rows.exponent[i];
            float past = rows.excess[i];
            float third = rows.third[i];
            float blur = rows.blur[i];
            float width = rows.width[i];
            float plain = kink * past + density;
            float plainSquare = kink * plain + past;
            float mean = plain - (third * kink * ONE_SIXTH + blur * 0.5f) * density;
            float square = plainSquare + third * density * ONE_THIRD - blur * past;
            float cube = kink * plainSquare + plain * 2 + third * past - blur * plain * 3;
            float variance = Math.max(square - mean * mean, 0);
            rows.margin[i] = rows.margin[i] - mean * width;
            rows.width[i] = variance * width * width;
            rows.third[i] = (cube - mean * (variance * 3 + mean * mean)) * width * width * width;
        }
    }

    /** Leaves the margin and the third cumulant in units of the joint σ of Y and the server's own shadowing. */
    private void joinShadowing(int size) {
        for (int i = 0; i < size; i++) {
            float perSigma = 1 / (float) Math.sqrt(rows.width[i] + rows.ownVariance[i / NODES]);
            float perCube = perSigma * perSigma * perSigma;
            float margin = rows.margin[i] * perSigma;
            float away = Math.min(Math.abs(margin), 7);
            rows.margin[i] = margin < 0 ? -away : away;
            rows.exponent[i] = away * away * 0.5f;
            rows.third[i] = rows.third[i] * perCube * ONE_SIXTH;
            rows.slopeDoubt[i] = (rows.spread[i] * perCube + rows.slopeDoubt[i]) * perSigma;
        }
    }

    private void addChances() {
        for (int lane = 0; lane < NODES; lane++) {
            float served = rows.served[lane];
            float error = rows.error[lane];
            float foldingError = rows.foldingError[lane];
            for (int pair = 0; pair < rows.pairs; pair++) {
                int i = pair * NODES + lane;
                float margin = rows.margin[i];
                float density = rows.exponent[i] * PEAK;
                float t = 1 / (Math.abs(margin) * TAIL_SCALE + 1);
                float tail = ((((t * TAIL_5 + TAIL_4) * t + TAIL_3) * t + TAIL_2) * t + TAIL_1) * t * density;
                float normal = margin < 0 ? tail : 1 - tail;
                float weight = rows.weight[i];
                float strongest = rows.strongest[i];
                float chance = weight * (normal - rows.third[i] * (margin * margin - 1) * density);
                served = served + chance;
                error = error + (weight * density * rows.slopeDoubt[i] + strongest * rows.doubt[i]);
                foldingError = foldingError
                        + (weight * normal * rows.foldingOfServed[pair] + strongest * rows.foldingOfStrongest[pair]);
            }
            rows.served[lane] = served;
            rows.error[lane] = error;
            rows.foldingError[lane] = foldingError;
        }
    }

    private static void decay(float[] values, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = FloatFunctions.decay(values[i]);
        }
    }

    private static void log(float[] values, int size) {
        for (int i = 0; i < size; i++) {
            values[i] = FloatFunctions.log(values[i]);
        }
    }
}
