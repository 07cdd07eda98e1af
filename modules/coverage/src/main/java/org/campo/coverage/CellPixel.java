package org.campo.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Powers;
import org.jspecify.annotations.Nullable;

/** A pixel of a cellular network: cells on sites, judged by Ec/I0 or SINR, with one noise level. */
public final class CellPixel implements Pixel {
    private static final double[] NO_CROWDS = {};

    private final Cells cells;
    private final double[] powersMw;
    private final double noiseMw;
    private final Shadowing shadowing;

    /** Null if every site has {@link #shadowing}. */
    private final @Nullable List<Shadowing> bySite;

    /** How many sites each of the last ones stands for. */
    private final double[] crowds;

    private final double crowdError;

    private final int strongest;

    /** The noise, and every cell but the strongest at its weight. */
    private final double restMw;

    private CellPixel(Cells cells, IntToDoubleFunction source, double noiseMw, Shadowing shadowing) {
        double[] powersMw = new double[cells.size()];
        int first = 0;
        double mostMw = 0;
        for (int n = 0; n < powersMw.length; n++) {
            double powerMw = source.applyAsDouble(n);
            powersMw[n] = powerMw;
            // A power between the least allowed and one that has been checked needs no check.
            if (!(powerMw >= Powers.LEAST_MW && powerMw <= mostMw)) {
                mostMw = Powers.checked(powerMw, "a power");
                first = n;
            }
        }
        strongest = first;
        if (powersMw.length == 0) {
            restMw = noiseMw;
        } else {
            powersMw[first] = 0;
            restMw = noiseMw + cells.weightedSum(powersMw);
            powersMw[first] = mostMw;
        }
        this.cells = cells;
        this.powersMw = powersMw;
        this.noiseMw = Powers.checked(noiseMw, "the noise");
        this.shadowing = shadowing;
        bySite = null;
        crowds = NO_CROWDS;
        crowdError = 0;
    }

    private CellPixel(
            CellPixel pixel, @Nullable List<Shadowing> bySite, double[] crowds, double crowdError, double restMw) {
        cells = pixel.cells;
        powersMw = pixel.powersMw;
        noiseMw = pixel.noiseMw;
        shadowing = pixel.shadowing;
        strongest = pixel.strongest;
        this.restMw = restMw;
        this.crowds = crowds;
        this.crowdError = crowdError;
        this.bySite = bySite;
    }

    /** A pixel from each cell's mean received power; for Ec/I0, its pilot's. */
    public static CellPixel ofDbm(Cells cells, double[] powersDbm, double noiseDbm, Shadowing shadowing) {
        if (powersDbm.length != cells.size()) {
            throw new IllegalArgumentException(powersDbm.length + " powers for " + cells.size() + " cells");
        }
        return new CellPixel(cells, n -> Decibels.toRatio(powersDbm[n]), Decibels.toRatio(noiseDbm), shadowing);
    }

    /** As {@link #ofDbm}, in milliwatts, with each cell's power asked for once by its number. */
    public static CellPixel ofMw(Cells cells, IntToDoubleFunction powerMw, double noiseMw, Shadowing shadowing) {
        return new CellPixel(cells, powerMw, noiseMw, shadowing);
    }

    public Cells cells() {
        return cells;
    }

    @Override
    public String nameOf(int cell) {
        return cells.get(cell).name();
    }

    @Override
    public double powerMw(int cell) {
        return powersMw[cell];
    }

    public double noiseMw() {
        return noiseMw;
    }

    /** That of every site, unless {@link #withShadowingBySite} gave it another. */
    public Shadowing shadowing() {
        return shadowing;
    }

    /**
     * This pixel with a shadowing for each site, in the order of {@link Cells#siteOf}. The sites' common parts are one
     * draw, which each scales by its own {@link Shadowing#commonSigmaDb}.
     */
    public CellPixel withShadowingBySite(List<Shadowing> shadowings) {
        if (shadowings.size() != cells.sites()) {
            throw new IllegalArgumentException(shadowings.size() + " shadowings for " + cells.sites() + " sites");
        }
        return new CellPixel(
                this,
                shadowings.stream().allMatch(shadowing::equals) ? null : List.copyOf(shadowings),
                crowds,
                crowdError,
                restMw);
    }

    /**
     * This pixel with each of its last sites standing for so many equal ones that fade apart, as a country's far sites
     * do. The numbers need not be whole. Those sites' cells must come last, and must not be the strongest on their
     * carriers. Such a pixel has no {@link #toMatrix} and no {@link #strongest}.
     */
    public CellPixel withCrowds(double error, double... copies) {
        int first = cells.sites() - copies.length;
        boolean valid = !hasCrowds() && error >= 0 && first > 0 && cells.siteOf(strongest) < first;
        for (double one : copies) {
            valid &= one >= 1 && one < Integer.MAX_VALUE;
        }
        if (!valid) {
            throw new IllegalArgumentException(
                    "expected at least one copy of each of the last sites, and not of the strongest: "
                            + Arrays.toString(copies));
        }
        double sumMw = restMw;
        for (int cell = size() - 1; cells.siteOf(cell) >= first; cell--) {
            sumMw += (copies[cells.siteOf(cell) - first] - 1) * cells.weight(cell) * powersMw[cell];
        }
        return new CellPixel(this, bySite, copies.clone(), error, sumMw);
    }

    /** What {@link #withCrowds} said that the crowds may move a probability by. Every estimate's error includes it. */
    public double crowdError() {
        return crowdError;
    }

    public boolean hasCrowds() {
        return crowds.length > 0;
    }

    /** How many sites one stands for, which is 1 unless {@link #withCrowds} says otherwise. */
    public double copiesOf(int site) {
        int crowd = site - cells.sites() + crowds.length;
        return crowd < 0 ? 1 : crowds[crowd];
    }

    private void requireNoCrowds() {
        if (hasCrowds()) {
            throw new IllegalStateException("a pixel with crowds does not list its cells");
        }
    }

    /** Whether every site has {@link #shadowing}. */
    public boolean hasOneShadowing() {
        return bySite == null;
    }

    public Shadowing shadowingOf(int site) {
        return bySite == null ? shadowing : bySite.get(site);
    }

    @Override
    public int size() {
        return powersMw.length;
    }

    /** Of cells on carriers it is the strongest of all, with its SINR on its carrier. */
    @Override
    public Optional<Server> bestServer() {
        if (size() == 0) {
            return Optional.empty();
        }
        int best = cells.metric().countsOwnCell() || cells.hasOneWeight() || cells.hasCarriers()
                ? strongest
                : bestBySinr();
        double ratio = powersMw[best] / interferenceOn(best);
        return Optional.of(new Server(cells.get(best).name(), Decibels.of(powersMw[best]), Decibels.of(ratio)));
    }

    /**
     * With I all the interference and noise, 1/y_n = I/w_n − load_n. The strongest cell need not have the least. No
     * load exceeds 1, so a cell that beats its y has w_n over I/(1/y + 1). Half of that leaves room for rounding.
     */
    private int bestBySinr() {
        double totalMw = restMw + cells.weight(strongest) * powersMw[strongest];
        double leastMw = totalMw / (restMw / powersMw[strongest] + 1) / 2;
        int best = strongest;
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < size(); n++) {
            if (powersMw[n] >= leastMw) {
                double inverse = totalMw / powersMw[n] - cells.weight(n);
                if (inverse < least) {
                    least = inverse;
                    best = n;
                }
            }
        }
        return best;
    }

    private double noiseMwOf(int link) {
        return cells.hasCarriers()
                ? noiseMw * Decibels.toRatio(cells.serviceOf(link).carrier().noiseOffsetDb())
                : noiseMw;
    }

    private double interferenceOn(int link) {
        if (link == strongest && cells.carriers().size() <= 1 && noiseMwOf(link) == noiseMw) {
            return restMw + cells.coupling(link, link) * powersMw[link];
        }
        double sum = noiseMwOf(link);
        for (int m = 0; m < size(); m++) {
            sum += cells.coupling(link, m) * powersMw[m] * copiesOf(cells.siteOf(m));
        }
        return sum;
    }

    @Override
    public CellPixel strongest(int count) {
        if (count >= size()) {
            return this;
        }
        requireNoCrowds();
        int[] kept = Powers.strongest(powersMw, count);
        CellPixel fewer = new CellPixel(cells.only(kept), n -> powersMw[kept[n]], noiseMw, shadowing);
        return bySite == null
                ? fewer
                : fewer.withShadowingBySite(Arrays.stream(kept)
                        .map(cells::siteOf)
                        .distinct()
                        .mapToObj(this::shadowingOf)
                        .toList());
    }

    /** A matrix cannot hold the needs of cells on carriers, or that only a carrier's strongest cell may serve. */
    @Override
    public MatrixPixel toMatrix() {
        requireNoCrowds();
        double[] noisesMw = new double[size()];
        Arrays.setAll(noisesMw, this::noiseMwOf);
        double[] meanDbm = Arrays.stream(powersMw).map(Decibels::of).toArray();
        return MatrixPixel.ofCells(cells, meanDbm, noisesMw, n -> {
            Shadowing outdoors = shadowingOf(cells.siteOf(n));
            return cells.hasCarriers() ? cells.serviceOf(n).carrier().withEntryLoss(outdoors) : outdoors;
        });
    }
}
