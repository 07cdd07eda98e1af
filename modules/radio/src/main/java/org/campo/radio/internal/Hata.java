package org.campo.radio.internal;

import java.util.List;
import org.campo.radio.Interval;
import org.campo.radio.Link;
import org.campo.radio.Parameter;
import org.campo.radio.PropagationModel;

/**
 * Hata's fit to Okumura's measurements, and its COST-231 extension to 2 GHz. Outside the ranges that they were fitted
 * on they are extrapolated, but never to less than the loss of free space.
 */
public abstract sealed class Hata implements PropagationModel.ByDistance {
    private static final Parameter<Environment> ENVIRONMENT =
            Parameter.choice("environment", Environment.URBAN, "The land around the receiver.");
    private static final Parameter<City> CITY =
            Parameter.choice("city", City.MEDIUM, "The city's size, which sets the gain of a higher receiver.");

    /** Hata gives a large city one correction up to 200 MHz and another from 400 MHz. */
    private static final double LARGE_CITY_SPLIT_MHZ = 300;

    private final String name;
    private final Interval frequenciesMhz;
    private final double constantDb;
    private final double perFrequencyDecadeDb;

    /** The fit of 1980. */
    public static final class Okumura extends Hata {
        public Okumura() {
            super("hata", new Interval(150, 1500), 69.55, 26.16);
        }
    }

    /** The extension, which also adds 3 dB in a large city's urban area. */
    public static final class Cost231 extends Hata {
        public Cost231() {
            super("cost231", new Interval(1500, 2000), 46.3, 33.9);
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

    private Hata(String name, Interval frequenciesMhz, double constantDb, double perFrequencyDecadeDb) {
        this.name = name;
        this.frequenciesMhz = frequenciesMhz;
        this.constantDb = constantDb;
        this.perFrequencyDecadeDb = perFrequencyDecadeDb;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ENVIRONMENT, CITY);
    }

    @Override
    public Interval fittedFrequencyMhz() {
        return frequenciesMhz;
    }

    @Override
    public Interval fittedMastM() {
        return new Interval(30, 200);
    }

    @Override
    public Interval fittedReceiverM() {
        return new Interval(1, 10);
    }

    @Override
    public Interval fittedDistanceM() {
        return new Interval(1000, 20_000);
    }

    @Override
    public LossCurve lossOf(Link link) {
        double frequencyMhz = link.frequencyMhz();
        City city = link.get(CITY);
        double logMast = StrictMath.log10(link.mastM());
        double atOneKmDb = constantDb
                + perFrequencyDecadeDb * StrictMath.log10(frequencyMhz)
                - 13.82 * logMast
                - receiverGainDb(frequencyMhz, link.receiverM(), city)
                + environmentDb(frequencyMhz, link.get(ENVIRONMENT), city);
        double perDecadeDb = 44.9 - 6.55 * logMast;
        return new LossCurve(
                FreeSpace.lineAt(frequencyMhz), new LossCurve.Line(atOneKmDb - 3 * perDecadeDb, perDecadeDb, 0), true);
    }

    /** a(h). */
    private static double receiverGainDb(double frequencyMhz, double receiverM, City city) {
        if (city == City.MEDIUM) {
            double logMhz = StrictMath.log10(frequencyMhz);
            return (1.1 * logMhz - 0.7) * receiverM - (1.56 * logMhz - 0.8);
        }
        return frequencyMhz < LARGE_CITY_SPLIT_MHZ
                ? 8.29 * squaredLog(1.54 * receiverM) - 1.1
                : 3.2 * squaredLog(11.75 * receiverM) - 4.97;
    }

    private double environmentDb(double frequencyMhz, Environment environment, City city) {
        return switch (environment) {
            case URBAN -> this instanceof Cost231 && city == City.LARGE ? 3 : 0;
            case SUBURBAN -> -2 * squaredLog(frequencyMhz / 28) - 5.4;
            case OPEN -> -4.78 * squaredLog(frequencyMhz) + 18.33 * StrictMath.log10(frequencyMhz) - 40.94;
        };
    }

    private static double squaredLog(double value) {
        double log = StrictMath.log10(value);
        return log * log;
    }
}
