package org.campo.coverage.internal.moments;

import static org.campo.coverage.internal.math.VectorFunctions.LANES;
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

import jdk.incubator.vector.FloatVector;
import org.campo.coverage.internal.math.VectorFunctions;

/** {@link ScalarServerKernel} on the Vector API, in the manner of {@link VectorRivalKernel}. */
final class VectorServerKernel implements ServerKernel {
    private final Rows rows;

    VectorServerKernel(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void gather(int pair, int entry, int noiseRow, boolean overNoise) {
        int others = entry * Rows.FLOATS + OTHERS;
        int noise = noiseRow * Rows.FLOATS;
        addRunnerUp(rows.ofPairs, pair * Pair.FLOATS, rows.ofEntries, others, noise, overNoise ? noise : others);
        relate(rows.ofPairs, pair * Pair.FLOATS, rows.ofEntries, others, noise);
    }

    private static void addRunnerUp(float[] work, int row, float[] own, int others, int noise, int runners) {
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            int at = row + lane;
            FloatVector hazard = FloatVector.fromArray(LANES, own, runners + lane + HAZARD);
            FloatVector perHazard = FloatVector.broadcast(LANES, 1)
                    .div(hazard.reinterpretAsInts()
                            .max(Float.floatToRawIntBits(1e-20f))
                            .reinterpretAsFloats());
            FloatVector rise =
                    FloatVector.fromArray(LANES, own, runners + lane + RISE).mul(perHazard);
            FloatVector variance = FloatVector.fromArray(LANES, own, runners + lane + RISE_SQUARED)
                    .mul(perHazard)
                    .sub(rise.mul(rise));
            FloatVector third = FloatVector.fromArray(LANES, own, runners + lane + RISE_CUBED)
                    .mul(perHazard)
                    .sub(rise.mul(variance.mul(3).add(rise.mul(rise))));
            FloatVector variances = FloatVector.fromArray(LANES, own, others + lane + VARIANCE)
                    .add(FloatVector.fromArray(LANES, own, noise + lane + VARIANCE));
            FloatVector squares = FloatVector.fromArray(LANES, own, others + lane + VARIANCE_SQUARED)
                    .add(FloatVector.fromArray(LANES, own, noise + lane + VARIANCE_SQUARED));
            FloatVector.fromArray(LANES, own, others + lane + UNDER)
                    .mul(FloatVector.broadcast(LANES, 1).sub(FloatVector.fromArray(LANES, own, noise + lane + ABOVE)))
                    .mul(hazard)
                    .intoArray(work, at + WEIGHT);
            FloatVector.fromArray(LANES, own, others + lane + MEAN)
                    .add(FloatVector.fromArray(LANES, own, noise + lane + MEAN))
                    .add(rise)
                    .intoArray(work, at + EXCESS);
            variances.add(variance).intoArray(work, at + SPREAD);
            FloatVector.fromArray(LANES, own, others + lane + THIRD)
                    .add(FloatVector.fromArray(LANES, own, noise + lane + THIRD))
                    .add(third)
                    .intoArray(work, at + SKEW);
            squares.div(variances
                            .mul(variances)
                            .reinterpretAsInts()
                            .max(Float.floatToRawIntBits(1e-20f))
                            .reinterpretAsFloats())
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(1))
                    .reinterpretAsFloats()
                    .intoArray(work, at + LUMPINESS);
        }
    }

    private void relate(float[] work, int row, float[] own, int others, int noise) {
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            int at = row + lane;
            FloatVector mean = FloatVector.fromArray(LANES, work, at + EXCESS)
                    .reinterpretAsInts()
                    .max(Float.floatToRawIntBits(1e-6f))
                    .reinterpretAsFloats();
            FloatVector perMean = FloatVector.broadcast(LANES, 1).div(mean);
            FloatVector variance = FloatVector.fromArray(LANES, work, at + SPREAD)
                    .mul(perMean)
                    .mul(perMean)
                    .reinterpretAsInts()
                    .max(Float.floatToRawIntBits(1e-6f))
                    .reinterpretAsFloats()
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(1e3f))
                    .reinterpretAsFloats();
            FloatVector third = FloatVector.fromArray(LANES, work, at + SKEW)
                    .mul(perMean)
                    .mul(perMean)
                    .mul(perMean);
            FloatVector second = variance.add(1);
            FloatVector sitesFall = FloatVector.fromArray(LANES, own, others + lane + MEAN)
                    .sub(FloatVector.fromArray(LANES, own, others + lane + RISE));
            FloatVector fall = FloatVector.fromArray(LANES, own, noise + lane + MEAN)
                    .sub(FloatVector.fromArray(LANES, own, noise + lane + RISE))
                    .add(sitesFall);
            FloatVector drift = fall.mul(perMean)
                    .sub(FloatVector.fromArray(LANES, own, noise + lane + FLOORED))
                    .mul(rows.step * 0.5f);
            FloatVector floor = FloatVector.fromArray(LANES, own, noise + lane + FLOOR);
            mean.reinterpretAsInts()
                    .min(Float.floatToRawIntBits(1e30f))
                    .reinterpretAsFloats()
                    .mul(work[row + PER_ROOM])
                    .intoArray(work, at + EXCESS);
            second.intoArray(work, at + SPREAD);
            third.sub(variance.mul(variance).mul(variance.add(3)))
                    .div(second.mul(second).mul(second))
                    .intoArray(work, at + SKEW);
            drift.mul(drift).intoArray(work, at + BLUR);
            floor.intoArray(work, at + KINK);
            FloatVector.broadcast(LANES, work[row + LEAD])
                    .sub(FloatVector.fromArray(LANES, rows.offsets, lane))
                    .sub(floor)
                    .intoArray(work, at + MARGIN);
            FloatVector.fromArray(LANES, work, at + WEIGHT)
                    .mul(FloatVector.fromArray(LANES, own, others - OTHERS + lane + ABOVE))
                    .intoArray(work, at + STRONGEST);
        }
    }

    @Override
    public void serve() {
        float[] work = rows.ofPairs;
        int end = rows.pairs * Pair.FLOATS;
        VectorFunctions.log(work, EXCESS, Pair.FLOATS, rows.pairs);
        VectorFunctions.log(work, SPREAD, Pair.FLOATS, rows.pairs);
        shapeLogarithm(work, end);
        placeKink(work, end);
        VectorFunctions.decay(work, EXPONENT, Pair.FLOATS, rows.pairs);
        doubtKink(work, end);
        cutAtKink(work, end);
        joinShadowing(work, end);
        VectorFunctions.decay(work, EXPONENT, Pair.FLOATS, rows.pairs);
        addChances(work, end, rows.results);
    }

    private static void shapeLogarithm(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane += LANES.length()) {
                int at = row + lane;
                FloatVector spread = FloatVector.fromArray(LANES, work, at + SPREAD);
                FloatVector skew = FloatVector.fromArray(LANES, work, at + SKEW);
                FloatVector whole = skew.abs()
                        .reinterpretAsInts()
                        .min(Float.floatToRawIntBits(1e3f))
                        .reinterpretAsFloats();
                FloatVector kept = whole.reinterpretAsInts()
                        .min(spread.mul(spread.sqrt()).mul(2).reinterpretAsInts())
                        .reinterpretAsFloats();
                FloatVector third = kept.blend(kept.neg(), skew.lt(0f));
                FloatVector variance = spread.sub(third)
                        .reinterpretAsInts()
                        .max(spread.mul(0.25f).reinterpretAsInts())
                        .reinterpretAsFloats();
                FloatVector.fromArray(LANES, work, at + EXCESS)
                        .sub(FloatVector.fromArray(LANES, work, at + KINK))
                        .sub(variance.mul(0.5f))
                        .sub(third.mul(ONE_SIXTH))
                        .intoArray(work, at + EXCESS);
                variance.intoArray(work, at + WIDTH);
                third.intoArray(work, at + SHAPE);
                whole.blend(whole.neg(), skew.lt(0f)).intoArray(work, at + SKEW);
                whole.sub(kept).mul(Doubts.CLIPPED_SKEW).intoArray(work, at + DOUBT);
            }
        }
    }

    private static void placeKink(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane += LANES.length()) {
                int at = row + lane;
                FloatVector blur = FloatVector.fromArray(LANES, work, at + BLUR)
                        .sub(FloatVector.fromArray(LANES, work, at + WIDTH))
                        .reinterpretAsInts()
                        .max(0)
                        .reinterpretAsFloats();
                FloatVector variance =
                        FloatVector.fromArray(LANES, work, at + WIDTH).add(blur);
                FloatVector width = variance.sqrt();
                FloatVector perWidth = FloatVector.broadcast(LANES, 1).div(width);
                FloatVector excess = FloatVector.fromArray(LANES, work, at + EXCESS);
                FloatVector away = excess.abs()
                        .mul(perWidth)
                        .reinterpretAsInts()
                        .min(Float.floatToRawIntBits(6))
                        .reinterpretAsFloats();
                away.blend(away.neg(), excess.lt(0f)).intoArray(work, at + KINK);
                FloatVector.fromArray(LANES, work, at + MARGIN)
                        .sub(excess.sub(width.mul(6)).reinterpretAsInts().max(0).reinterpretAsFloats())
                        .intoArray(work, at + MARGIN);
                width.intoArray(work, at + WIDTH);
                FloatVector.fromArray(LANES, work, at + SHAPE)
                        .mul(perWidth)
                        .mul(perWidth)
                        .mul(perWidth)
                        .intoArray(work, at + SHAPE);
                blur.mul(perWidth).mul(perWidth).intoArray(work, at + BLUR);
                away.mul(away).mul(0.125f).intoArray(work, at + EXPONENT);
            }
        }
    }

    private static void doubtKink(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane += LANES.length()) {
                int at = row + lane;
                FloatVector broad = FloatVector.fromArray(LANES, work, at + EXPONENT);
                FloatVector density = broad.mul(broad).mul(broad.mul(broad)).mul(PEAK);
                FloatVector kink = FloatVector.fromArray(LANES, work, at + KINK);
                FloatVector t = FloatVector.broadcast(LANES, 1)
                        .div(kink.abs().mul(TAIL_SCALE).add(1));
                FloatVector tail = t.mul(TAIL_5)
                        .add(TAIL_4)
                        .mul(t)
                        .add(TAIL_3)
                        .mul(t)
                        .add(TAIL_2)
                        .mul(t)
                        .add(TAIL_1)
                        .mul(t)
                        .mul(density);
                FloatVector past = FloatVector.broadcast(LANES, 1).sub(tail).blend(tail, kink.lt(0f));
                FloatVector near = past.add(density);
                FloatVector third = FloatVector.fromArray(LANES, work, at + SHAPE);
                FloatVector skew = FloatVector.fromArray(LANES, work, at + SKEW);
                FloatVector spread = FloatVector.fromArray(LANES, work, at + SPREAD);
                FloatVector negative = skew.neg().reinterpretAsInts().max(0).reinterpretAsFloats();
                FloatVector lumpiness = FloatVector.fromArray(LANES, work, at + LUMPINESS);
                FloatVector width = FloatVector.fromArray(LANES, work, at + WIDTH);
                FloatVector inSeries = FloatVector.fromArray(LANES, work, at + BLUR)
                        .mul(lumpiness)
                        .mul(Doubts.BLUR_AT_KINK)
                        .add(third.mul(third).mul(Doubts.SKEW_AT_KINK));
                FloatVector atKink = inSeries.mul(density)
                        .add(lumpiness.mul(lumpiness).mul(broad).mul(Doubts.LUMPINESS_AT_KINK));
                density.intoArray(work, at + EXPONENT);
                past.intoArray(work, at + EXCESS);
                atKink.mul(width)
                        .add(near.mul(skew).mul(skew).div(spread).mul(Doubts.SKEW))
                        .intoArray(work, at + SLOPE_DOUBT);
                near.mul(negative).mul(negative).mul(Doubts.NEGATIVE_SKEW).intoArray(work, at + SKEW);
                kink.mul(kink).sub(1).mul(density).mul(width).intoArray(work, at + KURTOSIS_DOUBT);
                near.mul(spread).mul(spread).mul(Doubts.SPREAD).intoArray(work, at + SPREAD);
            }
        }
    }

    private static void cutAtKink(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane += LANES.length()) {
                int at = row + lane;
                FloatVector kink = FloatVector.fromArray(LANES, work, at + KINK);
                FloatVector density = FloatVector.fromArray(LANES, work, at + EXPONENT);
                FloatVector past = FloatVector.fromArray(LANES, work, at + EXCESS);
                FloatVector third = FloatVector.fromArray(LANES, work, at + SHAPE);
                FloatVector blur = FloatVector.fromArray(LANES, work, at + BLUR);
                FloatVector width = FloatVector.fromArray(LANES, work, at + WIDTH);
                FloatVector plain = kink.mul(past).add(density);
                FloatVector plainSquare = kink.mul(plain).add(past);
                FloatVector mean = plain.sub(
                        third.mul(kink).mul(ONE_SIXTH).add(blur.mul(0.5f)).mul(density));
                FloatVector square =
                        plainSquare.add(third.mul(density).mul(ONE_THIRD)).sub(blur.mul(past));
                FloatVector cube = kink.mul(plainSquare)
                        .add(plain.mul(2))
                        .add(third.mul(past))
                        .sub(blur.mul(plain).mul(3));
                FloatVector variance =
                        square.sub(mean.mul(mean)).reinterpretAsInts().max(0).reinterpretAsFloats();
                FloatVector.fromArray(LANES, work, at + MARGIN)
                        .sub(mean.mul(width))
                        .intoArray(work, at + MARGIN);
                variance.mul(width).mul(width).intoArray(work, at + WIDTH);
                cube.sub(mean.mul(variance.mul(3).add(mean.mul(mean))))
                        .mul(width)
                        .mul(width)
                        .mul(width)
                        .intoArray(work, at + SHAPE);
            }
        }
    }

    private static void joinShadowing(float[] work, int end) {
        for (int row = 0; row < end; row += Pair.FLOATS) {
            for (int lane = 0; lane < NODES; lane += LANES.length()) {
                int at = row + lane;
                FloatVector perSigma = FloatVector.broadcast(LANES, 1)
                        .div(FloatVector.fromArray(LANES, work, at + WIDTH)
                                .add(work[row + OWN_VARIANCE])
                                .sqrt());
                FloatVector perCube = perSigma.mul(perSigma).mul(perSigma);
                FloatVector margin =
                        FloatVector.fromArray(LANES, work, at + MARGIN).mul(perSigma);
                FloatVector away = margin.abs()
                        .reinterpretAsInts()
                        .min(Float.floatToRawIntBits(7))
                        .reinterpretAsFloats();
                away.blend(away.neg(), margin.lt(0f)).intoArray(work, at + MARGIN);
                away.mul(away).mul(0.5f).intoArray(work, at + EXPONENT);
                FloatVector.fromArray(LANES, work, at + SHAPE)
                        .mul(perCube)
                        .mul(ONE_SIXTH)
                        .intoArray(work, at + SHAPE);
                FloatVector.fromArray(LANES, work, at + SPREAD)
                        .mul(perCube)
                        .add(FloatVector.fromArray(LANES, work, at + SLOPE_DOUBT))
                        .mul(perSigma)
                        .intoArray(work, at + SLOPE_DOUBT);
                FloatVector.fromArray(LANES, work, at + DOUBT)
                        .mul(perCube)
                        .add(FloatVector.fromArray(LANES, work, at + SKEW))
                        .intoArray(work, at + DOUBT);
                FloatVector.fromArray(LANES, work, at + KURTOSIS_DOUBT)
                        .mul(perSigma)
                        .intoArray(work, at + KURTOSIS_DOUBT);
            }
        }
    }

    private static void addChances(float[] work, int end, float[] results) {
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector served = FloatVector.fromArray(LANES, results, Rows.SERVED + lane);
            FloatVector error = FloatVector.fromArray(LANES, results, Rows.ERROR + lane);
            FloatVector foldingError = FloatVector.fromArray(LANES, results, Rows.FOLDING_ERROR + lane);
            FloatVector kurtosisError = FloatVector.fromArray(LANES, results, Rows.KURTOSIS_ERROR + lane);
            for (int row = 0; row < end; row += Pair.FLOATS) {
                int at = row + lane;
                FloatVector margin = FloatVector.fromArray(LANES, work, at + MARGIN);
                FloatVector density =
                        FloatVector.fromArray(LANES, work, at + EXPONENT).mul(PEAK);
                FloatVector t = FloatVector.broadcast(LANES, 1)
                        .div(margin.abs().mul(TAIL_SCALE).add(1));
                FloatVector tail = t.mul(TAIL_5)
                        .add(TAIL_4)
                        .mul(t)
                        .add(TAIL_3)
                        .mul(t)
                        .add(TAIL_2)
                        .mul(t)
                        .add(TAIL_1)
                        .mul(t)
                        .mul(density);
                FloatVector normal = FloatVector.broadcast(LANES, 1).sub(tail).blend(tail, margin.lt(0f));
                FloatVector weight = FloatVector.fromArray(LANES, work, at + WEIGHT);
                FloatVector strongest = FloatVector.fromArray(LANES, work, at + STRONGEST);
                FloatVector chance = weight.mul(normal.sub(FloatVector.fromArray(LANES, work, at + SHAPE)
                        .mul(margin.mul(margin).sub(1))
                        .mul(density)));
                served = served.add(chance);
                kurtosisError = kurtosisError.add(
                        weight.mul(density).mul(FloatVector.fromArray(LANES, work, at + KURTOSIS_DOUBT)));
                error = error.add(weight.mul(density)
                        .mul(FloatVector.fromArray(LANES, work, at + SLOPE_DOUBT))
                        .add(strongest.mul(FloatVector.fromArray(LANES, work, at + DOUBT))));
                foldingError = foldingError.add(weight.mul(normal)
                        .mul(work[row + FOLDING_OF_SERVED])
                        .add(strongest.mul(work[row + FOLDING_OF_STRONGEST])));
            }
            served.intoArray(results, Rows.SERVED + lane);
            error.intoArray(results, Rows.ERROR + lane);
            foldingError.intoArray(results, Rows.FOLDING_ERROR + lane);
            kurtosisError.intoArray(results, Rows.KURTOSIS_ERROR + lane);
        }
    }
}
