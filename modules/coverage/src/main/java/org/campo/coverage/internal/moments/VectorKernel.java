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

import static org.campo.coverage.internal.math.VectorFunctions.LANES;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import org.campo.coverage.internal.math.VectorFunctions;

/** * The kernel in plain Java, which {@link VectorKernel} mirrors line by line.
 * * <p>Let I be the interference over the server's room. The server must beat the node by Y, the larger of 0 and ln I. * The three cumulants of I give those of ln I, Edgeworth's series then gives three moments of Y, and those give the * server's chance.
 */
final class VectorKernel implements Kernel {
    private final Rows rows;

    VectorKernel(Rows rows) {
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
            for (int lane = 0; lane < NODES; lane += LANES.length()) {
                FloatVector low = FloatVector.fromArray(LANES, values, start + lane);
                FloatVector.fromArray(LANES, values, start + run + lane).sub(low).mul(fraction).add(low).mul(scales[column]).intoArray(own, row * NODES + lane);
            }
        }
    }

    @Override
    public void addScaled(float[] values, int start, float scale, float[] sums, int at) {
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector.fromArray(LANES, values, start + lane).mul(scale).add(FloatVector.fromArray(LANES, sums, at + lane)).intoArray(sums, at + lane);
        }
    }

    @Override
    public void weigh() {
        for (int column = 0; column < ABOVE; column++) {
            sumOthers(rows.own[column], rows.others[column]);
        }
        VectorFunctions.decay(rows.others[UNDER], (rows.entries + 1) * NODES);
        addMasses();
    }

    private void sumOthers(float[] own, float[] others) {
        float[] sites = rows.sites;
        int entries = rows.entries;
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector before = FloatVector.zero(LANES);
            for (int entry = 0; entry < entries; entry++) {
                FloatVector one = FloatVector.fromArray(LANES, own, entry * NODES + lane);
                FloatVector all = one.mul(sites[entry]);
                all.sub(one).add(before).intoArray(others, entry * NODES + lane);
                before = before.add(all);
            }
            before.intoArray(others, entries * NODES + lane);
            FloatVector after = FloatVector.zero(LANES);
            for (int entry = entries - 1; entry >= 0; entry--) {
                FloatVector.fromArray(LANES, others, entry * NODES + lane).add(after).intoArray(others, entry * NODES + lane);
                after = FloatVector.fromArray(LANES, own, entry * NODES + lane).mul(sites[entry]).add(after);
            }
        }
    }

    private void addMasses() {
        float[] under = rows.others[UNDER];
        float[] hazards = rows.others[HAZARD];
        float[] above = rows.own[ABOVE];
        int noise = rows.entries * NODES;
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector noiseUnder = FloatVector.broadcast(LANES, 1).sub(FloatVector.fromArray(LANES, above, noise + lane));
            FloatVector noiseHazard = FloatVector.fromArray(LANES, rows.own[HAZARD], noise + lane);
            FloatVector mass = FloatVector.fromArray(LANES, rows.mass, lane);
            for (int entry = 0; entry < rows.entries; entry++) {
                int at = entry * NODES + lane;
                FloatVector weight = FloatVector.fromArray(LANES, under, at).mul(rows.sites[entry] * rows.step);
                weight.intoArray(under, at);
                FloatVector strongest = weight.mul(FloatVector.fromArray(LANES, above, at)).mul(noiseUnder);
                FloatVector overSite = strongest.mul(FloatVector.fromArray(LANES, hazards, at));
                FloatVector overNoise = strongest.mul(noiseHazard);
                mass = mass.add(overSite.add(overNoise));
                rows.overSite[entry] |= overSite.compare(VectorOperators.GT, LEAST_CHANCE).anyTrue();
                rows.overNoise[entry] |= overNoise.compare(VectorOperators.GT, LEAST_CHANCE).anyTrue();
            }
            mass.intoArray(rows.mass, lane);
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

    private void addRunnerUp(int to, int entry, int noise, float[][] runners, int at) {
        float[][] own = rows.own;
        float[][] others = rows.others;
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector hazard = FloatVector.fromArray(LANES, runners[HAZARD], at + lane);
            FloatVector perHazard = FloatVector.broadcast(LANES, 1).div(hazard.reinterpretAsInts().max(Float.floatToRawIntBits(1e-20f)).reinterpretAsFloats());
            FloatVector rise = FloatVector.fromArray(LANES, runners[RISE], at + lane).mul(perHazard);
            FloatVector variance = FloatVector.fromArray(LANES, runners[RISE_SQUARED], at + lane).mul(perHazard).sub(rise.mul(rise));
            FloatVector third = FloatVector.fromArray(LANES, runners[RISE_CUBED], at + lane).mul(perHazard).sub(rise.mul(variance.mul(3).add(rise.mul(rise))));
            FloatVector.fromArray(LANES, others[UNDER], entry + lane).mul(FloatVector.broadcast(LANES, 1).sub(FloatVector.fromArray(LANES, own[ABOVE], noise + lane))).mul(hazard).intoArray(rows.weight, to + lane);
            FloatVector.fromArray(LANES, others[MEAN], entry + lane).add(FloatVector.fromArray(LANES, own[MEAN], noise + lane)).add(rise).intoArray(rows.excess, to + lane);
            FloatVector.fromArray(LANES, others[VARIANCE], entry + lane).add(FloatVector.fromArray(LANES, own[VARIANCE], noise + lane)).add(variance).intoArray(rows.spread, to + lane);
            FloatVector.fromArray(LANES, others[THIRD], entry + lane).add(FloatVector.fromArray(LANES, own[THIRD], noise + lane)).add(third).intoArray(rows.skew, to + lane);
        }
    }

    private void relate(int pair, int entry, int noise) {
        float[][] own = rows.own;
        int to = pair * NODES;
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector mean = FloatVector.fromArray(LANES, rows.excess, to + lane).reinterpretAsInts().max(Float.floatToRawIntBits(1e-6f)).reinterpretAsFloats();
            FloatVector perMean = FloatVector.broadcast(LANES, 1).div(mean);
            FloatVector variance = FloatVector.fromArray(LANES, rows.spread, to + lane).mul(perMean).mul(perMean).reinterpretAsInts().max(Float.floatToRawIntBits(1e-6f)).reinterpretAsFloats().reinterpretAsInts().min(Float.floatToRawIntBits(1e3f)).reinterpretAsFloats();
            FloatVector third = FloatVector.fromArray(LANES, rows.skew, to + lane).mul(perMean).mul(perMean).mul(perMean);
            FloatVector second = variance.add(1);
            FloatVector fall = FloatVector.fromArray(LANES, rows.others[MEAN], entry + lane).sub(FloatVector.fromArray(LANES, rows.others[RISE], entry + lane)).add(FloatVector.fromArray(LANES, own[MEAN], noise + lane)).sub(FloatVector.fromArray(LANES, own[RISE], noise + lane));
            FloatVector drift = fall.mul(perMean).sub(FloatVector.fromArray(LANES, own[FLOORED], noise + lane)).mul(rows.step * 0.5f);
            FloatVector floor = FloatVector.fromArray(LANES, own[FLOOR], noise + lane);
            mean.reinterpretAsInts().min(Float.floatToRawIntBits(1e30f)).reinterpretAsFloats().mul(rows.perRoom[pair]).intoArray(rows.excess, to + lane);
            second.intoArray(rows.spread, to + lane);
            third.sub(variance.mul(variance).mul(variance.add(3))).div(second.mul(second).mul(second)).intoArray(rows.skew, to + lane);
            drift.mul(drift).intoArray(rows.blur, to + lane);
            floor.intoArray(rows.floor, to + lane);
            FloatVector.broadcast(LANES, rows.lead[pair]).sub(FloatVector.fromArray(LANES, rows.offsets, lane)).sub(floor).intoArray(rows.margin, to + lane);
            FloatVector.fromArray(LANES, rows.weight, to + lane).mul(FloatVector.fromArray(LANES, own[ABOVE], entry + lane)).intoArray(rows.strongest, to + lane);
        }
    }

    @Override
    public void serve() {
        int size = rows.pairs * NODES;
        VectorFunctions.log(rows.excess, size);
        VectorFunctions.log(rows.spread, size);
        shapeLogarithm(size);
        placeKink(size);
        VectorFunctions.decay(rows.exponent, size);
        doubtKink(size);
        cutAtKink(size);
        joinShadowing(size);
        VectorFunctions.decay(rows.exponent, size);
        addChances();
    }

    private void shapeLogarithm(int size) {
        for (int i = 0; i < size; i += LANES.length()) {
            FloatVector spread = FloatVector.fromArray(LANES, rows.spread, i);
            FloatVector skew = FloatVector.fromArray(LANES, rows.skew, i);
            FloatVector whole = skew.abs().reinterpretAsInts().min(Float.floatToRawIntBits(1e3f)).reinterpretAsFloats();
            FloatVector kept = whole.reinterpretAsInts().min(spread.mul(spread.sqrt()).mul(2).reinterpretAsInts()).reinterpretAsFloats();
            FloatVector third = kept.blend(kept.neg(), skew.lt(0f));
            FloatVector variance = spread.sub(third).reinterpretAsInts().max(spread.mul(0.25f).reinterpretAsInts()).reinterpretAsFloats();
            FloatVector.fromArray(LANES, rows.excess, i).sub(FloatVector.fromArray(LANES, rows.floor, i)).sub(variance.mul(0.5f)).sub(third.mul(ONE_SIXTH)).intoArray(rows.excess, i);
            variance.intoArray(rows.width, i);
            third.intoArray(rows.third, i);
            whole.blend(whole.neg(), skew.lt(0f)).intoArray(rows.skew, i);
            whole.sub(kept).mul(Doubts.CLIPPED_SKEW).intoArray(rows.doubt, i);
        }
    }

    private void placeKink(int size) {
        for (int i = 0; i < size; i += LANES.length()) {
            FloatVector blur = FloatVector.fromArray(LANES, rows.blur, i).sub(FloatVector.fromArray(LANES, rows.width, i)).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector variance = FloatVector.fromArray(LANES, rows.width, i).add(blur);
            FloatVector width = variance.sqrt();
            FloatVector perWidth = FloatVector.broadcast(LANES, 1).div(width);
            FloatVector excess = FloatVector.fromArray(LANES, rows.excess, i);
            FloatVector away = excess.abs().mul(perWidth).reinterpretAsInts().min(Float.floatToRawIntBits(6)).reinterpretAsFloats();
            away.blend(away.neg(), excess.lt(0f)).intoArray(rows.kink, i);
            FloatVector.fromArray(LANES, rows.margin, i).sub(excess.sub(width.mul(6)).reinterpretAsInts().max(0).reinterpretAsFloats()).intoArray(rows.margin, i);
            width.intoArray(rows.width, i);
            FloatVector.fromArray(LANES, rows.third, i).mul(perWidth).mul(perWidth).mul(perWidth).intoArray(rows.third, i);
            blur.mul(perWidth).mul(perWidth).intoArray(rows.blur, i);
            away.mul(away).mul(0.125f).intoArray(rows.exponent, i);
        }
    }

    private void doubtKink(int size) {
        for (int i = 0; i < size; i += LANES.length()) {
            FloatVector broad = FloatVector.fromArray(LANES, rows.exponent, i);
            FloatVector density = broad.mul(broad).mul(broad.mul(broad)).mul(PEAK);
            FloatVector kink = FloatVector.fromArray(LANES, rows.kink, i);
            FloatVector t = FloatVector.broadcast(LANES, 1).div(kink.abs().mul(TAIL_SCALE).add(1));
            FloatVector tail = t.mul(TAIL_5).add(TAIL_4).mul(t).add(TAIL_3).mul(t).add(TAIL_2).mul(t).add(TAIL_1).mul(t).mul(density);
            FloatVector past = FloatVector.broadcast(LANES, 1).sub(tail).blend(tail, kink.lt(0f));
            FloatVector near = past.add(density);
            FloatVector third = FloatVector.fromArray(LANES, rows.third, i);
            FloatVector skew = FloatVector.fromArray(LANES, rows.skew, i);
            FloatVector spread = FloatVector.fromArray(LANES, rows.spread, i);
            FloatVector negative = skew.neg().reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector atKink = FloatVector.fromArray(LANES, rows.blur, i).mul(Doubts.BLUR_AT_KINK).add(Doubts.KINK).mul(density).add(third.mul(third).mul(broad).mul(Doubts.SKEW_AT_KINK));
            density.intoArray(rows.exponent, i);
            past.intoArray(rows.excess, i);
            atKink.mul(FloatVector.fromArray(LANES, rows.width, i)).add(near.mul(skew).mul(skew).div(spread).mul(Doubts.SKEW)).intoArray(rows.slopeDoubt, i);
            near.mul(negative).mul(negative).mul(Doubts.NEGATIVE_SKEW).add(FloatVector.fromArray(LANES, rows.doubt, i)).intoArray(rows.doubt, i);
            near.mul(spread).mul(spread).mul(Doubts.SPREAD).intoArray(rows.spread, i);
        }
    }

    private void cutAtKink(int size) {
        for (int i = 0; i < size; i += LANES.length()) {
            FloatVector kink = FloatVector.fromArray(LANES, rows.kink, i);
            FloatVector density = FloatVector.fromArray(LANES, rows.exponent, i);
            FloatVector past = FloatVector.fromArray(LANES, rows.excess, i);
            FloatVector third = FloatVector.fromArray(LANES, rows.third, i);
            FloatVector blur = FloatVector.fromArray(LANES, rows.blur, i);
            FloatVector width = FloatVector.fromArray(LANES, rows.width, i);
            FloatVector plain = kink.mul(past).add(density);
            FloatVector plainSquare = kink.mul(plain).add(past);
            FloatVector mean = plain.sub(third.mul(kink).mul(ONE_SIXTH).add(blur.mul(0.5f)).mul(density));
            FloatVector square = plainSquare.add(third.mul(density).mul(ONE_THIRD)).sub(blur.mul(past));
            FloatVector cube = kink.mul(plainSquare).add(plain.mul(2)).add(third.mul(past)).sub(blur.mul(plain).mul(3));
            FloatVector variance = square.sub(mean.mul(mean)).reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector.fromArray(LANES, rows.margin, i).sub(mean.mul(width)).intoArray(rows.margin, i);
            variance.mul(width).mul(width).intoArray(rows.width, i);
            cube.sub(mean.mul(variance.mul(3).add(mean.mul(mean)))).mul(width).mul(width).mul(width).intoArray(rows.third, i);
        }
    }

    private void joinShadowing(int size) {
        for (int i = 0; i < size; i += LANES.length()) {
            FloatVector perSigma = FloatVector.broadcast(LANES, 1).div(FloatVector.fromArray(LANES, rows.width, i).add(rows.ownVariance[i / NODES]).sqrt());
            FloatVector perCube = perSigma.mul(perSigma).mul(perSigma);
            FloatVector margin = FloatVector.fromArray(LANES, rows.margin, i).mul(perSigma);
            FloatVector away = margin.abs().reinterpretAsInts().min(Float.floatToRawIntBits(7)).reinterpretAsFloats();
            away.blend(away.neg(), margin.lt(0f)).intoArray(rows.margin, i);
            away.mul(away).mul(0.5f).intoArray(rows.exponent, i);
            FloatVector.fromArray(LANES, rows.third, i).mul(perCube).mul(ONE_SIXTH).intoArray(rows.third, i);
            FloatVector.fromArray(LANES, rows.spread, i).mul(perCube).add(FloatVector.fromArray(LANES, rows.slopeDoubt, i)).mul(perSigma).intoArray(rows.slopeDoubt, i);
        }
    }

    private void addChances() {
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector served = FloatVector.fromArray(LANES, rows.served, lane);
            FloatVector error = FloatVector.fromArray(LANES, rows.error, lane);
            FloatVector foldingError = FloatVector.fromArray(LANES, rows.foldingError, lane);
            for (int pair = 0; pair < rows.pairs; pair++) {
                int i = pair * NODES + lane;
                FloatVector margin = FloatVector.fromArray(LANES, rows.margin, i);
                FloatVector density = FloatVector.fromArray(LANES, rows.exponent, i).mul(PEAK);
                FloatVector t = FloatVector.broadcast(LANES, 1).div(margin.abs().mul(TAIL_SCALE).add(1));
                FloatVector tail = t.mul(TAIL_5).add(TAIL_4).mul(t).add(TAIL_3).mul(t).add(TAIL_2).mul(t).add(TAIL_1).mul(t).mul(density);
                FloatVector normal = FloatVector.broadcast(LANES, 1).sub(tail).blend(tail, margin.lt(0f));
                FloatVector weight = FloatVector.fromArray(LANES, rows.weight, i);
                FloatVector strongest = FloatVector.fromArray(LANES, rows.strongest, i);
                FloatVector chance = weight.mul(normal.sub(FloatVector.fromArray(LANES, rows.third, i).mul(margin.mul(margin).sub(1)).mul(density)));
                served = served.add(chance);
                error = error.add(weight.mul(density).mul(FloatVector.fromArray(LANES, rows.slopeDoubt, i)).add(strongest.mul(FloatVector.fromArray(LANES, rows.doubt, i))));
                foldingError = foldingError.add(weight.mul(normal).mul(rows.foldingOfServed[pair]).add(strongest.mul(rows.foldingOfStrongest[pair])));
            }
            served.intoArray(rows.served, lane);
            error.intoArray(rows.error, lane);
            foldingError.intoArray(rows.foldingError, lane);
        }
    }
}
