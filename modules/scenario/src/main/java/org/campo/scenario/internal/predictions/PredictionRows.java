package org.campo.scenario.internal.predictions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.input.internal.spill.PlaceSorter;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Site;

/**
 * Gathers which cells each pixel hears, in any order and in flat memory. The site has its pixels from north to south
 * and west to east, and their cells by name, so the order changes nothing.
 */
final class PredictionRows implements AutoCloseable {
    private static final int CELL_BITS = 20;
    /** The cells are the one thing that stays in the heap. */
    static final int MOST_CELLS = (1 << CELL_BITS) - 1;
    /** In place of a cell, for a pixel that is there though it may hear nothing. */
    static final int NO_CELL = MOST_CELLS;

    // The terms of one cell at one pixel. The weight is its pilot fraction or its load.
    static final int POWER_DBM = 0;
    static final int WEIGHT = 1;
    static final int NOISE_DBM = 2;
    static final int SIGMA_DB = 3;
    static final int TERMS = 4;

    private final int[] varying;
    private final PlaceSorter sorter;
    private final long[] row;
    /** Takes the rows for as long as they come in the site's order, as most tools write them. Then none is sorted. */
    private Grouping grouping;

    private boolean inOrder = true;
    private final Map<String, Map<String, Integer>> numbers = new HashMap<>();
    private final Map<String, Integer> alone = new HashMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private final double[] lastTerms = new double[TERMS];

    /** Only the {@code varying} terms are kept for each row. The others must be the same in all. */
    PredictionRows(LongFunction<String> placeOfLine, int... varying) {
        grouping = new Grouping(placeOfLine);
        this.varying = varying;
        row = new long[1 + varying.length];
        sorter = new PlaceSorter(row.length);
    }

    /**
     * The number of a cell, or {@link #NO_CELL} if there are too many. With an empty site, it stands alone. Its carrier
     * is NaN if it has none.
     */
    int numberOf(String name, String site, double carrierMhz) {
        String key = Double.isNaN(carrierMhz) ? name : name + " " + carrierMhz;
        Map<String, Integer> ofSite = site.isEmpty() ? alone : numbers.computeIfAbsent(site, any -> new HashMap<>());
        Integer known = ofSite.get(key);
        if (known != null) {
            return known;
        }
        // Fields are stripped, so the space keeps it apart from every named site.
        cells.add(new Cell(name, site.isEmpty() ? " " + name : site));
        ofSite.put(key, cells.size() - 1);
        return Math.min(cells.size() - 1, NO_CELL);
    }

    /** {@code line} is for messages. */
    void add(double x, double y, long line, int cell, double[] terms) {
        if (inOrder && grouping.hasPassed(x, y)) {
            startSorting();
        }
        row[0] = line << CELL_BITS | cell;
        for (int i = 0; i < varying.length; i++) {
            row[1 + i] = Double.doubleToRawLongBits(terms[varying[i]]);
        }
        if (inOrder) {
            grouping.row(x + 0.0, y + 0.0, row);
        } else {
            sorter.add(x, y, row);
        }
        if (cell != NO_CELL) {
            System.arraycopy(terms, 0, lastTerms, 0, TERMS);
        }
    }

    /** The rows so far need no lines, since a cell that is given twice is reported where it comes again. */
    private void startSorting() {
        inOrder = false;
        SpilledSite early = grouping.site.finish(run -> {
            throw new IllegalStateException("only the runs are read");
        });
        grouping.site.close();
        grouping = new Grouping(grouping.placeOfLine);
        for (long pixel = 0; pixel < early.size(); pixel++) {
            Position at = early.position(pixel);
            double[] run = early.run(pixel);
            if (run.length == 0) {
                row[0] = NO_CELL;
                sorter.add(at.x(), at.y(), row);
            }
            for (int start = 0; start < run.length; start += row.length) {
                row[0] = (long) run[start];
                for (int i = 1; i < row.length; i++) {
                    row[i] = Double.doubleToRawLongBits(run[start + i]);
                }
                sorter.add(at.x(), at.y(), row);
            }
        }
    }

    Site toSite(Metric metric, double correlation, Optional<CellularRows> cellular) {
        sorter.drainInto(grouping);
        return grouping.site.finish(new Decoder(List.copyOf(cells), varying, lastTerms, metric, correlation, cellular));
    }

    @Override
    public void close() {
        try (sorter) {
            grouping.site.close();
        }
    }

    /** Starts a pixel wherever the place changes, and refuses a cell that it has twice. */
    private final class Grouping implements PlaceSorter.Reader {
        private final SpilledSite.Writer site = new SpilledSite.Writer();
        private final LongFunction<String> placeOfLine;
        private long[] lastPixelOf = new long[0];
        private long pixels;
        private double lastX = Double.NaN;
        private double lastY = Double.NaN;

        Grouping(LongFunction<String> placeOfLine) {
            this.placeOfLine = placeOfLine;
        }

        boolean hasPassed(double x, double y) {
            return y > lastY || (y == lastY && x < lastX);
        }

        @Override
        public void row(double x, double y, long[] values) {
            if (x != lastX || y != lastY) {
                site.startPixel(x, y);
                pixels++;
                lastX = x;
                lastY = y;
            }
            int cell = (int) (values[0] & NO_CELL);
            if (cell == NO_CELL) {
                return;
            }
            if (cell >= lastPixelOf.length) {
                lastPixelOf = Arrays.copyOf(lastPixelOf, 2 * cells.size());
            }
            if (lastPixelOf[cell] == pixels) {
                throw new InputException(
                        placeOfLine.apply(values[0] >>> CELL_BITS),
                        "the cell " + Words.quoted(cells.get(cell).name()) + " is given twice for the pixel at "
                                + Numbers.pair(new Position(x, y)));
            }
            lastPixelOf[cell] = pixels;
            site.add(cell);
            for (int i = 1; i < values.length; i++) {
                site.add(Double.longBitsToDouble(values[i]));
            }
        }
    }

    /** Makes a pixel from its run: for each cell, its number and its varying terms. */
    private static final class Decoder implements Function<double[], Pixel> {
        private static final Comparator<Cell> BY_NAME =
                Comparator.comparing(Cell::name).thenComparing(Cell::site);

        private final List<Cell> cells;
        private final int[] varying;
        private final double[] constants;
        private final Metric metric;
        private final double correlation;
        private final Optional<CellularRows> cellular;

        Decoder(
                List<Cell> cells,
                int[] varying,
                double[] constants,
                Metric metric,
                double correlation,
                Optional<CellularRows> cellular) {
            this.cellular = cellular;
            this.cells = cells;
            this.varying = varying;
            this.constants = constants;
            this.metric = metric;
            this.correlation = correlation;
        }

        @Override
        public Pixel apply(double[] run) {
            int width = 1 + varying.length;
            int[] starts = IntStream.range(0, run.length / width)
                    .mapToObj(n -> n * width)
                    .sorted(Comparator.comparing((Integer start) -> cells.get((int) run[start]), BY_NAME)
                            .thenComparingDouble(start -> cellular.map(rows -> rows.carrierMhzOf((int) run[start]))
                                    .orElse(0.0)))
                    .mapToInt(start -> start)
                    .toArray();
            double[][] terms = new double[TERMS][starts.length];
            List<Cell> named = new ArrayList<>(starts.length);
            for (int n = 0; n < starts.length; n++) {
                for (int term = 0; term < TERMS; term++) {
                    terms[term][n] = constants[term];
                }
                for (int i = 0; i < varying.length; i++) {
                    terms[varying[i]][n] = run[starts[n] + 1 + i];
                }
                Cell cell = cells.get((int) run[starts[n]]);
                named.add(metric.cell(cell.name(), cell.site(), terms[WEIGHT][n]));
            }
            Cells heard = cellular.isEmpty() || named.isEmpty()
                    ? new Cells(metric, named)
                    : cellular.get()
                            .receive(
                                    named,
                                    Arrays.stream(starts)
                                            .map(start -> (int) run[start])
                                            .toArray(),
                                    terms[POWER_DBM],
                                    terms[NOISE_DBM]);
            double[] sigmasDb = terms[SIGMA_DB];
            double[] bySite = new double[heard.sites()];
            IntStream.range(0, starts.length).forEach(n -> bySite[heard.siteOf(n)] = sigmasDb[n]);
            boolean sitesFadeAsOne =
                    IntStream.range(0, starts.length).allMatch(n -> sigmasDb[n] == bySite[heard.siteOf(n)]);
            if (cellular.isPresent() && !sitesFadeAsOne) {
                throw new IllegalArgumentException("the cells of one site differ in sigma_db");
            }
            // Cells that differ in noise, or in σ within a site, need the model in full.
            if (starts.length == 0 || (cellular.isEmpty() && !isConstant(terms[NOISE_DBM])) || !sitesFadeAsOne) {
                double[] noisesMw =
                        Arrays.stream(terms[NOISE_DBM]).map(Decibels::toRatio).toArray();
                return MatrixPixel.of(heard, terms[POWER_DBM], noisesMw, sigmasDb, correlation);
            }
            CellPixel pixel = CellPixel.ofDbm(
                    heard, terms[POWER_DBM], terms[NOISE_DBM][0], new Shadowing(commonest(bySite), correlation));
            return isConstant(bySite)
                    ? pixel
                    : pixel.withShadowingBySite(Arrays.stream(bySite)
                            .mapToObj(sigmaDb -> new Shadowing(sigmaDb, correlation))
                            .toList());
        }

        /** The least of the values that occur most often. Sites with a pixel's usual σ are the quickest to solve. */
        private static double commonest(double[] values) {
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            double commonest = sorted[0];
            int longestRun = 1;
            for (int n = 1; n < sorted.length; n++) {
                if (sorted[n] == sorted[n - longestRun]) {
                    commonest = sorted[n];
                    longestRun++;
                }
            }
            return commonest;
        }

        private static boolean isConstant(double[] values) {
            return Arrays.stream(values).allMatch(value -> value == values[0]);
        }
    }
}
