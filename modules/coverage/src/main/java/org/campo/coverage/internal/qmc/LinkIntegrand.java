package org.campo.coverage.internal.qmc;

import org.campo.coverage.Pixel;
import org.campo.coverage.internal.method.Links;
import org.campo.coverage.internal.method.Service;
import org.jspecify.annotations.Nullable;

/**
 * The integrand that tests every link, for any pixel and any service. The sum of an active set is not linear in the
 * leaders' gain, so with soft handover that gain is drawn like the rest.
 */
final class LinkIntegrand implements Integrand {
    private final Service service;
    private final Draws draws;

    LinkIntegrand(Pixel pixel, Service service, @Nullable FastGains fastGains) {
        this.service = service;
        draws = new Draws(pixel, fastGains, service.combines());
    }

    @Override
    public int dimensions() {
        return draws.dimensions();
    }

    @Override
    public boolean isSmooth() {
        Shadows shadows = draws.shadows();
        return !service.combines()
                && shadows.dimensions() == dimensions()
                && shadows.largestSigmaDb() <= SMOOTH_SIGMAS * shadows.leaderSigmaDb();
    }

    @Override
    public double at(double[] point) {
        Links links = draws.at(point);
        if (service.combines()) {
            return service.serverAmong(links) == Service.NO_SERVER ? 0 : 1;
        }
        boolean[] leads = draws.shadows().leads();
        double perThreshold = 1 / service.threshold();
        double lower = 0;
        double upper = Double.POSITIVE_INFINITY;
        for (int link = 0; link < links.size(); link++) {
            double powerMw = links.powersMw()[link];
            double headroom = powerMw * perThreshold - (leads[link] ? links.ofLeaders(link) : links.ofOthers(link));
            if (headroom > 0 && leads[link]) {
                upper = Math.min(upper, Math.max(links.ofOthers(link) / headroom, service.levelMw() / powerMw));
            } else if (headroom > 0 && powerMw > service.levelMw()) {
                lower = Math.max(lower, headroom / links.ofLeaders(link));
            }
        }
        return Integrand.chanceOutside(lower, upper, draws.shadows().leaderSigmaDb());
    }

    @Override
    public long bytes() {
        return draws.bytes();
    }
}
