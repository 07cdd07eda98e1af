package org.campo.report.internal.study;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.grid.DensityLattice;
import org.campo.coverage.internal.math.Decibels;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.HeatMap;
import org.campo.report.internal.picture.Sheet;

/** The reports' figures of the model's inner quantities: lines for one cell, and heat maps for two. */
final class LatticeFigures {
    /** A picture has fewer dots than this. */
    private static final int MOST_INTERVALS = 500;
    /** A SINR has no limit of its own, so its axes end this far over γ or the best mean ratio. */
    private static final double HEADROOM_DB = 6;

    private final Outputs outputs;
    private final String prefix;
    private final String title;
    private final MatrixPixel pixel;

    private record Quantity(String column, Axis axis) {}

    LatticeFigures(Outputs outputs, String prefix, String title, MatrixPixel pixel) {
        this.outputs = outputs;
        this.prefix = prefix;
        this.title = title;
        this.pixel = pixel;
    }

    void write(Settings settings, int levelIntervals) {
        List<Quantity> levels =
                each(n -> new Quantity("x" + n + "_dbm", Axis.linear("Level x" + subscript(n) + " (dBm)")));
        List<Quantity> ratios = each(n -> new Quantity("y" + n, Axis.linear("Ratio y" + subscript(n))));

        Map<String, double[]> overLevels = DensityLattice.overLevels(pixel, levelIntervals);
        figure("ratios", "F: the ratios that the levels give", overLevels, levels, ratios);
        Quantity ofLevels = new Quantity("p_x", Axis.linear("Density of x"));
        figure("level-density", "The density of the levels", overLevels, levels, List.of(ofLevels));
        figure(
                "determinants",
                "The sizes of the Jacobians' determinants",
                overLevels,
                levels,
                List.of(
                        new Quantity("det_je", Axis.log("det J_E")),
                        new Quantity("det_jt", Axis.log("det J_T")),
                        new Quantity("det_jg", Axis.log("det J_G"))));

        Grid grid = settings.grid()
                .withLowerLimits(List.of(0.0))
                .withSpan(Grid.Span.FULL)
                .withIntervals(settings.grid().intervals().stream()
                        .map(count -> Math.min(count, MOST_INTERVALS))
                        .toList());
        double topDb = Math.max(
                        settings.thresholdDb(), pixel.bestServer().orElseThrow().ratioDb())
                + HEADROOM_DB;
        Map<String, double[]> overRatios = DensityLattice.overRatios(pixel, grid, Decibels.toRatio(topDb));
        figure("levels", "G: the levels that give the ratios", overRatios, ratios, levels);
        Quantity ofRatios = new Quantity("p_y", Axis.linear("Density of y"));
        figure("ratio-density", "The density of the ratios", overRatios, ratios, List.of(ofRatios));
        double[] distribution = Objects.requireNonNull(overRatios.get("distribution"));
        double mass = distribution[distribution.length - 1];
        boolean whole =
                IntStream.range(0, pixel.size()).allMatch(n -> pixel.coupling(n, n) * Decibels.toRatio(topDb) >= 1);
        figure(
                "distribution",
                String.format(
                        Locale.ROOT,
                        "The joint distribution; the grid holds a mass of %.4f%s",
                        mass,
                        whole && Math.abs(mass - 1) > 0.01 ? ", so it is under-sampled" : ""),
                overRatios,
                ratios,
                List.of(new Quantity("distribution", Axis.linear("Probability"))));
        figure(
                "condition",
                "The sizes of the eigenvalues of diag(y) a − I, and their ratio",
                overRatios,
                ratios,
                List.of(
                        new Quantity("least_eigenvalue", Axis.linear("Least eigenvalue")),
                        new Quantity("largest_eigenvalue", Axis.linear("Largest eigenvalue")),
                        new Quantity("condition", Axis.log("Condition number"))));
        roundTrip(overRatios, ratios);
    }

    private static String subscript(int number) {
        return number == 1 ? "₁" : "₂";
    }

    private List<Quantity> each(IntFunction<Quantity> ofCell) {
        return IntStream.rangeClosed(1, pixel.size()).mapToObj(ofCell).toList();
    }

    private void figure(
            String name, String caption, Map<String, double[]> lattice, List<Quantity> over, List<Quantity> shown) {
        List<BufferedImage> pictures =
                shown.stream().map(quantity -> plot(lattice, over, quantity)).toList();
        write(name, caption, lattice, Stream.concat(over.stream(), shown.stream()), pictures);
    }

    private static BufferedImage plot(Map<String, double[]> lattice, List<Quantity> over, Quantity shown) {
        Quantity x = over.get(0);
        if (over.size() == 1) {
            Chart chart = new Chart(shown.axis.label(), x.axis, new Axis("", shown.axis.logarithmic()));
            return chart.line("", in(lattice, x), in(lattice, shown)).draw();
        }
        Quantity y = over.get(1);
        return HeatMap.draw(x.axis, in(lattice, x), y.axis, in(lattice, y), shown.axis, in(lattice, shown));
    }

    private void roundTrip(Map<String, double[]> lattice, List<Quantity> ratios) {
        List<Quantity> again = each(n -> new Quantity("y" + n + "_again", Axis.linear("F(G(y))" + subscript(n))));
        List<BufferedImage> charts = new ArrayList<>();
        for (int n = 0; n < ratios.size(); n++) {
            double[] before = in(lattice, ratios.get(n));
            double[] after = in(lattice, again.get(n));
            double worst = IntStream.range(0, before.length)
                    .mapToDouble(i -> Math.abs(after[i] - before[i]))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            charts.add(new Chart(
                            String.format(Locale.ROOT, "The largest difference is %.1e", worst),
                            ratios.get(n).axis,
                            again.get(n).axis)
                    .line("", before, after)
                    .draw());
        }
        Stream<Quantity> both = Stream.concat(ratios.stream(), again.stream());
        write("round-trip", "From the ratios to the levels and back", lattice, both, charts);
    }

    private void write(
            String name,
            String caption,
            Map<String, double[]> lattice,
            Stream<Quantity> quantities,
            List<BufferedImage> pictures) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        quantities.forEach(quantity -> columns.put(quantity.column, in(lattice, quantity)));
        outputs.table(prefix + name, ResultTable.of(columns));
        String cells =
                pixel.size() == 1 ? "Cell " + pixel.nameOf(0) : "Cells " + pixel.nameOf(0) + " and " + pixel.nameOf(1);
        outputs.picture(prefix + name, Sheet.of(title, cells + " alone. " + caption + ".", pictures));
    }

    private static double[] in(Map<String, double[]> lattice, Quantity quantity) {
        return Objects.requireNonNull(lattice.get(quantity.column));
    }
}
