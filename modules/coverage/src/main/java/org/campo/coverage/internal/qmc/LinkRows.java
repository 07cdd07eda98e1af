package org.campo.coverage.internal.qmc;

import org.campo.coverage.CellPixel;
import org.campo.coverage.Pixel;
import org.campo.coverage.internal.method.Links;

/** Every link of a pixel in a block of samples, in units of its strongest mean power. */
sealed interface LinkRows permits CellLinks, MatrixLinks {
    /** With all of the pixel's fading drawn. */
    static LinkRows of(Sampler sampler, Pixel pixel) {
        return pixel instanceof CellPixel cells
                ? new CellLinks(sampler, cells)
                : new MatrixLinks(sampler, pixel.toMatrix(), Leaders.of(pixel.toMatrix()), true);
    }

    int size();

    double unitMw();

    /** Readies a block, and returns the gain by which a level must be scaled to compare with its powers. */
    float[] draw(int block);

    /** Valid until the next call. */
    float[] power(int link);

    /** Writes the interference and noise of a link that has this power. */
    void denominator(int link, float[] power, float[] results);

    /** The number of rows held. */
    int rows();

    /** Takes the samples of a block one at a time, for what the sweeps cannot judge. */
    interface Visitor {
        void visit(int sample, Links links);
    }

    default void visit(int block, Links links, Visitor visitor) {
        float[] floors = draw(block);
        float[][] powers = new float[size()][];
        for (int link = 0; link < powers.length; link++) {
            powers[link] = power(link).clone();
        }
        for (int sample = 0; sample < Kernel.SAMPLES; sample++) {
            double unitMw = unitMw() / floors[sample];
            for (int link = 0; link < powers.length; link++) {
                links.powersMw()[link] = powers[link][sample] * unitMw;
            }
            links.update();
            visitor.visit(sample, links);
        }
    }
}
