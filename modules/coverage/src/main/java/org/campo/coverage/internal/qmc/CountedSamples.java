package org.campo.coverage.internal.qmc;

import org.campo.coverage.CellPixel;
import org.campo.coverage.Pixel;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.coverage.internal.method.Links;

/**
 * Samples of any pixel under any criterion, which are served or not. Each gives the active set's ratio, so a whole
 * curve costs little more than one threshold does.
 */
final class CountedSamples implements Samples {
    private final Kernel kernel;
    private final Pixel pixel;
    private final Criterion criterion;
    private final double[] thresholds;
    private final LinkRows links;
    private final ActiveSet activeSet;
    private final float[] tested = Kernel.row(0);
    private final float[] spare = Kernel.row(0);
    private float[] ratios = tested;

    /** The thresholds are ratios, and replace the criterion's. */
    CountedSamples(Sampler sampler, Pixel pixel, Criterion criterion, double... thresholds) {
        kernel = sampler.kernel();
        this.pixel = pixel;
        this.criterion = criterion;
        this.thresholds = thresholds;
        links = LinkRows.of(sampler, pixel);
        activeSet = new ActiveSet(kernel, criterion);
    }

    @Override
    public void draw(int block) {
        if (criterion.has(Feature.LINK_TEST)
                || (pixel instanceof CellPixel cells && cells.cells().hasCarriers())) {
            links.visit(
                    block,
                    new Links(pixel, new boolean[pixel.size()]),
                    (sample, drawn) -> tested[sample] = (float) criterion.ratioAmong(drawn));
            return;
        }
        float[] floors = links.draw(block);
        float level = Kernel.coefficient(criterion.levelMw() / links.unitMw());
        activeSet.clear();
        for (int link = 0; link < links.size(); link++) {
            float[] power = links.power(link);
            links.denominator(link, power, spare);
            kernel.divide(power, spare, spare);
            if (level > 0) {
                kernel.keep(spare, power, floors, Math.nextUp(level), spare);
            }
            activeSet.offer(spare, 1, 0);
        }
        ratios = activeSet.combined();
    }

    @Override
    public float[] chances(int threshold) {
        float least = Math.max((float) thresholds[threshold], Float.MIN_NORMAL);
        kernel.keep(Sampler.ONES, ratios, Sampler.ONES, Math.nextUp(least), spare);
        return spare;
    }

    @Override
    public int rows() {
        return links.rows() + activeSet.size() + 3;
    }
}
