package org.campo.coverage.internal.qmc;

import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.method.Links;

/** Each link's chance of being the one that serves, by counting over Sobol points. They add up to the probability. */
public final class ServingChances {
    /** Over three standard errors of plain counting. */
    public static final double ERROR = 0.003;

    private static final int POINTS = 1 << 18;

    private ServingChances() {}

    public static double[] of(Pixel pixel, Settings settings) {
        Criterion criterion = Criterion.of(settings);
        double[] chances = new double[pixel.size()];
        if (pixel.size() == 0 || settings.method() == Method.MEAN) {
            count(criterion.serverAmong(Links.atMeans(pixel)), 1, chances);
            return chances;
        }
        Sampler sampler = new Sampler(
                Kernel.of(true), settings.fading().map(FastFadingGains::new).orElse(null));
        LinkRows rows = LinkRows.of(sampler, pixel);
        Links links = new Links(pixel, new boolean[pixel.size()]);
        for (int block = 0; block < POINTS / Kernel.SAMPLES; block++) {
            rows.visit(block, links, (sample, drawn) -> count(criterion.serverAmong(drawn), 1.0 / POINTS, chances));
        }
        return chances;
    }

    private static void count(int server, double weight, double[] chances) {
        if (server != Criterion.NO_SERVER) {
            chances[server] += weight;
        }
    }
}
