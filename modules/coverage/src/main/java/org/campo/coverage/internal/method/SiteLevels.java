package org.campo.coverage.internal.method;

import java.util.Arrays;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;

/**
 * A {@link CellPixel} at one threshold γ, with each site's cells merged, in units of the noise. The pixel is served
 * when the largest signal exceeds γ × (the sum of all interference + 1).
 *
 * <p>For SINR, adding γ × load × w to both sides of a link's test gives it this form, which Ec/I0 has already. One
 * instance is loaded again for each pixel.
 */
public final class SiteLevels {
    private double[] signals = new double[0];
    private double[] interference = new double[0];
    private int count;
    private int strongest;
    private double threshold;

    /** Replaces the contents. {@code threshold} is γ as a ratio. */
    public SiteLevels load(CellPixel pixel, double threshold) {
        Cells cells = pixel.cells();
        this.threshold = threshold;
        count = cells.sites();
        if (signals.length < count) {
            signals = new double[count];
            interference = new double[count];
        }
        Arrays.fill(signals, 0, count, 0);
        Arrays.fill(interference, 0, count, 0);
        double perNoise = 1 / pixel.noiseMw();
        double ownShare = cells.metric().countsOwnCell() ? 0 : threshold;
        double largest = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            int site = cells.siteOf(cell);
            double power = pixel.powerMw(cell) * perNoise;
            double caused = power * cells.weight(cell);
            double signal = power + ownShare * caused;
            interference[site] += caused;
            signals[site] = larger(signals[site], signal);
            if (signal > largest) {
                largest = signal;
                strongest = site;
            }
        }
        return this;
    }

    /**
     * Of two numbers that are not negative. They compare as their bits do, with no branch and none of Math.max's care
     * for NaN.
     */
    private static double larger(double one, double other) {
        return Double.longBitsToDouble(Math.max(Double.doubleToRawLongBits(one), Double.doubleToRawLongBits(other)));
    }

    public int count() {
        return count;
    }

    /** γ, as a ratio. */
    public double threshold() {
        return threshold;
    }

    /** The site with the largest signal. */
    public int strongest() {
        return strongest;
    }

    /** v: the largest of a site's signals. */
    public double signal(int site) {
        return signals[site];
    }

    /** b × v: the interference of all of a site's cells. */
    public double interference(int site) {
        return interference[site];
    }

    /** T × v: the most noise and interference from other sites that a site can serve against. It may be negative. */
    public double headroom(int site) {
        return signals[site] / threshold - interference[site];
    }

    /** Whether any site could reach the threshold, were it strong enough. */
    public boolean reachable() {
        for (int site = 0; site < count; site++) {
            if (headroom(site) > 0) {
                return true;
            }
        }
        return false;
    }

    public long bytes() {
        return 2L * Double.BYTES * count;
    }
}
