package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.campo.coverage.Pixel;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.Links;

/**
 * The closed form of {@link UnservedGains} in double precision, for a pixel that needs no sampling: its chance of being
 * served, given the standard normal value of its one remaining component, if it has any.
 */
final class LinkIntegrand implements DoubleUnaryOperator {
    /** A component that moves the levels by no more than this many σ of the closed form makes no narrow peak. */
    private static final double SMOOTH_SIGMAS = 2;

    private final Pixel pixel;
    private final Criterion criterion;
    private final Leaders leaders;
    private final Links links;

    LinkIntegrand(Pixel pixel, Criterion criterion, Leaders leaders) {
        this.pixel = pixel;
        this.criterion = criterion;
        this.leaders = leaders;
        links = new Links(pixel, leaders.leads());
    }

    /** Whether one component at most remains, and makes no peak much narrower than a standard deviation. */
    static boolean takes(Leaders leaders) {
        return leaders.componentsDb().length <= 1
                && Arrays.stream(leaders.componentsDb())
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(shiftDb -> Math.abs(shiftDb) <= SMOOTH_SIGMAS * leaders.sigmaDb());
    }

    @Override
    public double applyAsDouble(double z) {
        double[][] componentsDb = leaders.componentsDb();
        for (int n = 0; n < links.size(); n++) {
            links.powersMw()[n] =
                    pixel.powerMw(n) * (componentsDb.length == 0 ? 1 : Decibels.toRatio(componentsDb[0][n] * z));
        }
        links.update();
        if (leaders.sigmaDb() == 0) {
            return criterion.serverAmong(links) == Criterion.NO_SERVER ? 0 : 1;
        }
        boolean[] leads = leaders.leads();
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
        if (lower > upper) {
            return 1;
        }
        double under = lower > 0 ? Normal.cdf(Decibels.of(lower) / leaders.sigmaDb()) : 0;
        return under + Normal.cdf(-Decibels.of(upper) / leaders.sigmaDb());
    }
}
