package org.campo.coverage.internal.qmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.internal.method.Covariance;

/**
 * A pixel's shadowing, split for the closed form. The strongest cell leads, with the cells that always fade as it does.
 * What the leaders do not share with the others is integrated, and the remainder is a few independent components.
 */
final class Leaders {
    private final boolean[] leads;
    private final double sigmaDb;
    private final double[][] componentsDb;

    private Leaders(boolean[] leads, double sigmaDb, double[][] componentsDb) {
        this.leads = leads;
        this.sigmaDb = sigmaDb;
        this.componentsDb = componentsDb;
    }

    static Leaders of(MatrixPixel pixel) {
        int leader = Sampler.byStrength(pixel)[0];
        double variance = pixel.covarianceDb2(leader, leader);
        boolean[] leads = new boolean[pixel.size()];
        for (int n = 0; n < leads.length; n++) {
            leads[n] = pixel.covarianceDb2(n, n) == variance && pixel.covarianceDb2(n, leader) == variance;
        }
        Covariance covariance = Covariance.of(pixel);
        double ownVariance = covariance.separableVariance(leads);
        return new Leaders(
                leads,
                Math.sqrt(ownVariance),
                covariance.without(leads, ownVariance).components());
    }

    /** Empty if more than one component would remain. {@code leader} is the site of the strongest cell. */
    static Optional<Leaders> ofFew(CellPixel pixel, int leader) {
        boolean[] leads = new boolean[pixel.size()];
        if (pixel.cells().sites() == 1
                || (pixel.hasOneShadowing() && pixel.shadowing().ownSigmaDb() == 0)) {
            Arrays.fill(leads, true);
            return Optional.of(new Leaders(leads, pixel.shadowingOf(leader).sigmaDb(), new double[0][]));
        }
        List<double[]> components = new ArrayList<>();
        addComponent(pixel, site -> pixel.shadowingOf(site).commonSigmaDb(), components);
        for (int site = 0; site < pixel.cells().sites() && components.size() < 2; site++) {
            int rival = site;
            if (rival != leader && pixel.shadowingOf(rival).ownSigmaDb() > 0) {
                addComponent(
                        pixel, one -> one == rival ? pixel.shadowingOf(rival).ownSigmaDb() : 0, components);
            }
        }
        for (int n = 0; n < leads.length; n++) {
            leads[n] = pixel.cells().siteOf(n) == leader;
        }
        return components.size() > 1
                ? Optional.empty()
                : Optional.of(new Leaders(
                        leads, pixel.shadowingOf(leader).ownSigmaDb(), components.toArray(double[][]::new)));
    }

    private static void addComponent(CellPixel pixel, IntToDoubleFunction ofSiteDb, List<double[]> components) {
        double[] shiftsDb = new double[pixel.size()];
        Arrays.setAll(shiftsDb, n -> ofSiteDb.applyAsDouble(pixel.cells().siteOf(n)));
        if (Arrays.stream(shiftsDb).anyMatch(shiftDb -> shiftDb > 0)) {
            components.add(shiftsDb);
        }
    }

    boolean[] leads() {
        return leads;
    }

    /** That of the leaders' own shadowing. */
    double sigmaDb() {
        return sigmaDb;
    }

    /** Each as the shift of every cell's level for one standard deviation. */
    double[][] componentsDb() {
        return componentsDb;
    }

    /** The same, after the leaders' own shadowing. */
    double[][] withOwnComponent() {
        double[] own = IntStream.range(0, leads.length)
                .mapToDouble(n -> leads[n] ? sigmaDb : 0)
                .toArray();
        return Stream.concat(Stream.of(own), Arrays.stream(componentsDb)).toArray(double[][]::new);
    }
}
