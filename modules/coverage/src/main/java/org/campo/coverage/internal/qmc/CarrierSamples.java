package org.campo.coverage.internal.qmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.campo.coverage.CellPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.SiteLevels;
import org.jspecify.annotations.Nullable;

/**
 * The chance that any of a pixel's carriers serves it, given all the shadowing but one part: the leader's own, or
 * the common one. A site has one
 * gain on all its carriers. A control is a carrier whose probability is known, and is given the same samples.
 * One instance is planned again for each pixel.
 */
final class CarrierSamples implements Samples {
    private static final double NEAR_LEVEL_SIGMAS = 2;

    // Where the common shadowing is integrated, one draw of all but the strong sites serves several blocks. That adds
    // no bias, and the scrambles' spread shows what it adds to the variance.
    private static final int STRONG_SITES = 10;
    private static final int REUSE = 4;

    private final Sampler sampler;
    private final Kernel kernel;
    private final List<CarrierRows> rows = new ArrayList<>();
    private final UnservedGains unserved;
    private final float[] gains = Kernel.row(0);
    private final float[] shifted = Kernel.row(0);
    private final float[] ofAny = Kernel.row(0);

    /** The draws of the common shadowing unless that is integrated, and then of each rival by its rank. */
    private Draws[] draws = new Draws[0];

    private int[] depths = new int[0];

    /** Each drawn site but the leader as its depth and its number, from the strongest on. */
    private long[] rivals = new long[0];

    private float[] ownOctaves = new float[0];

    /** What keeps the sum of a crowd whose number was rounded; 1 for a site. */
    private float[] shares = new float[0];

    private int rivalCount;
    private int carriers;
    private int planned;
    private int control;
    private boolean integratesCommon;
    private float foldedOctaves;

    CarrierSamples(Sampler sampler) {
        this.sampler = sampler;
        kernel = sampler.kernel();
        unserved = new UnservedGains(kernel, 1);
    }

    /** The site whose own shadowing is integrated in closed form. */
    static int leaderOf(List<SiteLevels> carriers) {
        return carriers.get(0).siteInPixel(carriers.get(0).strongest());
    }

    /**
     * Whether the common shadowing is the better part to integrate. It is near the level, and for a single carrier,
     * which differs from its control only in its levels.
     */
    static boolean suitsCommon(List<SiteLevels> carriers) {
        for (SiteLevels one : carriers) {
            if (!one.hasOneShadowing()
                    || one.shadowing().commonSigmaDb() < one.shadowing().ownSigmaDb() / 2) {
                return false;
            }
        }
        SiteLevels best = carriers.get(0);
        int top = best.strongest();
        double lead = Math.min(best.signal(top) / best.level(top), best.headroom(top));
        return carriers.size() == 1
                || lead < Decibels.toRatio(NEAR_LEVEL_SIGMAS * best.shadowing().sigmaDb());
    }

    /**
     * Returns the sum over the carriers of the folded sites' chance of outdoing the strongest, which is at most
     * {@code mostChance}. Each carrier, and the control, must be reachable. With {@code byCommon} the common shadowing
     * is integrated, and the sites must have one shadowing.
     */
    double plan(
            CellPixel pixel, List<SiteLevels> heard, @Nullable SiteLevels known, double mostChance, boolean byCommon) {
        int sites = pixel.cells().sites();
        if (depths.length < sites) {
            depths = new int[sites];
        }
        Arrays.fill(depths, CarrierRows.UNDRAWN);
        integratesCommon = byCommon;
        int leader = byCommon ? CarrierRows.NONE : leaderOf(heard);
        carriers = heard.size();
        control = known == null ? CarrierRows.NONE : heard.contains(known) ? heard.indexOf(known) : carriers;
        planned = Math.max(carriers, control + 1);
        double chance = 0;
        for (int carrier = 0; carrier < planned; carrier++) {
            if (rows.size() == carrier) {
                rows.add(new CarrierRows(kernel));
            }
            SiteLevels its = carrier == control && known != null ? known : heard.get(carrier);
            chance += rows.get(carrier).plan(its, leader, mostChance / planned, depths);
        }
        for (int carrier = 0; carrier < planned; carrier++) {
            rows.get(carrier).fold(depths);
        }
        rankRivals(pixel, leader);
        unserved.setSigmaDb(pixel.shadowingOf(leaderOf(heard)).ownSigmaDb());
        foldedOctaves = Sampler.octaves(pixel.shadowing().ownSigmaDb());
        return chance;
    }

    /** A crowd that is not folded is drawn as a whole number of sites. */
    private static int drawsOf(CellPixel pixel, int site) {
        return (int) Math.round(pixel.copiesOf(site));
    }

    private void rankRivals(CellPixel pixel, int leader) {
        rivalCount = 0;
        for (int site = 0; site < pixel.cells().sites(); site++) {
            if (depths[site] != CarrierRows.UNDRAWN && site != leader) {
                int end = rivalCount + drawsOf(pixel, site);
                rivals = end > rivals.length ? Arrays.copyOf(rivals, 2 * end) : rivals;
                Arrays.fill(rivals, rivalCount, end, (long) depths[site] << Integer.SIZE | site);
                rivalCount = end;
            }
        }
        Arrays.sort(rivals, 0, rivalCount);
        if (draws.length < rivals.length + 2) {
            ownOctaves = new float[rivals.length];
            shares = new float[rivals.length];
            draws = new Draws[rivals.length + 2];
        }
        for (int rank = 0; rank < rivalCount; rank++) {
            shares[rank] = (float) (pixel.copiesOf((int) rivals[rank]) / drawsOf(pixel, (int) rivals[rank]));
            ownOctaves[rank] =
                    Sampler.octaves(pixel.shadowingOf((int) rivals[rank]).ownSigmaDb());
        }
        for (int dimension = 0; dimension < rivalCount + 2; dimension++) {
            draws[dimension] = sampler.shadowing(dimension);
        }
    }

    @Override
    public void draw(int block) {
        if (!integratesCommon) {
            float[] common = draws[0].row(block);
            start(common, draws[rivalCount + 1].row(block));
            addRivals(0, rivalCount, 1, block, common);
            return;
        }
        int strong = Math.min(rivalCount, STRONG_SITES);
        if (block % REUSE == 0) {
            start(Sampler.ZEROS, draws[rivalCount].row(block / REUSE));
            addRivals(strong, rivalCount, 0, block / REUSE, Sampler.ZEROS);
            rows.subList(0, planned).forEach(CarrierRows::keep);
        } else {
            rows.subList(0, planned).forEach(CarrierRows::resume);
        }
        addRivals(0, strong, 0, block, Sampler.ZEROS);
    }

    private void start(float[] common, float[] foldedNormals) {
        kernel.exponentiate(foldedNormals, foldedOctaves, gains);
        for (int carrier = 0; carrier < planned; carrier++) {
            rows.get(carrier).start(common, gains);
        }
    }

    private void addRivals(int from, int to, int firstDimension, int block, float[] common) {
        for (int rank = from; rank < to; rank++) {
            kernel.exponentiate(draws[firstDimension + rank].row(block), ownOctaves[rank], gains);
            if (shares[rank] != 1) {
                kernel.addScaled(gains, shares[rank], Sampler.ZEROS, gains);
            }
            for (int carrier = 0; carrier < planned; carrier++) {
                add((int) rivals[rank], rows.get(carrier), common);
            }
        }
    }

    private void add(int siteInPixel, CarrierRows carrier, float[] common) {
        int site = carrier.drawn(siteInPixel);
        if (site == CarrierRows.NONE) {
            return;
        }
        float excess = carrier.excessOctaves(site);
        if (excess != 0) {
            kernel.exponentiate(common, excess, shifted);
            kernel.multiply(shifted, gains, shifted);
        }
        carrier.add(site, excess == 0 ? gains : shifted);
    }

    /** Series 0 is that of any carrier, and series 1 the control's. */
    @Override
    public float[] chances(int series) {
        int end = series == 0 ? carriers : control + 1;
        int first = series == 0 ? 0 : control;
        if (integratesCommon) {
            Arrays.fill(ofAny, 0);
            for (int carrier = first; carrier < end; carrier++) {
                rows.get(carrier).writeChances(shifted, gains);
                kernel.raise(gains, 1, ofAny);
            }
            return ofAny;
        }
        for (int carrier = first; carrier < end; carrier++) {
            rows.get(carrier).bound(unserved);
        }
        return unserved.takeChances();
    }

    @Override
    public int rows() {
        return 9 * planned + 6;
    }
}
