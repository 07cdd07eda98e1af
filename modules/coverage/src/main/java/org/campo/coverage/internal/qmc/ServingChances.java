package org.campo.coverage.internal.qmc;

import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.method.Links;
import org.campo.coverage.internal.method.Service;

/** Each link's chance of being the one that serves, by counting over Sobol points. They add up to the probability. */
public final class ServingChances {
    /** Over three standard errors of plain counting. */
    public static final double ERROR = 0.003;

    private static final int POINTS = 1 << 18;

    private ServingChances() {}

    public static double[] of(Pixel pixel, Settings settings) {
        Service service = new Service(settings, settings.thresholdDb());
        double[] chances = new double[pixel.size()];
        if (pixel.size() == 0 || settings.method() == Method.MEAN) {
            count(service.serverAmong(Links.atMeans(pixel)), 1, chances);
            return chances;
        }
        Draws draws = new Draws(pixel, settings.fading().map(FastGains::new).orElse(null), true);
        double[] point = new double[draws.dimensions()];
        SobolPoints points = new SobolPoints(point.length, 0);
        for (int i = 0; i < POINTS; i++) {
            points.next(point);
            count(service.serverAmong(draws.at(point)), 1.0 / POINTS, chances);
        }
        return chances;
    }

    private static void count(int server, double weight, double[] chances) {
        if (server != Service.NO_SERVER) {
            chances[server] += weight;
        }
    }
}
