package org.campo.coverage.internal.method;

import java.util.Arrays;
import java.util.Objects;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CellPixel} under one criterion, with each site's cells merged, in units of the noise. The pixel is served
 * when the site with the largest signal exceeds its level, and has the headroom for the noise and the other sites.
 *
 * <p>For SINR, adding γ × load × w to both sides of a link's test gives it this form, which Ec/I0 has already. On a
 * carrier the strongest cell serves, so the signal is its power, and each site has that cell's threshold and level. One
 * instance is loaded again for each pixel.
 */
public final class SiteLevels {
    /** Stands for a threshold of 0, which leaves room for any interference. */
    private static final double LEAST_THRESHOLD = 1e-30;

    /** A carrier's levels lie within this factor of the noise, so that their squares stay finite. */
    private static final double WIDEST_LEVEL = 1e60;

    /** The quick methods work in floats, and take thresholds that differ by no more than this factor. */
    private static final double WIDEST_THRESHOLDS = 1e4;

    private double[] signals = new double[0];
    private double[] interference = new double[0];
    private double[] levels = new double[0];
    private @Nullable CellPixel pixel;

    /** The same pixel, if it has crowds. */
    private @Nullable CellPixel crowded;

    private Shadowing shadowing = new Shadowing(0, 0);

    // Null, and unused, unless the sites are those of a carrier.
    private @Nullable CarrierCells carrier;
    private double[] perThresholds = new double[0];
    private int[] servers = new int[0];
    private boolean nearThresholds = true;

    private int count;
    private int strongest;
    private double second;
    private double threshold;
    private double perThreshold;
    private double leastLevel;
    private boolean oneLevel;
    private boolean exact;

    /** Replaces the contents, for a ratio alone. {@code threshold} is γ as a ratio. */
    public SiteLevels load(CellPixel heard, double threshold) {
        return load(heard, threshold, 0);
    }

    /** As that, where a link must also exceed a power. Either may be 0. */
    public SiteLevels load(CellPixel heard, double threshold, double levelMw) {
        Cells cells = heard.cells();
        start(heard, cells.sites(), threshold);
        carrier = null;
        shadowing = heard.shadowing();
        nearThresholds = true;
        double ownShare = cells.metric().countsOwnCell() ? 0 : threshold;
        merge(heard, ownShare);
        rank();
        findLevels(heard, ownShare, levelMw / heard.noiseMw());
        return this;
    }

    /** As that, for the sites that have one of the pixel's carriers. */
    public SiteLevels load(CellPixel heard, CarrierCells on, double threshold, double levelMw) {
        start(heard, on.sites.length, threshold);
        carrier = on;
        shadowing = on.carrier().withEntryLoss(heard.shadowing());
        exact = true;
        double perNoise = Decibels.toRatio(-on.carrier().noiseOffsetDb()) / heard.noiseMw();
        for (int site = 0, entry = 0; site < count; site++) {
            double sum = 0;
            long largest = 0;
            int server = entry;
            for (int end = on.ends[site]; entry < end; entry++) {
                double powerMw = heard.powerMw(on.cells[entry]);
                long bits = Double.doubleToRawLongBits(powerMw);
                sum += powerMw * on.loads[entry];
                // Which sector is the strongest cannot be predicted, so a mask stands in for a branch.
                long stronger = (largest - bits) >> (Long.SIZE - 1);
                server += (entry - server) & (int) stronger;
                largest += (bits - largest) & stronger;
            }
            servers[site] = server;
            signals[site] = Double.longBitsToDouble(largest) * perNoise;
            interference[site] = sum * perNoise;
        }
        rank();
        findNeeds(on, levelMw, perNoise);
        return this;
    }

    private void start(CellPixel heard, int sites, double threshold) {
        pixel = heard;
        crowded = heard.hasCrowds() ? heard : null;
        this.threshold = Math.max(threshold, LEAST_THRESHOLD);
        perThreshold = 1 / this.threshold;
        count = sites;
        if (signals.length < count) {
            signals = new double[count];
            interference = new double[count];
            levels = new double[count];
            perThresholds = new double[count];
            servers = new int[count];
        }
    }

    /** A cell does not interfere with itself, so its load is given back to its site's headroom. */
    private void findNeeds(CarrierCells on, double levelMw, double perNoise) {
        double leastMw = Math.max(levelMw, 1 / (WIDEST_LEVEL * perNoise));
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        oneLevel = true;
        for (int site = 0; site < count; site++) {
            int server = servers[site];
            double level = (on.levelsMw[server] > leastMw ? on.levelsMw[server] : leastMw) * perNoise;
            double bearable = on.perThresholds[server] < perThreshold ? on.perThresholds[server] : perThreshold;
            boolean serves = bearable > 0 && level < WIDEST_LEVEL;
            levels[site] = level < WIDEST_LEVEL ? level : leastMw * perNoise;
            perThresholds[site] = serves ? bearable + on.loads[server] : 0;
            oneLevel &= levels[site] == levels[0];
            least = serves && bearable < least ? bearable : least;
            most = serves && bearable > most ? bearable : most;
        }
        leastLevel = levels[strongest];
        nearThresholds = most <= WIDEST_THRESHOLDS * Math.max(least, 1);
    }

    /** A site's cells are usually neighbours, so its sums are stored only when the site changes. */
    private void merge(CellPixel heard, double ownShare) {
        Cells cells = heard.cells();
        Arrays.fill(signals, 0, count, 0);
        Arrays.fill(interference, 0, count, 0);
        double perNoise = 1 / heard.noiseMw();
        int site = 0;
        double sum = 0;
        double largest = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            if (cells.siteOf(cell) != site) {
                interference[site] = sum;
                signals[site] = largest;
                site = cells.siteOf(cell);
                sum = interference[site];
                largest = signals[site];
            }
            double power = heard.powerMw(cell) * perNoise;
            double caused = power * cells.weight(cell);
            double signal = power + ownShare * caused;
            sum += caused;
            largest = signal > largest ? signal : largest;
        }
        if (count > 0) {
            interference[site] = sum;
            signals[site] = largest;
        }
    }

    private void rank() {
        double largest = 0;
        second = 0;
        for (int site = 0; site < count; site++) {
            if (signals[site] > largest) {
                second = largest;
                largest = signals[site];
                strongest = site;
            } else if (signals[site] > second) {
                second = signals[site];
            }
        }
    }

    /** A site's level is that of its cell with the largest signal, and is raised as that signal is. */
    private void findLevels(CellPixel heard, double ownShare, double level) {
        Cells cells = heard.cells();
        leastLevel = level * (1 + ownShare * cells.weight(0));
        oneLevel = !(level * ownShare > 0) || cells.hasOneWeight();
        exact = oneLevel;
        double perNoise = 1 / heard.noiseMw();
        for (int cell = 0; !oneLevel && cell < cells.size(); cell++) {
            double power = heard.powerMw(cell) * perNoise;
            double raised = level * (1 + ownShare * cells.weight(cell));
            leastLevel = Math.min(leastLevel, raised);
            if (power + ownShare * (power * cells.weight(cell)) == signals[cells.siteOf(cell)]) {
                levels[cells.siteOf(cell)] = raised;
            }
        }
    }

    public int count() {
        return count;
    }

    /** The number in the pixel of a carrier's site. */
    public int siteInPixel(int site) {
        return carrier == null ? site : carrier.sites[site];
    }

    /** The number in the pixel of the strongest cell of a carrier's site. */
    public int cellOf(int site) {
        return Objects.requireNonNull(carrier).cells[servers[site]];
    }

    /** Whether the sites' thresholds are near enough to each other for the quick methods. */
    public boolean hasNearThresholds() {
        return nearThresholds;
    }

    /** The headroom and the site's own interference together, over its signal: 1/γ, unless it is on a carrier. */
    public double perThreshold(int site) {
        return carrier == null ? perThreshold : perThresholds[site];
    }

    /** γ, as a ratio. */
    public double threshold() {
        return threshold;
    }

    /** The site with the largest signal. */
    public int strongest() {
        return strongest;
    }

    /** The largest signal of the other sites. */
    public double secondSignal() {
        return second;
    }

    /** How many equal sites one stands for. The strongest stands for itself alone. */
    public double copies(int site) {
        return crowded == null ? 1 : crowded.copiesOf(siteInPixel(site));
    }

    /** The error that the pixel brings with it. */
    public double crowdError() {
        return crowded == null ? 0 : crowded.crowdError();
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
        return signals[site] * perThreshold(site) - interference[site];
    }

    /** The least signal with which a site can serve; 0 if any will do. */
    public double level(int site) {
        return oneLevel ? leastLevel : levels[site];
    }

    public boolean hasOneLevel() {
        return oneLevel;
    }

    /**
     * False for SINR with a level and mixed loads. A link with a smaller signal and less load can then pass the level
     * where the largest fails it, so the sites give only a lower bound.
     */
    public boolean isExact() {
        return exact;
    }

    /** Gives every site the least level of any cell, which makes the bound an upper one. */
    public SiteLevels withLeastLevels() {
        oneLevel = true;
        return this;
    }

    /** Gives every site of a carrier the level of the strongest. */
    public SiteLevels withLevelOfStrongest() {
        leastLevel = level(strongest);
        oneLevel = true;
        return this;
    }

    /** The usual one. */
    public Shadowing shadowing() {
        return shadowing;
    }

    public boolean hasOneShadowing() {
        return Objects.requireNonNull(pixel).hasOneShadowing();
    }

    public Shadowing shadowingOf(int site) {
        Shadowing outdoors = Objects.requireNonNull(pixel).shadowingOf(siteInPixel(site));
        return carrier == null ? outdoors : carrier.carrier().withEntryLoss(outdoors);
    }

    public boolean fadesAsUsual(int site) {
        return hasOneShadowing() || shadowingOf(site).equals(shadowing());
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
