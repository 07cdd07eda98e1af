package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Shadowing;
import org.jspecify.annotations.Nullable;

/**
 * The links of cells on sites. The largest term of the interference is kept apart from the rest, so that taking a
 * link's own out of the total loses no digits. Cells on carriers are only visited, so their denominators go unused.
 */
final class CellLinks implements LinkRows {
    private final Sampler sampler;
    private final Kernel kernel;
    private final CellPixel pixel;
    private final SiteGains gains;
    private final @Nullable Draws[] fastFading;

    /** What the entry loss adds to each link's common shadowing. */
    private final float[] entryOctaves;

    private final float[] largest = Kernel.row(0);
    private final float[] rest = Kernel.row(0);
    private final float[] power = Kernel.row(0);
    private int block;

    CellLinks(Sampler sampler, CellPixel pixel) {
        this.sampler = sampler;
        this.pixel = pixel;
        kernel = sampler.kernel();
        gains = new SiteGains(sampler, pixel, true);
        fastFading = new Draws[pixel.size()];
        for (int rank = 0; rank < fastFading.length; rank++) {
            fastFading[gains.cells()[rank]] = sampler.fastFading(rank);
        }
        entryOctaves = new float[pixel.size()];
        for (int link = 0; pixel.cells().hasCarriers() && link < entryOctaves.length; link++) {
            Shadowing outdoors = pixel.shadowingOf(pixel.cells().siteOf(link));
            Shadowing inside = pixel.cells().serviceOf(link).carrier().withEntryLoss(outdoors);
            entryOctaves[link] = Sampler.octaves(inside.commonSigmaDb() - outdoors.commonSigmaDb());
        }
    }

    @Override
    public int size() {
        return pixel.size();
    }

    @Override
    public double unitMw() {
        return pixel.powerMw(gains.cells()[0]);
    }

    @Override
    public float[] draw(int next) {
        block = next;
        float[] noiseGains = gains.drawCommon(block);
        kernel.addScaled(noiseGains, Kernel.coefficient(pixel.noiseMw() / unitMw()), Sampler.ZEROS, rest);
        Arrays.fill(largest, 0);
        for (int link = 0; link < size(); link++) {
            kernel.exchange(power(link), Kernel.coefficient(pixel.cells().weight(link)), largest, power);
            kernel.addScaled(power, 1, rest, rest);
        }
        return noiseGains;
    }

    @Override
    public float[] power(int link) {
        int rank = gains.rankOf(pixel.cells().siteOf(link));
        float[] shadowed =
                entryOctaves[link] == 0 ? gains.of(rank, block) : gains.withMoreCommon(rank, block, entryOctaves[link]);
        float mean = Kernel.coefficient(pixel.powerMw(link) / unitMw());
        kernel.addScaled(sampler.faded(shadowed, fastFading[link], block, power), mean, Sampler.ZEROS, power);
        return power;
    }

    @Override
    public void denominator(int link, float[] own, float[] results) {
        double unheard = pixel.cells().weight(link) - pixel.cells().coupling(link, link);
        kernel.addScaled(own, -Kernel.coefficient(unheard), largest, results);
        kernel.addScaled(results, 1, rest, results);
    }

    @Override
    public int rows() {
        return 5;
    }
}
