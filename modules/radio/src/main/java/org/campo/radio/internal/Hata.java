package org.campo.radio.internal;

/**
 * Hata's fit to Okumura's measurements, and its COST-231 extension to 2 GHz. Outside the ranges that they were fitted
 * on they are extrapolated, but never to less than the loss of free space.
 *
 * @param fit which of the two
 * @param environment the land around the receiver
 * @param city chooses the correction for the receiver's height, and COST-231's 3 dB for a large city's urban area
 */
public record Hata(Fit fit, Environment environment, City city) implements PathLoss {
    public static final Span MAST_M = new Span(30, 200);
    public static final Span RECEIVER_M = new Span(1, 10);
    public static final Span DISTANCE_M = new Span(1000, 20_000);

    /** Hata gives a large city one correction up to 200 MHz and another from 400 MHz. */
    private static final double LARGE_CITY_SPLIT_MHZ = 300;

    /** A range that the fits were made on, with its ends. */
    public record Span(double least, double most) {
        public boolean contains(double value) {
            return value >= least && value <= most;
        }
    }

    /** The two sets of coefficients. */
    public enum Fit {
        OKUMURA_HATA(69.55, 26.16, 150, 1500),
        COST_231(46.3, 33.9, 1500, 2000);

        private final double constantDb;
        private final double perDecadeDb;
        private final double leastMhz;
        private final double mostMhz;

        Fit(double constantDb, double perDecadeDb, double leastMhz, double mostMhz) {
            this.constantDb = constantDb;
            this.perDecadeDb = perDecadeDb;
            this.leastMhz = leastMhz;
            this.mostMhz = mostMhz;
        }

        public Span frequencyMhz() {
            return new Span(leastMhz, mostMhz);
        }
    }

    /** The land around the receiver. */
    public enum Environment {
        URBAN,
        SUBURBAN,
        OPEN
    }

    /** The size of the city. */
    public enum City {
        MEDIUM,
        LARGE
    }

    @Override
    public LossCurve curve(double frequencyMhz, double mastM, double receiverM) {
        double logMhz = StrictMath.log10(frequencyMhz);
        double logMast = StrictMath.log10(mastM);
        double atOneKmDb = fit.constantDb
                + fit.perDecadeDb * logMhz
                - 13.82 * logMast
                - receiverGainDb(frequencyMhz, receiverM)
                + environmentDb(frequencyMhz);
        double perDecadeDb = 44.9 - 6.55 * logMast;
        return new LossCurve(
                FreeSpace.lineAt(frequencyMhz), new LossCurve.Line(atOneKmDb - 3 * perDecadeDb, perDecadeDb, 0), true);
    }

    /** a(h). */
    private double receiverGainDb(double frequencyMhz, double receiverM) {
        if (city == City.MEDIUM) {
            double logMhz = StrictMath.log10(frequencyMhz);
            return (1.1 * logMhz - 0.7) * receiverM - (1.56 * logMhz - 0.8);
        }
        return frequencyMhz < LARGE_CITY_SPLIT_MHZ
                ? 8.29 * squaredLog(1.54 * receiverM) - 1.1
                : 3.2 * squaredLog(11.75 * receiverM) - 4.97;
    }

    private double environmentDb(double frequencyMhz) {
        return switch (environment) {
            case URBAN -> fit == Fit.COST_231 && city == City.LARGE ? 3 : 0;
            case SUBURBAN -> -2 * squaredLog(frequencyMhz / 28) - 5.4;
            case OPEN -> -4.78 * squaredLog(frequencyMhz) + 18.33 * StrictMath.log10(frequencyMhz) - 40.94;
        };
    }

    private static double squaredLog(double value) {
        double log = StrictMath.log10(value);
        return log * log;
    }
}
