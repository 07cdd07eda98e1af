package org.campo.engine.internal.layer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Classes of a number, from the lowest up, with their colours as 0xRRGGBB. Each class holds its upper edge. */
public final class Palette {
    public static final int NO_SIGNAL = 0xD0D4D9;
    public static final int FAILED = 0xD55E00;

    private static final double[] PROBABILITIES = {0.25, 0.5, 0.7, 0.8, 0.9, 0.95, 0.99};
    private static final double UNCOVERED_UP_TO = 0.5;
    private static final double COVERED_FROM = 0.75;
    private static final int[] LOSS_TO_GAIN = {0xB35806, 0xF1A340, 0xFEE0B6, 0xF7F7F7, 0xD8DAEB, 0x998EC3, 0x542788};
    private static final int[] DISTINCT = {
        0x332288, 0x88CCEE, 0xDDCC77, 0xCC6677, 0x117733, 0xAA4499, 0x44AA99, 0x661100, 0x999933, 0x6699CC, 0xAA4466,
        0x882255, 0xEE7733, 0x0077BB, 0xFFAABB, 0xBBCC33, 0x555555
    };

    /** Okabe and Ito's, which the colour-blind can tell apart. */
    private static final int[] CAUSES = {0x0072B2, 0xE69F00, 0xCC79A7};

    private final double[] edges;
    private final int[] colours;
    private final List<Row> legend = new ArrayList<>();

    /** A line of a legend, for the class of this number, or a heading if that is negative. */
    public record Row(String label, int index) {}

    private Palette(double[] edges, IntUnaryOperator colour) {
        this.edges = edges;
        colours = IntStream.rangeClosed(0, edges.length).map(colour).toArray();
    }

    static Palette bands(String unit, double... edges) {
        Palette palette = new Palette(edges, index -> Viridis.at((double) index / edges.length));
        return palette.rows(
                edges.length,
                0,
                index -> ((index == 0 ? "up to " : "over ") + plain(edges[Math.max(index - 1, 0)], 0) + " " + unit)
                        .strip());
    }

    /** The required probability is always an edge, and the colour jumps there. */
    public static Palette probability(double required) {
        double[] edges = DoubleStream.concat(Arrays.stream(PROBABILITIES), DoubleStream.of(required))
                .distinct()
                .sorted()
                .toArray();
        int covered = Arrays.binarySearch(edges, required) + 1;
        int top = edges.length;
        IntFunction<String> label = index ->
                percent(index == 0 ? 0 : edges[index - 1]) + "–" + percent(index == top ? 1 : edges[index]) + " %";
        return new Palette(
                        edges,
                        index -> Viridis.at(
                                index < covered
                                        ? UNCOVERED_UP_TO * index / Math.max(covered - 1, 1)
                                        : 1 - (1 - COVERED_FROM) * (top - index) / Math.max(top - covered, 1)))
                .heading("Covered")
                .rows(top, covered, label)
                .heading("Not covered")
                .rows(covered - 1, 0, label);
    }

    /** Just two classes of probability. */
    public static Palette verdict(double required) {
        return new Palette(new double[] {required}, Viridis::at)
                .rows(1, 0, index -> index == 0 ? "Not covered" : "Covered");
    }

    /** For one map's probability less another's. */
    public static Palette change() {
        List<String> labels = List.of(
                "over 20 worse", "5–20 worse", "1–5 worse", "within 1", "1–5 better", "5–20 better", "over 20 better");
        return new Palette(new double[] {-0.2, -0.05, -0.01, 0.01, 0.05, 0.2}, index -> LOSS_TO_GAIN[index])
                .heading("Points of probability")
                .rows(labels.size() - 1, 0, labels::get);
    }

    /** A class for each name, by its place in the list. With no names, one for each {@link #classOfHash}. */
    static Palette categories(List<String> names) {
        int count = names.isEmpty() ? DISTINCT.length : names.size();
        Palette palette = new Palette(
                IntStream.range(0, count - 1).asDoubleStream().toArray(), index -> DISTINCT[index % DISTINCT.length]);
        IntStream.range(0, names.size()).forEach(index -> palette.legend.add(new Row(names.get(index), index)));
        return names.isEmpty() ? palette.heading("Coloured by name") : palette;
    }

    /** A class for each of these rising numbers. */
    static Palette each(String unit, List<Double> numbers) {
        double[] edges = IntStream.range(1, numbers.size())
                .mapToDouble(index -> (numbers.get(index - 1) + numbers.get(index)) / 2)
                .toArray();
        return new Palette(edges, index -> DISTINCT[index % DISTINCT.length])
                .rows(numbers.size() - 1, 0, index -> plain(numbers.get(index), 0) + " " + unit);
    }

    /** A class for each name in a hole, and then a pale one for each in a covered pixel. */
    static Palette causes(List<String> names) {
        int count = names.size();
        Palette palette = new Palette(
                IntStream.range(0, 2 * count - 1).asDoubleStream().toArray(),
                index -> index < count ? CAUSES[index] : paler(CAUSES[index - count]));
        for (int index = 0; index < 2 * count; index++) {
            if (index % count == 0) {
                palette.heading(index == 0 ? "Not covered" : "Covered");
            }
            palette.legend.add(new Row(names.get(index % count), index));
        }
        return palette;
    }

    /** One part of a colour to three of white. */
    private static int paler(int rgb) {
        return ((rgb >> 2) & 0x3F3F3F) + 0xC0C0C0;
    }

    /** The class of a category that is in no list, from its name's {@link String#hashCode}. */
    public static int classOfHash(int hash) {
        return Integer.remainderUnsigned(hash, DISTINCT.length);
    }

    private Palette heading(String text) {
        legend.add(new Row(text, -1));
        return this;
    }

    private Palette rows(int highest, int lowest, IntFunction<String> label) {
        for (int index = highest; index >= lowest; index--) {
            legend.add(new Row(label.apply(index), index));
        }
        return this;
    }

    public static String percent(double share) {
        return plain(share, 2);
    }

    private static String plain(double number, int powerOfTen) {
        return BigDecimal.valueOf(number)
                .movePointRight(powerOfTen)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }

    /** Between the classes, rising. */
    public double[] edges() {
        return edges.clone();
    }

    public int classes() {
        return colours.length;
    }

    public int classOf(double value) {
        int index = 0;
        while (index < edges.length && value > edges[index]) {
            index++;
        }
        return index;
    }

    public int colour(int index) {
        return colours[index];
    }

    /** From the top down. */
    public List<Row> legend() {
        return List.copyOf(legend);
    }
}
