package org.campo.coverage.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Normal;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The probability that a link exceeds a ratio and a level, by Gauss quadrature in double precision. The tests and the
 * calibration suite hold the methods to it, and its own test holds it to closed forms and to plain counting.
 *
 * <p>Like {@code transform}, it conditions on the server's level and sums a Fourier series for the interference. It has
 * no tables, folding, interpolation or shared rooms, and shares no code with any method but the normal distribution.
 * Its cost is quadratic in the number of different sites. Levels are natural logarithms, with the noise at 0.
 */
public final class Quadrature {
    /** The series aliases by exp(−2 × this). */
    private static final double DAMPING = 6;

    /** Aliasing, the clipped tails and the nodes that are skipped. */
    private static final double LEAST_ERROR = 1e-5;

    private static final double GOAL = 5e-5;
    private static final int LEAST_TERMS = 16;
    private static final int MOST_TERMS = 1024;

    /** No refinement follows one that took more multiplications than this, once three have been made. */
    private static final long MOST_WORK = 200_000_000;

    private static final double TAIL_SIGMAS = 5.8;
    private static final double NEGLIGIBLE = 1e-9;

    /** Interference of this many times the headroom has spoilt the link, and is far from the series' point. */
    private static final double SPOILT = Math.log(1.5);

    /** Stands for no threshold. */
    private static final double LEAST_THRESHOLD = 1e-30;

    private static final double NEPERS_PER_DB = Math.log(10) / 10;
    private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** {@code error} is judged from the last three refinements, unless {@link #until} stopped before. */
    public record Result(double probability, double error) {}

    /** A site serves when its signal is the largest, and exceeds γ × (all interference, its own included, + 1). */
    private record Site(double signal, double interference) {}

    /** A pixel under a criterion. A server's signal must exceed {@code level}. */
    private record Problem(Map<Site, Integer> sites, double threshold, double level, Shadowing shadowing) {}

    private record Node(double level, double weight) {}

    private final Map<Site, Integer> sites;
    private final double threshold;
    private final double level;
    private final double sigma;
    private final double noiseSigma;
    private final int terms;
    private long work;

    /** Panels narrow as the terms double, so that two refinements differ in every respect. */
    private final double coarseness;

    private Quadrature(Problem problem, int terms) {
        sites = problem.sites;
        threshold = problem.threshold;
        level = problem.level;
        this.terms = terms;
        sigma = problem.shadowing.ownSigmaDb() * NEPERS_PER_DB;
        noiseSigma = problem.shadowing.commonSigmaDb() * NEPERS_PER_DB;
        coarseness = Math.pow((double) terms / LEAST_TERMS, -0.15);
    }

    public static Result of(CellPixel pixel, double thresholdDb) {
        return of(pixel, thresholdDb, Settings.ANY);
    }

    /** Either bound may be {@link Settings#ANY}. For SINR with both, all cells must have one load. */
    public static Result of(CellPixel pixel, double thresholdDb, double levelDbm) {
        Problem problem = problemOf(pixel, thresholdDb, levelDbm);
        if (pixel.shadowing().ownSigmaDb() == 0) {
            return new Result(asOneSite(problem), LEAST_ERROR);
        }
        double probability = Double.NaN;
        double step = Double.NaN;
        double error = Double.NaN;
        long work = 0;
        for (int terms = LEAST_TERMS;
                terms <= 4 * LEAST_TERMS || (error > GOAL && work < MOST_WORK && terms <= MOST_TERMS);
                terms *= 2) {
            Quadrature refinement = new Quadrature(problem, terms);
            double finer = chanceUnderOne(refinement.transform(), terms);
            work = refinement.work;
            // At a kink each step is half the last, so all further ones add up to it. One may be small by chance.
            error = LEAST_ERROR + 1.5 * Math.max(Math.abs(finer - probability), step / 4);
            step = Math.abs(finer - probability);
            probability = finer;
        }
        return new Result(probability, error);
    }

    /**
     * As {@link #of}, but stops at the first result that {@code suffices}. Until then each error is judged from one
     * refinement, by ending its series earlier. That does not see the panels' error, so compare some with {@link #of}.
     */
    public static Result until(CellPixel pixel, double thresholdDb, double levelDbm, Predicate<Result> suffices) {
        Problem problem = problemOf(pixel, thresholdDb, levelDbm);
        for (int terms = 2 * LEAST_TERMS; terms <= 8 * LEAST_TERMS && problem.shadowing.ownSigmaDb() > 0; terms *= 2) {
            double[] transform = new Quadrature(problem, terms).transform();
            double probability = chanceUnderOne(transform, terms);
            // At a kink the error falls as 1 / terms, so it is 7 times the first step and 3 times the second.
            double first = Math.abs(probability - chanceUnderOne(transform, terms * 7 / 8));
            double second = Math.abs(probability - chanceUnderOne(transform, terms * 3 / 4));
            Result result = new Result(probability, 2 * LEAST_ERROR + 1.5 * Math.max(7 * first, 3 * second));
            if (result.error <= GOAL || suffices.test(result)) {
                return result;
            }
        }
        return of(pixel, thresholdDb, levelDbm);
    }

    private static Problem problemOf(CellPixel pixel, double thresholdDb, double levelDbm) {
        double threshold = Math.max(Math.exp(thresholdDb * NEPERS_PER_DB), LEAST_THRESHOLD);
        Cells cells = pixel.cells();
        double[] levels = IntStream.range(0, pixel.size())
                .mapToDouble(n -> 1 + threshold * (cells.weight(n) - cells.coupling(n, n)))
                .map(raised -> raised * Math.exp(levelDbm * NEPERS_PER_DB) / pixel.noiseMw())
                .distinct()
                .toArray();
        if (levels.length > 1) {
            throw new IllegalArgumentException("with mixed loads, a link may pass the level where the best fails it");
        }
        return new Problem(sitesOf(pixel, threshold), threshold, levels[0], pixel.shadowing());
    }

    private static Map<Site, Integer> sitesOf(CellPixel pixel, double threshold) {
        Cells cells = pixel.cells();
        double[] signals = new double[cells.sites()];
        double[] interference = new double[cells.sites()];
        for (int n = 0; n < pixel.size(); n++) {
            double power = pixel.powerMw(n) / pixel.noiseMw();
            double notInOwnDenominator = cells.weight(n) - cells.coupling(n, n);
            int site = cells.siteOf(n);
            signals[site] = Math.max(signals[site], power * (1 + threshold * notInOwnDenominator));
            interference[site] += power * cells.weight(n);
        }
        Map<Site, Integer> counts = new LinkedHashMap<>();
        for (int site = 0; site < signals.length; site++) {
            counts.merge(new Site(signals[site], interference[site]), 1, Integer::sum);
        }
        return counts;
    }

    private static double asOneSite(Problem problem) {
        double signal =
                problem.sites.keySet().stream().mapToDouble(Site::signal).max().orElse(0);
        double headroom = signal / problem.threshold;
        for (Map.Entry<Site, Integer> equal : problem.sites.entrySet()) {
            headroom -= equal.getValue() * equal.getKey().interference;
        }
        double lead = Math.min(headroom, signal / problem.level);
        return lead > 0 ? Normal.cdf(Math.log(lead) / (problem.shadowing.sigmaDb() * NEPERS_PER_DB)) : 0;
    }

    private double[] transform() {
        double[] sum = new double[2 * terms];
        for (Map.Entry<Site, Integer> equal : sites.entrySet()) {
            Site server = equal.getKey();
            double headroom = server.signal / threshold - server.interference;
            if (headroom > 0) {
                double[] ofOne = transformOfServing(server, headroom);
                Arrays.setAll(sum, k -> sum[k] + equal.getValue() * ofOne[k]);
            }
        }
        return sum;
    }

    /** Integrates over the level of the median noise relative to the server's faded headroom. */
    private double[] transformOfServing(Site server, double headroom) {
        double mean = -Math.log(headroom);
        double strongest =
                sites.keySet().stream().mapToDouble(Site::signal).max().orElseThrow();
        double low = mean - TAIL_SIGMAS * sigma;
        double high = Math.min(
                mean + TAIL_SIGMAS * sigma - Math.log(strongest / server.signal), SPOILT + TAIL_SIGMAS * noiseSigma);
        int count = sites.values().stream().mapToInt(n -> n).sum();
        // The shared shadowing moves the level as it does the noise, so a server fails it where the noise is over this.
        double fails = Math.log(server.signal / level) + mean;
        List<Node> nodes = nodesUpTo(fails, low, high, 5 * sigma / Math.sqrt(count + 2));
        List<Interferer> interferers = new ArrayList<>();
        sites.forEach((rival, equals) -> {
            int rivals = rival.equals(server) ? equals - 1 : equals;
            if (rivals > 0) {
                double outdoes = Math.log(server.signal / rival.signal) + mean;
                interferers.add(new Interferer(rivals, Math.log(rival.interference), sigma, outdoes, low, high));
            }
        });
        if (noiseSigma > 0) {
            interferers.add(new Interferer(1, 0, noiseSigma, fails, low, high));
        }
        double[] transform = new double[2 * terms];
        for (Node node : nodes) {
            double weight = node.weight * Normal.density((node.level - mean) / sigma) / sigma;
            double atMost = weight;
            for (Interferer interferer : interferers) {
                atMost *= Math.pow(interferer.chanceUnderCut(node.level), interferer.count);
            }
            if (atMost > NEGLIGIBLE / count) {
                double[] product = wave(noiseSigma > 0 ? 0 : Math.exp(node.level));
                interferers.forEach(interferer -> interferer.multiplyInto(product, node.level));
                for (int k = 0; k < transform.length; k++) {
                    transform[k] += weight * product[k];
                }
            }
        }
        return transform;
    }

    /** Around {@code fails}, the panels also follow the chance of passing the level. */
    private List<Node> nodesUpTo(double fails, double low, double high, double smoothWidth) {
        double passes = Math.min(high, fails - TAIL_SIGMAS * noiseSigma);
        List<Node> nodes = nodes(low, passes, smoothWidth, 5 / noiseSigma);
        nodes.addAll(nodes(
                Math.max(low, passes),
                Math.min(high, fails + TAIL_SIGMAS * noiseSigma),
                Math.min(smoothWidth, 3.5 * noiseSigma),
                5 / noiseSigma));
        return nodes;
    }

    /** Equal rivals, or the noise. Its level, relative to the headroom, is normal about {@code offset} + the node's. */
    private final class Interferer {
        private final int count;
        private final double offset;
        private final double spread;
        private final double cut;
        private final List<Node> points;
        private final double[][] wavesLessOne;

        /** The server loses, or fails the level, if this fades by over {@code outdoes} − the node's level. */
        Interferer(int count, double offset, double spread, double outdoes, double lowestNode, double highestNode) {
            this.count = count;
            this.offset = offset;
            this.spread = spread;
            // A rival that fills the headroom before it outdoes the server needs no cut, which would make a kink.
            cut = outdoes + offset > -1e-12 ? SPOILT - offset : outdoes;
            points = nodes(
                    Math.max(offset + lowestNode - TAIL_SIGMAS * spread, Math.log(NEGLIGIBLE / count) + 4),
                    offset + Math.min(cut, highestNode + TAIL_SIGMAS * spread),
                    3.5 * spread,
                    Double.POSITIVE_INFINITY);
            wavesLessOne = new double[points.size()][];
            for (int i = 0; i < wavesLessOne.length; i++) {
                wavesLessOne[i] = wave(Math.exp(points.get(i).level));
                for (int k = 0; k < terms; k++) {
                    wavesLessOne[i][k]--;
                }
            }
        }

        double chanceUnderCut(double node) {
            return Normal.cdf((cut - node) / spread);
        }

        void multiplyInto(double[] product, double node) {
            double[] factor = new double[2 * terms];
            Arrays.fill(factor, 0, terms, chanceUnderCut(node));
            for (int i = 0; i < wavesLessOne.length; i += 4) {
                double mean = offset + node;
                if (points.get(i).level > mean - TAIL_SIGMAS * spread
                        && points.get(i + 3).level < mean + TAIL_SIGMAS * spread) {
                    addHalfPanel(factor, i, mean);
                }
            }
            for (int power = count; power > 0; power /= 2) {
                if (power % 2 == 1) {
                    multiply(product, factor);
                }
                if (power > 1) {
                    multiply(factor, factor);
                }
            }
        }

        /** Four points at once, as the loop over the terms is too short to pay for its start otherwise. */
        private void addHalfPanel(double[] factor, int first, double mean) {
            double a = massAt(first, mean);
            double b = massAt(first + 1, mean);
            double c = massAt(first + 2, mean);
            double d = massAt(first + 3, mean);
            work += 4L * factor.length;
            double[] ofA = wavesLessOne[first];
            double[] ofB = wavesLessOne[first + 1];
            double[] ofC = wavesLessOne[first + 2];
            double[] ofD = wavesLessOne[first + 3];
            for (int k = 0; k < factor.length; k++) {
                factor[k] += a * ofA[k] + b * ofB[k] + (c * ofC[k] + d * ofD[k]);
            }
        }

        private double massAt(int point, double mean) {
            return points.get(point).weight * Normal.density((points.get(point).level - mean) / spread) / spread;
        }
    }

    /** Gauss nodes on panels that follow both a smooth function and the last term, up to a frequency. */
    private List<Node> nodes(double low, double high, double smoothWidth, double mostRadiansPerNeper) {
        List<Node> nodes = new ArrayList<>();
        for (double top = high; top > low + 1e-12; ) {
            double radiansPerNeper = Math.min(Math.PI * terms * Math.exp(top), mostRadiansPerNeper);
            double width = Math.min(top - low, coarseness * Math.min(Math.min(smoothWidth, 3), 15 / radiansPerNeper));
            for (int i = 0; i < PANEL.getNumberOfPoints(); i++) {
                nodes.add(new Node(top - width * PANEL.getPoint(i), width * PANEL.getWeight(i)));
            }
            top -= width;
        }
        return nodes;
    }

    /** exp(−s z) at s = {@link #DAMPING} + iπk: the real parts, and then the imaginary ones. */
    private double[] wave(double z) {
        double[] wave = new double[2 * terms];
        double cos = Math.cos(Math.PI * z);
        double sin = -Math.sin(Math.PI * z);
        wave[0] = Math.exp(-DAMPING * z);
        for (int k = 1; k < terms; k++) {
            wave[k] = wave[k - 1] * cos - wave[terms + k - 1] * sin;
            wave[terms + k] = wave[k - 1] * sin + wave[terms + k - 1] * cos;
        }
        return wave;
    }

    /** The Bromwich integral by the trapezoid rule, under an exponential filter that ends at {@code used} terms. */
    private static double chanceUnderOne(double[] transform, int used) {
        int terms = transform.length / 2;
        double sum = 0;
        for (int k = 0; k < used; k++) {
            double frequency = Math.PI * k;
            double term = (transform[k] * DAMPING + transform[terms + k] * frequency)
                    / (DAMPING * DAMPING + frequency * frequency);
            sum += (k == 0 ? 0.5 : k % 2 == 0 ? 1 : -1) * term * Math.exp(-16 * Math.pow((double) k / used, 8));
        }
        return Math.exp(DAMPING) * sum;
    }

    private void multiply(double[] product, double[] factor) {
        for (int k = 0; k < terms; k++) {
            double re = product[k] * factor[k] - product[terms + k] * factor[terms + k];
            product[terms + k] = product[k] * factor[terms + k] + product[terms + k] * factor[k];
            product[k] = re;
        }
    }
}
