package org.campo.report.internal.picture;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * One axis of a plot.
 *
 * @param label with its unit
 * @param logarithmic whether equal steps are equal factors
 */
public record Axis(String label, boolean logarithmic) {
    /** A density's tails would otherwise leave no room for its peak. */
    private static final double MOST_DECADES = 30;

    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    public static Axis log(String label) {
        return new Axis(label, true);
    }

    /** Where a value stands: itself or its logarithm, and NaN if it cannot be shown. */
    double placeOf(double value) {
        double place = logarithmic ? Math.log10(value) : value;
        return Double.isFinite(place) ? place : Double.NaN;
    }

    /** This axis over the values, with a share of their range left free at each end. */
    Fitted fit(DoubleStream values, double margin) {
        DoubleSummaryStatistics places =
                values.map(this::placeOf).filter(Double::isFinite).summaryStatistics();
        double to = places.getCount() == 0 ? 0 : places.getMax();
        double from = places.getCount() == 0
                ? 0
                : Math.max(places.getMin(), logarithmic ? to - MOST_DECADES : places.getMin());
        double free = to - from > 1e-9 * Math.max(Math.abs(to), logarithmic ? 1 : 0) ? margin * (to - from) : 0.5;
        return new Fitted(this, from - free, to + free);
    }

    /** An axis between two places. */
    record Fitted(Axis axis, double from, double to) {
        /** From 0 at one end to 1 at the other. */
        double shareOf(double value) {
            return (axis.placeOf(value) - from) / (to - from);
        }

        /** Round values and their labels, about so many of them. */
        Map<Double, String> ticks(int count) {
            Map<Double, String> ticks = new TreeMap<>();
            if (axis.logarithmic && to - from >= 1) {
                int step = (int) Math.ceil((to - from) / count);
                for (int decade = (int) Math.floor(from / step) * step; decade <= to; decade += step) {
                    for (int digit : to - from < 2.2 ? new int[] {1, 2, 5} : new int[] {1}) {
                        add(ticks, BigDecimal.valueOf(digit, -decade));
                    }
                }
            } else {
                double least = axis.logarithmic ? Math.pow(10, from) : from;
                double most = axis.logarithmic ? Math.pow(10, to) : to;
                Rulers.ticks(least, most, 1.7 * (most - least) / count).forEach(value -> add(ticks, value));
            }
            return ticks;
        }

        private void add(Map<Double, String> ticks, BigDecimal value) {
            double share = shareOf(value.doubleValue());
            double size = Math.abs(value.doubleValue());
            if (share > -1e-9 && share < 1 + 1e-9) {
                String text = size == 0 || (size >= 1e-3 && size < 1e6)
                        ? value.toPlainString()
                        : String.format(Locale.ROOT, "%." + (value.precision() - 1) + "e", value)
                                .replaceFirst("e\\+?(-?)0*", "e$1");
                ticks.put(value.doubleValue(), text.replace('-', '−'));
            }
        }
    }
}
