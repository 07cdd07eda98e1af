package org.campo.coverage.internal.qmc;

import org.campo.coverage.MatrixPixel;
import org.campo.coverage.internal.criterion.Criterion;

/** The samples of a raw pixel, with its leaders' own shadowing in closed form. */
final class MatrixSamples implements Samples {
    private final Kernel kernel;
    private final MatrixLinks links;
    private final boolean[] leads;
    private final UnservedGains unserved;
    private final float perThreshold;
    private final float level;
    private final float[] ofLeaders = Kernel.row(0);
    private final float[] ofOthers = Kernel.row(0);
    private final float[] admitted = Kernel.row(0);

    MatrixSamples(Sampler sampler, MatrixPixel pixel, Leaders leaders, Criterion criterion) {
        kernel = sampler.kernel();
        links = new MatrixLinks(sampler, pixel, leaders, false);
        leads = leaders.leads();
        unserved = new UnservedGains(kernel, leaders.sigmaDb());
        perThreshold = 1 / Kernel.coefficient(Math.max(criterion.threshold(), Double.MIN_NORMAL));
        level = Kernel.coefficient(criterion.levelMw() / links.unitMw());
    }

    @Override
    public void draw(int block) {
        float[] floors = links.draw(block);
        for (int link = 0; link < leads.length; link++) {
            links.sum(link, cell -> leads[cell], false, ofLeaders);
            links.sum(link, cell -> !leads[cell], true, ofOthers);
            float[] power = links.power(link);
            if (leads[link]) {
                unserved.addLeader(power, perThreshold, ofLeaders, ofOthers, floors, level);
            } else {
                kernel.keep(power, power, floors, Math.nextUp(level), admitted);
                unserved.addRival(admitted, perThreshold, ofLeaders, ofOthers);
            }
        }
    }

    @Override
    public float[] chances(int only) {
        return unserved.takeChances();
    }

    @Override
    public int rows() {
        return links.rows() + 6;
    }
}
