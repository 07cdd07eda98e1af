package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.campo.coverage.MatrixPixel;
import org.jspecify.annotations.Nullable;

/** The links of a raw pixel, with any coupling and any covariance. */
final class MatrixLinks implements LinkRows {
    private final Sampler sampler;
    private final Kernel kernel;
    private final MatrixPixel pixel;
    private final double[][] componentsDb;
    private final Draws[] shadowing;
    private final @Nullable Draws[] fastFading;
    private final double unitMw;
    private final float[][] powers;

    /** Unless {@code drawsLeaders}, the leaders' own shadowing is left out. */
    MatrixLinks(Sampler sampler, MatrixPixel pixel, Leaders leaders, boolean drawsLeaders) {
        this.sampler = sampler;
        this.pixel = pixel;
        kernel = sampler.kernel();
        componentsDb = drawsLeaders ? leaders.withOwnComponent() : leaders.componentsDb();
        shadowing = IntStream.range(0, componentsDb.length)
                .mapToObj(sampler::shadowing)
                .toArray(Draws[]::new);
        int[] order = Sampler.byStrength(pixel);
        fastFading = new Draws[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            fastFading[order[rank]] = sampler.fastFading(rank);
        }
        unitMw = pixel.powerMw(order[0]);
        powers = new float[order.length][Kernel.SAMPLES];
    }

    @Override
    public int size() {
        return powers.length;
    }

    @Override
    public double unitMw() {
        return unitMw;
    }

    @Override
    public float[] draw(int block) {
        float[][] normals =
                Arrays.stream(shadowing).map(draws -> draws.row(block)).toArray(float[][]::new);
        for (int link = 0; link < powers.length; link++) {
            float[] power = powers[link];
            Arrays.fill(power, 0);
            for (int d = 0; d < normals.length; d++) {
                if (componentsDb[d][link] != 0) {
                    kernel.addScaled(normals[d], Sampler.octaves(componentsDb[d][link]), power, power);
                }
            }
            kernel.exponentiate(power, 1, power);
            float mean = Kernel.coefficient(pixel.powerMw(link) / unitMw);
            kernel.addScaled(sampler.faded(power, fastFading[link], block, power), mean, Sampler.ZEROS, power);
        }
        return Sampler.ONES;
    }

    @Override
    public float[] power(int link) {
        return powers[link];
    }

    @Override
    public void denominator(int link, float[] own, float[] results) {
        sum(link, cell -> true, true, results);
    }

    /** Writes the interference that some of the cells cause on a link, with or without its noise. */
    void sum(int link, IntPredicate cells, boolean withNoise, float[] results) {
        Arrays.fill(results, withNoise ? Kernel.coefficient(pixel.noiseMw(link) / unitMw) : 0);
        for (int cell = 0; cell < powers.length; cell++) {
            if (pixel.coupling(link, cell) > 0 && cells.test(cell)) {
                kernel.addScaled(powers[cell], Kernel.coefficient(pixel.coupling(link, cell)), results, results);
            }
        }
    }

    @Override
    public int rows() {
        return powers.length;
    }
}
