package org.campo.outdoor.internal.far;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a tile's crowds may move a probability by. The factors are the worst found against exact sums, with a margin.
 */
final class Doubt {
    /** For the interpolation's share of the interference, over σ′. */
    private static final double INTERPOLATION = 0.4;

    /** For the root of the crowds' share of the squared powers, which is about their chance of serving. */
    private static final double SERVING = 5e-4;

    /** One carrier's sums at one point. The strongest site is kept apart, since it mostly serves. */
    private static final class Shares {
        double strongest;
        double interference;
        double squares;
        double doubted;
        double crowdSquares;
    }

    private Doubt() {}

    static double of(List<Group> near, List<Group> crowds, double[] ofCentre, double sigma) {
        Map<Integer, Shares[]> byCarrier = new HashMap<>();
        for (Group site : near) {
            site.byCarrier().forEach(sums -> add(byCarrier, sums, 0, false));
        }
        for (Group crowd : crowds) {
            crowd.byCarrier().forEach(sums -> add(byCarrier, sums, sums.relativeError(ofCentre), true));
        }
        double worst = 0;
        for (Shares[] points : byCarrier.values()) {
            for (Shares at : points) {
                double ofInterference = at.doubted / (at.interference + Double.MIN_NORMAL);
                worst = Math.max(
                        worst,
                        INTERPOLATION * ofInterference / sigma + SERVING * Math.sqrt(at.crowdSquares / at.squares));
            }
        }
        return worst;
    }

    private static void add(Map<Integer, Shares[]> byCarrier, Sums sums, double relativeError, boolean crowd) {
        Shares[] points = byCarrier.computeIfAbsent(
                sums.carrier,
                any -> Stream.generate(Shares::new).limit(Square.POINTS).toArray(Shares[]::new));
        for (int point = 0; point < Square.POINTS; point++) {
            Shares at = points[point];
            double interference = sums.values[Sums.INTERFERENCE + point];
            boolean leads = !crowd && interference > at.strongest;
            at.interference += leads ? at.strongest : interference;
            at.strongest = leads ? interference : at.strongest;
            at.squares += sums.values[Sums.SQUARE + point];
            at.doubted += relativeError * interference;
            at.crowdSquares += crowd ? sums.values[Sums.SQUARE + point] : 0;
        }
    }
}
