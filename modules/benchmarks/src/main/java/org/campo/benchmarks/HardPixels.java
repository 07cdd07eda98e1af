package org.campo.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Server;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;

/** Families of pixels on which a method's error is most likely to pass its bound. */
enum HardPixels {
    /** Two or three nearly equal sites, at the threshold where a rival as strong as the server just fills its room. */
    KINKS,
    EQUAL_CROWDS,
    /** Few of the crowd interfere, but all may serve. */
    IDLE_CROWDS,
    /** A crowd far under one or two sites, which deep shadowing uncovers. */
    HIDDEN_CROWDS,
    /** Sites that fall away in steps, so that the weak ones are folded. */
    TIERED_CROWDS,
    SMALL_SIGMA,
    LARGE_SIGMA,
    RHO_NEAR_0,
    RHO_NEAR_1,
    NEAR_THE_NOISE,
    /** A level and a ratio, each of which decides some draws. */
    WITH_A_LEVEL,
    /** A level near the one that the ratio needs against the noise alone, where the two make a kink. */
    LEVEL_AT_NOISE,
    /** Sites of up to three cells, so that their weights and rooms differ. */
    SECTORED,
    /** Rings of ever more and weaker sites, as in a city. Half of the pixels have a level. */
    FALLING_CROWDS;

    private static final double NOISE_DBM = -100;

    record Case(CellPixel pixel, double thresholdDb, double levelDbm) {}

    Shadowing shadowing(SplittableRandom random) {
        double ownDb = switch (this) {
            case SMALL_SIGMA -> random.nextDouble(1, 2);
            case LARGE_SIGMA -> random.nextDouble(12, 16);
            case HIDDEN_CROWDS -> random.nextDouble(8, 16);
            case RHO_NEAR_1 -> random.nextDouble(1, 4);
            default -> random.nextDouble(2, 10);
        };
        double correlation = switch (this) {
            case RHO_NEAR_0 -> random.nextDouble(0.001, 0.05);
            case RHO_NEAR_1 -> random.nextDouble(0.9, 0.98);
            default -> random.nextInt(3) == 0 ? 0 : random.nextDouble(0.05, 0.7);
        };
        return new Shadowing(ownDb / Math.sqrt(1 - correlation), correlation);
    }

    Case draw(SplittableRandom random, Shadowing shadowing) {
        Metric metric = this == IDLE_CROWDS || random.nextBoolean() ? Metric.SINR : Metric.ECIO;
        boolean nearNoise = this == NEAR_THE_NOISE || this == RHO_NEAR_0 || this == LEVEL_AT_NOISE;
        double topDbm = NOISE_DBM + (nearNoise ? random.nextDouble(-10, 8) : random.nextDouble(0, 35));
        double share = random.nextDouble(0.1, 1);
        boolean hasLevel =
                this == WITH_A_LEVEL || this == LEVEL_AT_NOISE || (this == FALLING_CROWDS && random.nextBoolean());
        // The reference takes a level with SINR only at one load.
        DoubleSupplier shares = () -> hasLevel && metric == Metric.SINR ? share : random.nextDouble(0.1, 1);
        Sites sites = new Sites(metric);
        switch (this) {
            case KINKS -> sites.add(1, topDbm, share).add(random.nextInt(1, 3), topDbm - random.nextDouble(2), share);
            case EQUAL_CROWDS -> sites.add((int) Math.pow(2, random.nextDouble(3, 8.3)), topDbm, share);
            case IDLE_CROWDS -> {
                double crowdDbm = topDbm - random.nextDouble(25);
                sites.add(1, topDbm, 1)
                        .add(random.nextInt(1, 6), crowdDbm, 1)
                        .add(random.nextInt(20, 120), crowdDbm, 0);
            }
            case HIDDEN_CROWDS ->
                sites.add(random.nextInt(1, 3), topDbm, share)
                        .add(random.nextInt(30, 300), topDbm - random.nextDouble(25, 55), share);
            case TIERED_CROWDS -> {
                double stepDb = random.nextDouble(5, 18);
                sites.add(1, topDbm, share)
                        .add(random.nextInt(3, 12), topDbm - stepDb, random.nextDouble(0.1, 1))
                        .add(random.nextInt(20, 100), topDbm - 2 * stepDb, random.nextDouble(0.1, 1));
            }
            case SECTORED -> {
                for (int site = random.nextInt(2, 6); site > 0; site--) {
                    sites.addSectored(topDbm - random.nextDouble(2 * shadowing.ownSigmaDb()), random);
                }
            }
            case FALLING_CROWDS -> {
                // Three times as many sites lie within √3 times the distance, at a path-loss exponent of 2 to 4.
                double stepDb = random.nextDouble(2, 4) * 5 * Math.log10(3);
                sites.add(1, topDbm + random.nextDouble(-stepDb, stepDb), share);
                for (int ring = 1, count = 2; ring <= 4; ring++, count *= 3) {
                    sites.add(count, topDbm - ring * stepDb, shares.getAsDouble());
                }
            }
            default -> {
                sites.add(1, topDbm, share);
                for (int tiers = random.nextInt(1, 4); tiers > 0; tiers--) {
                    double underDb = random.nextDouble(3 * shadowing.ownSigmaDb());
                    sites.add(random.nextInt(1, 4), topDbm - underDb, shares.getAsDouble());
                }
            }
        }
        CellPixel pixel = sites.pixel(shadowing);
        if (this == KINKS) {
            double kink = metric.countsOwnCell() ? share / 2 : 1 / share;
            return new Case(pixel, 10 * Math.log10(kink) + 1.5 * Math.pow(random.nextDouble(-1, 0.6), 3), Settings.ANY);
        }
        double thresholdDb = fadedServer(pixel, random).ratioDb();
        if (this == LEVEL_AT_NOISE) {
            return new Case(pixel, thresholdDb, NOISE_DBM + thresholdDb + random.nextDouble(-0.5, 4));
        }
        return new Case(
                pixel, thresholdDb, hasLevel ? fadedServer(pixel, random).powerDbm() : Settings.ANY);
    }

    /** The best server at one draw of the shadowing. As a threshold, its ratio makes the probability uniform. */
    private static Server fadedServer(CellPixel pixel, SplittableRandom random) {
        Shadowing shadowing = pixel.shadowing();
        double commonDb = random.nextGaussian(0, shadowing.commonSigmaDb());
        double[] gains = new double[pixel.cells().sites()];
        Arrays.setAll(gains, site -> Math.pow(10, random.nextGaussian(commonDb, shadowing.ownSigmaDb()) / 10));
        return CellPixel.ofMw(
                        pixel.cells(),
                        n -> pixel.powerMw(n) * gains[pixel.cells().siteOf(n)],
                        pixel.noiseMw(),
                        shadowing)
                .bestServer()
                .orElseThrow();
    }

    private record Sites(Metric metric, List<Cell> cells, List<Double> powersDbm) {
        Sites(Metric metric) {
            this(metric, new ArrayList<>(), new ArrayList<>());
        }

        /** Sites of one cell each. */
        Sites add(int count, double powerDbm, double share) {
            for (int i = 0; i < count; i++) {
                String name = Integer.toString(cells.size());
                cells.add(metric.cell(name, name, share));
                powersDbm.add(powerDbm);
            }
            return this;
        }

        void addSectored(double powerDbm, SplittableRandom random) {
            String site = Integer.toString(cells.size());
            for (int sector = random.nextInt(3); sector >= 0; sector--) {
                cells.add(metric.cell(site + "/" + sector, site, random.nextDouble(0.1, 1)));
                powersDbm.add(powerDbm - (sector == 0 ? 0 : random.nextDouble(12)));
            }
        }

        CellPixel pixel(Shadowing shadowing) {
            double[] levelsDbm = powersDbm.stream().mapToDouble(dbm -> dbm).toArray();
            return CellPixel.ofDbm(new Cells(metric, cells), levelsDbm, NOISE_DBM, shadowing);
        }
    }
}
