package org.campo.coverage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The cells that a pixel hears, and the metric that judges them. Any number of pixels can share one instance. */
public final class Cells {
    private final Metric metric;
    private final List<Cell> cells;
    private final double[] weights;
    private final int[] siteOfCell;
    private final int sites;
    private final boolean oneWeight;

    /** Empty unless the cells are {@link #onCarriers}. */
    private final List<CellService> services;

    private final List<Carrier> carriers;
    private final int[] carrierOfCell;

    public Cells(Metric metric, List<Cell> cells) {
        this(metric, cells, List.of());
    }

    private Cells(Metric metric, List<Cell> cells, List<CellService> services) {
        this.metric = metric;
        this.services = List.copyOf(services);
        carriers = services.isEmpty()
                ? List.of()
                : services.stream()
                        .map(CellService::carrier)
                        .distinct()
                        .sorted(Comparator.comparingDouble(Carrier::frequencyMhz)
                                .thenComparing(Carrier::name))
                        .toList();
        carrierOfCell = new int[services.size()];
        Arrays.setAll(carrierOfCell, n -> carriers.indexOf(this.services.get(n).carrier()));
        this.cells = List.copyOf(cells);
        weights = new double[cells.size()];
        siteOfCell = new int[cells.size()];
        Map<String, Integer> siteNumbers = new HashMap<>();
        for (int n = 0; n < weights.length; n++) {
            Cell cell = this.cells.get(n);
            weights[n] = metric.weightOf(cell);
            siteOfCell[n] = siteNumbers.computeIfAbsent(cell.site(), site -> siteNumbers.size());
        }
        sites = siteNumbers.size();
        oneWeight = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
    }

    /**
     * LTE or NR cells, with a service for each. Their powers are RSRPs, and their metric is SINR. On each carrier only
     * the cell that is strongest after fading may serve, and a pixel is served when any carrier serves it.
     */
    public static Cells onCarriers(List<Cell> cells, List<CellService> services) {
        if (services.size() != cells.size()) {
            throw new IllegalArgumentException(services.size() + " services for " + cells.size() + " cells");
        }
        return new Cells(Metric.SINR, cells, services);
    }

    /** Just these cells, in this order. */
    Cells only(int[] kept) {
        return new Cells(
                metric,
                Arrays.stream(kept).mapToObj(cells::get).toList(),
                hasCarriers() ? Arrays.stream(kept).mapToObj(services::get).toList() : List.of());
    }

    /** Whether there are cells, and they are {@link #onCarriers}. */
    public boolean hasCarriers() {
        return carrierOfCell.length > 0;
    }

    /** The carriers that these cells are on, by rising frequency. Another pixel's cells may be on others. */
    public List<Carrier> carriers() {
        return carriers;
    }

    /** The place of a cell's carrier in {@link #carriers}; 0 if there are none. */
    public int carrierOf(int cell) {
        return hasCarriers() ? carrierOfCell[cell] : 0;
    }

    /** Only for cells that {@linkplain #hasCarriers have carriers}. */
    public CellService serviceOf(int cell) {
        return services.get(cell);
    }

    public Metric metric() {
        return metric;
    }

    public int size() {
        return weights.length;
    }

    public Cell get(int cell) {
        return cells.get(cell);
    }

    /** The number of different sites. */
    public int sites() {
        return sites;
    }

    /** A cell's site, numbered from 0 in order of first appearance. */
    public int siteOf(int cell) {
        return siteOfCell[cell];
    }

    /** The interference that a cell causes for each milliwatt received: 1 / pilot fraction, or its load. */
    public double weight(int cell) {
        return weights[cell];
    }

    /** Whether every cell has the same {@link #weight}. */
    public boolean hasOneWeight() {
        return oneWeight;
    }

    /** The sum of each power times its cell's weight. Four partial sums keep the additions from waiting in turn. */
    double weightedSum(double[] powersMw) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int whole = weights.length & -4;
        for (int n = 0; n < whole; n += 4) {
            first += weights[n] * powersMw[n];
            second += weights[n + 1] * powersMw[n + 1];
            third += weights[n + 2] * powersMw[n + 2];
            fourth += weights[n + 3] * powersMw[n + 3];
        }
        for (int n = whole; n < weights.length; n++) {
            first += weights[n] * powersMw[n];
        }
        return (first + second) + (third + fourth);
    }

    /** The model's a_nm: the weight of {@code cell} in the denominator of {@code link}. */
    public double coupling(int link, int cell) {
        return (link == cell && !metric.countsOwnCell()) || carrierOf(link) != carrierOf(cell) ? 0 : weights[cell];
    }
}
