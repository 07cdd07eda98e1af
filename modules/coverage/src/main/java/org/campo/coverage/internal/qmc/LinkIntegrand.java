package org.campo.coverage.internal.qmc;

import org.campo.coverage.Pixel;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.method.Links;
import org.jspecify.annotations.Nullable;

/**
 * The integrand that tests every link, for any pixel and any criterion. Where the criterion has no closed form, as
 * with soft handover, the leaders' gain is drawn like the rest.
 */
final class LinkIntegrand implements Integrand {
    private final Criterion criterion;
    private final LinkSampler sampler;

    LinkIntegrand(Pixel pixel, Criterion criterion, @Nullable FastFadingGains fastGains) {
        this.criterion = criterion;
        sampler = new LinkSampler(pixel, fastGains, !criterion.hasClosedForm());
    }

    @Override
    public int dimensions() {
        return sampler.dimensions();
    }

    @Override
    public boolean isSmooth() {
        ShadowingSampler shadowing = sampler.shadowing();
        return criterion.hasClosedForm()
                && shadowing.dimensions() == dimensions()
                && shadowing.largestSigmaDb() <= SMOOTH_SIGMAS * shadowing.leaderSigmaDb();
    }

    @Override
    public double at(double[] point) {
        Links links = sampler.at(point);
        if (!criterion.hasClosedForm()) {
            return criterion.serverAmong(links) == Criterion.NO_SERVER ? 0 : 1;
        }
        boolean[] leads = sampler.shadowing().leads();
        double perThreshold = 1 / criterion.threshold();
        double lower = 0;
        double upper = Double.POSITIVE_INFINITY;
        for (int link = 0; link < links.size(); link++) {
            double powerMw = links.powersMw()[link];
            double headroom = powerMw * perThreshold - (leads[link] ? links.ofLeaders(link) : links.ofOthers(link));
            if (headroom > 0 && leads[link]) {
                upper = Math.min(upper, Math.max(links.ofOthers(link) / headroom, criterion.levelMw() / powerMw));
            } else if (headroom > 0 && powerMw > criterion.levelMw()) {
                lower = Math.max(lower, headroom / links.ofLeaders(link));
            }
        }
        return Integrand.chanceOutside(lower, upper, sampler.shadowing().leaderSigmaDb());
    }

    @Override
    public long bytes() {
        return sampler.bytes();
    }
}
