package org.campo.coverage.internal.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.campo.coverage.Grid;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Covariance;
import org.campo.coverage.internal.method.Links;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The quantities of the reports' figures, over a lattice of one or two cells' levels or ratios. Each is a named column
 * with a value for each sample, or NaN where it has none. The first axis moves fastest.
 */
public final class DensityLattice {
    /** The reports draw 24 dB either side of the mean, at a σ of 2.83 dB. */
    private static final double REACH_SIGMAS = 8.5;

    private static final double LONGEST_REACH_DB = 40;
    /** With equal M on both axes, a diagonal of midpoints lies on the domain's edge but for rounding. */
    private static final double ON_THE_EDGE = 1e-12;

    private final Map<String, DoubleStream.Builder> columns = new LinkedHashMap<>();
    private final MatrixPixel pixel;
    private final Covariance covariance;
    private final Density density;
    private final Links links;

    private DensityLattice(MatrixPixel pixel) {
        this.pixel = pixel;
        covariance = Covariance.of(pixel);
        density = new Density(pixel, covariance);
        links = Links.atMeans(pixel);
    }

    /** Whether the levels have a joint density, without which there is nothing to tabulate. */
    public static boolean isPossible(MatrixPixel pixel) {
        return pixel.size() > 0 && !Covariance.of(pixel).isSingular();
    }

    /** x, then y = F(x), p_x and the sizes of the determinants of J_E, J_T and J_G. {@code intervals} is M^x. */
    public static Map<String, double[]> overLevels(MatrixPixel pixel, int intervals) {
        DensityLattice lattice = new DensityLattice(pixel);
        double[] levelsDbm = new double[pixel.size()];
        for (int sample = 0; sample < Math.pow(intervals + 1, pixel.size()); sample++) {
            for (int n = 0, rest = sample; n < levelsDbm.length; n++, rest /= intervals + 1) {
                double reachDb = Math.min(REACH_SIGMAS * Math.sqrt(pixel.covarianceDb2(n, n)), LONGEST_REACH_DB);
                levelsDbm[n] = pixel.meanDbm(n) + reachDb * (2.0 * (rest % (intervals + 1)) / intervals - 1);
            }
            lattice.addLevels(levelsDbm);
        }
        return lattice.finish();
    }

    private void addLevels(double[] levelsDbm) {
        Arrays.setAll(links.powersMw(), n -> Decibels.toRatio(levelsDbm[n]));
        links.update();
        double[] ratios =
                IntStream.range(0, pixel.size()).mapToDouble(links::ratio).toArray();
        addEach("x", "_dbm", n -> levelsDbm[n]);
        addEach("y", "", n -> ratios[n]);
        add("p_x", density.ofLevels(links.powersMw()));

        DMatrixRMaj system = new DMatrixRMaj(pixel.size(), pixel.size());
        PowerSolver.fill(system, pixel, ratios);
        double ofPowers = 1;
        double ofRatios = Math.abs(CommonOps_DDRM.det(system));
        for (int n = 0; n < ratios.length; n++) {
            ofPowers *= links.powersMw()[n] * Decibels.NEPERS;
            ofRatios *= ratios[n] / links.powersMw()[n];
        }
        add("det_je", ofPowers);
        add("det_jt", ofRatios);
        add("det_jg", 1 / (ofPowers * ofRatios));
    }

    /**
     * y, then x = G(y), F(G(y)), p_y, its integral up to the sample's far corner, and the system's spectrum. An axis
     * ends where its ratio must, or at {@code top}.
     */
    public static Map<String, double[]> overRatios(MatrixPixel pixel, Grid grid, double top) {
        DensityLattice lattice = new DensityLattice(pixel);
        Discretisation discretisation = new Discretisation(pixel, lattice.covariance, top, grid);
        PowerSolver solution = new PowerSolver(pixel, grid.decomposition());
        Samples samples = new Samples(pixel.size());
        double[] rowBefore = new double[discretisation.samplesOn(0)];
        double alongRow = 0;
        for (int column = 0; discretisation.next(samples); ) {
            solution.apply(samples);
            lattice.density.apply(samples);
            for (int i = 0; i < samples.count; i++, column = (column + 1) % rowBefore.length) {
                lattice.addRatios(
                        samples.ratios[i],
                        samples.powersMw[i],
                        samples.determinants[i] > ON_THE_EDGE ? samples.densities[i] : Double.NaN);
                alongRow = (column == 0 ? 0 : alongRow) + samples.densities[i] * samples.volumes[i];
                rowBefore[column] += alongRow;
                lattice.add("distribution", rowBefore[column]);
            }
        }
        return lattice.finish();
    }

    private void addRatios(double[] ratios, double[] powersMw, double densityOrNan) {
        boolean inDomain = !Double.isNaN(densityOrNan);
        Arrays.setAll(links.powersMw(), n -> inDomain ? powersMw[n] : Double.NaN);
        links.update();
        addEach("y", "", n -> ratios[n]);
        addEach("x", "_dbm", n -> Decibels.of(links.powersMw()[n]));
        addEach("y", "_again", links::ratio);
        add("p_y", densityOrNan);
        Spectrum spectrum = inDomain ? Spectrum.at(pixel, ratios) : new Spectrum(Double.NaN, Double.NaN);
        add("least_eigenvalue", spectrum.least());
        add("largest_eigenvalue", spectrum.largest());
        add("condition", spectrum.condition());
    }

    private void addEach(String symbol, String ending, IntToDoubleFunction ofCell) {
        for (int n = 0; n < pixel.size(); n++) {
            add(symbol + (n + 1) + ending, ofCell.applyAsDouble(n));
        }
    }

    private void add(String name, double value) {
        columns.computeIfAbsent(name, key -> DoubleStream.builder()).add(value);
    }

    private Map<String, double[]> finish() {
        Map<String, double[]> built = new LinkedHashMap<>();
        columns.forEach((name, values) -> built.put(name, values.build().toArray()));
        return built;
    }
}
