package org.campo.radio.internal.cellular;

import java.util.Arrays;
import java.util.Optional;

/** The downlink frequencies that EARFCNs and NR-ARFCNs stand for. */
public final class ChannelNumbers {
    public static final int LARGEST = 3_279_165;

    /** For each LTE band, its lowest frequency in MHz and its first and last number: TS 36.101, table 5.7.3-1. */
    private static final int[][] BANDS = {
        {2110, 0, 599}, {1930, 600, 1199}, {1805, 1200, 1949}, {2110, 1950, 2399},
        {869, 2400, 2649}, {2620, 2750, 3449}, {925, 3450, 3799}, {729, 5010, 5179},
        {746, 5180, 5279}, {734, 5730, 5849}, {791, 6150, 6449}, {1930, 8040, 8689},
        {859, 8690, 9039}, {758, 9210, 9659}, {1452, 9920, 10_359}, {2570, 37_750, 38_249},
        {1880, 38_250, 38_649}, {2300, 38_650, 39_649}, {2496, 39_650, 41_589}, {3400, 41_590, 43_589},
        {3600, 43_590, 45_589}, {3550, 55_240, 56_739}, {2110, 66_436, 67_335}, {617, 68_586, 68_935}
    };

    /** LTE's bands from 33 to 53, which have these numbers, are TDD. */
    private static final int FIRST_TDD = 36_000;

    private static final int LAST_TDD = 60_254;
    /** NR has no band under 410 MHz. A smaller number is likely an EARFCN. */
    private static final int LEAST_NR = 82_000;

    private ChannelNumbers() {}

    /** Nothing for a number that is in no downlink band that is known here. */
    public static Optional<Double> frequencyMhz(Technology technology, int number) {
        if (technology == Technology.LTE) {
            return Arrays.stream(BANDS)
                    .filter(band -> number >= band[1] && number <= band[2])
                    .map(band -> (10 * band[0] + number - band[1]) / 10.0)
                    .findFirst();
        }
        // TS 38.104, table 5.4.2.1-1.
        long kilohertz = number < 600_000
                ? 5L * number
                : number < 2_016_667 ? 3_000_000 + 15L * (number - 600_000) : 24_250_080 + 60L * (number - 2_016_667);
        return number < LEAST_NR || number > LARGEST ? Optional.empty() : Optional.of(kilohertz / 1000.0);
    }

    /** An EARFCN names its band, which tells band 41 from band 7 where a frequency cannot. */
    public static boolean isTddEarfcn(int number) {
        return number >= FIRST_TDD && number <= LAST_TDD;
    }
}
