package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Normal;
import org.campo.coverage.internal.method.SiteLevels;

/**
 * One carrier in a block of samples, in units of its strongest signal: the interference of all sites but the leader,
 * and the strongest of them. One instance is planned again for each pixel.
 *
 * <p>The weakest sites may be folded into one, whose interference has their mean and variance. A weak site's chance of
 * serving goes roughly as the square of its signal, so the sum of those squares is kept too.
 */
final class CarrierRows {
    /** In place of a site that the carrier lacks, or that is folded. */
    static final int NONE = -1;

    /** The depth of a site that no carrier needs drawn. */
    static final int UNDRAWN = Integer.MAX_VALUE;

    /** With no more sites than this, folding saves too little. */
    private static final int FEW_SITES = 10;

    private static final int BINS_PER_UNIT = 8;
    private static final int BINS = 8 * BINS_PER_UNIT;

    /** Depth is counted in units of σ′, or of this if it is more, since weak sites add up even where none can serve. */
    private static final double LEAST_UNIT_DB = 2.5;

    /** A double's bits rise by this much for each decibel, give or take two fifths. */
    private static final double BITS_PER_DB = 0x1p52 / 3.0103;

    /** A site's chance of outdoing the strongest, by its depth under that. */
    private static final double[] CHANCES = IntStream.range(0, BINS)
            .mapToDouble(bin -> Normal.cdf(-(bin + 0.5) / BINS_PER_UNIT / Math.sqrt(2)))
            .toArray();

    /** More room than this changes nothing, and its product with a gain is still a float. */
    private static final double LARGEST_ROOM = 1e15;

    private final Kernel kernel;
    private final double[] sitesInBin = new double[BINS];
    private final float[] noiseGains = Kernel.row(0);
    private final float[] interference = Kernel.row(0);
    private final float[] strongest = Kernel.row(0);
    private final float[] capacity = Kernel.row(0);

    /** Where the common shadowing is integrated: the strongest signal over its level. */
    private final float[] overLevel = Kernel.row(0);

    /** The rows that sites change where the common shadowing is integrated, and their copies. */
    private final float[][] changed = {interference, strongest, capacity, overLevel};

    private final float[][] kept = new float[changed.length][Kernel.SAMPLES];

    private boolean integratesCommon;
    private SiteLevels sites = new SiteLevels();
    private int[] bins = new int[0];

    /** By the number of a site in the pixel. */
    private int[] drawn = new int[0];

    private double perUnit;
    private int leader;
    private double commonDb;

    // The folded sites: the interference that does not vary, and the one site that stands for the rest.
    private float steady;
    private float foldedSignal;
    private float foldedInterference;
    private float foldedCapacity;
    private float foldedLeastGain;

    CarrierRows(Kernel kernel) {
        this.kernel = kernel;
    }

    /**
     * Folds as many sites as have, in all, no more than {@code mostChance} of outdoing the strongest, and returns their
     * chance. Each other site lowers its entry in {@code depths} to its own depth.
     *
     * @param leaderInPixel the site whose own shadowing is integrated in closed form, or {@link #NONE} if the common
     *     shadowing is
     */
    double plan(SiteLevels heard, int leaderInPixel, double mostChance, int[] depths) {
        sites = heard;
        integratesCommon = leaderInPixel == NONE;
        perUnit = 1 / heard.signal(heard.strongest());
        if (drawn.length < depths.length) {
            drawn = new int[depths.length];
            bins = new int[depths.length];
        }
        Arrays.fill(drawn, NONE);
        sortIntoBins();
        int firstFolded = BINS;
        double chance = 0;
        while (mostChance > 0
                && heard.count() > FEW_SITES
                && firstFolded > BINS_PER_UNIT
                && chance + sitesInBin[firstFolded - 1] * CHANCES[firstFolded - 1] <= mostChance) {
            firstFolded--;
            chance += sitesInBin[firstFolded] * CHANCES[firstFolded];
        }
        for (int site = 0; site < heard.count(); site++) {
            int inPixel = heard.siteInPixel(site);
            if (bins[site] < firstFolded || inPixel == leaderInPixel) {
                drawn[inPixel] = site;
                depths[inPixel] = Math.min(depths[inPixel], bins[site]);
            }
        }
        leader = integratesCommon ? NONE : drawn[leaderInPixel];
        commonDb = (leader == NONE ? heard.shadowing() : heard.shadowingOf(leader)).commonSigmaDb();
        return chance;
    }

    /** A site's depth is how far it lies under the strongest, as a server or as an interferer, whichever is less. */
    private void sortIntoBins() {
        double mostHeadroom = 0;
        for (int site = 0; site < sites.count(); site++) {
            mostHeadroom = sites.headroom(site) > mostHeadroom ? sites.headroom(site) : mostHeadroom;
        }
        double perRoom = 1 / (mostHeadroom * perUnit);
        long top = Double.doubleToRawLongBits(sites.signal(sites.strongest()));
        double binsPerBit = BINS_PER_UNIT / (Math.max(sites.shadowing().ownSigmaDb(), LEAST_UNIT_DB) * BITS_PER_DB);
        Arrays.fill(sitesInBin, 0);
        for (int site = 0; site < sites.count(); site++) {
            long strength = Math.max(
                    Double.doubleToRawLongBits(sites.signal(site)),
                    Double.doubleToRawLongBits(sites.interference(site) * perRoom));
            bins[site] = Math.max(0, Math.min((int) ((top - strength) * binsPerBit), BINS - 1));
            sitesInBin[bins[site]] += sites.copies(site);
        }
    }

    /** Ends the plan. A site that another carrier draws is drawn here too, so that it fades alike on both. */
    void fold(int[] depths) {
        double sum = 0;
        double squares = 0;
        double signals = 0;
        double rooms = 0;
        double levels = 0;
        for (int site = 0; site < sites.count(); site++) {
            if (depths[sites.siteInPixel(site)] != UNDRAWN) {
                drawn[sites.siteInPixel(site)] = site;
            } else {
                double copies = sites.copies(site);
                double square = copies * sites.signal(site) * sites.signal(site);
                sum += copies * sites.interference(site);
                squares += copies * sites.interference(site) * sites.interference(site);
                signals += square;
                rooms += copies * sites.signal(site) * sites.headroom(site);
                levels += square * sites.level(site);
            }
        }
        double sigma = Decibels.NEPERS * sites.shadowing().ownSigmaDb();
        double varying = Math.sqrt(squares);
        double signal = Math.sqrt(signals);
        steady = Kernel.coefficient(Math.max(sum - varying, 0) * Decibels.exp(sigma * sigma / 2) * perUnit);
        foldedSignal = Kernel.coefficient(signal * perUnit);
        if (signal > 0) {
            double room = Math.max(0, Math.min(rooms / signals, LARGEST_ROOM));
            foldedInterference = Kernel.coefficient(varying * perUnit);
            foldedCapacity = Kernel.coefficient((room * signal + varying) * perUnit);
            foldedLeastGain = Kernel.coefficient(levels / signals / signal);
        }
    }

    /** The carrier's number for a site of the pixel, or {@link #NONE} unless that is drawn. */
    int drawn(int siteInPixel) {
        return drawn[siteInPixel];
    }

    /** How much more of the common shadowing a site has than was moved onto the noise. */
    float excessOctaves(int site) {
        return sites.hasOneShadowing()
                ? 0
                : Sampler.octaves(sites.shadowingOf(site).commonSigmaDb() - commonDb);
    }

    /** Starts a block with the noise and the folded sites. */
    void start(float[] commonNormals, float[] foldedGains) {
        Arrays.fill(interference, steady);
        if (integratesCommon) {
            Arrays.fill(overLevel, 0);
        } else {
            kernel.exponentiate(commonNormals, -Sampler.octaves(commonDb), noiseGains);
            kernel.addScaled(noiseGains, Kernel.coefficient(perUnit), interference, interference);
        }
        Arrays.fill(strongest, 0);
        Arrays.fill(capacity, 0);
        if (foldedSignal > 0) {
            add(foldedGains, foldedSignal, foldedInterference, foldedCapacity, foldedLeastGain);
        }
    }

    void add(int site, float[] gains) {
        double signal = sites.signal(site) * perUnit;
        add(
                gains,
                Kernel.coefficient(signal),
                Kernel.coefficient(sites.interference(site) * perUnit),
                Kernel.coefficient(signal * Math.min(sites.perThreshold(site), LARGEST_ROOM)),
                Kernel.coefficient(sites.level(site) / sites.signal(site)));
    }

    private void add(float[] gains, float signal, float caused, float itsCapacity, float leastGain) {
        if (integratesCommon) {
            float lead = Kernel.coefficient(1.0 / leastGain);
            kernel.admit(gains, signal, caused, itsCapacity, lead, interference, strongest, capacity, overLevel);
        } else {
            kernel.addScaled(gains, caused, interference, interference);
            kernel.contend(gains, signal, itsCapacity, noiseGains, leastGain, strongest, capacity);
        }
    }

    /** Keeps the sites added so far, for later blocks to {@link #resume} from. */
    void keep() {
        for (int row = 0; row < changed.length; row++) {
            System.arraycopy(changed[row], 0, kept[row], 0, Kernel.SAMPLES);
        }
    }

    void resume() {
        for (int row = 0; row < changed.length; row++) {
            System.arraycopy(kept[row], 0, changed[row], 0, Kernel.SAMPLES);
        }
    }

    /** The chance that the common shadowing leaves the strongest site over its level, and with room for the noise. */
    void writeChances(float[] spare, float[] chances) {
        Arrays.fill(spare, 0);
        Arrays.fill(chances, 0);
        kernel.boundByRival(overLevel, capacity, interference, 1, Kernel.coefficient(1 / perUnit), spare);
        kernel.addChances(spare, (float) (1 / (commonDb * Decibels.NEPERS)), chances);
    }

    /** Narrows the leader's gains at which no carrier serves. */
    void bound(UnservedGains unserved) {
        if (leader == NONE) {
            unserved.addStrongestRival(strongest, capacity, interference, 0, 0);
            return;
        }
        float signal = Kernel.coefficient(sites.signal(leader) * perUnit);
        float caused = Kernel.coefficient(sites.interference(leader) * perUnit);
        unserved.addStrongestRival(strongest, capacity, interference, signal, caused);
        if (sites.headroom(leader) > 0) {
            unserved.addStrongestLeader(
                    strongest,
                    interference,
                    noiseGains,
                    signal,
                    Kernel.coefficient(sites.headroom(leader) * perUnit),
                    Kernel.coefficient(sites.level(leader) / sites.signal(leader)));
        }
    }
}
