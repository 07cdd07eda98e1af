package org.campo.radio.internal.cellular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A number is published where a test names its source, and otherwise worked by hand. */
class StandardsTest {
    private static final List<Channel> LTE = Channel.all(Technology.LTE, 800, 15, Duplex.FDD);
    private static final Channel LTE_10 = Channel.ofWidth(LTE, 10).orElseThrow();
    private static final UplinkBudget BUDGET = new UplinkBudget(23, 5, 3);

    private static Channel usual(Technology technology, double frequencyMhz, double widthMhz) {
        Duplex duplex = Duplex.usualAt(frequencyMhz);
        int spacingKhz = Channel.usualSpacingKhz(technology, frequencyMhz, duplex);
        return Channel.ofWidth(Channel.all(technology, frequencyMhz, spacingKhz, duplex), widthMhz)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "LTE, 806, 1.4, 6, FDD, -125.2",
        "LTE, 2655, 20, 100, FDD, -125.2",
        "LTE, 2350, 18, 100, TDD, -125.2",
        "LTE, 1472, 20, 100, SDL, -125.2",
        "NR, 778, 10, 52, FDD, -125.2",
        "NR, 3550, 100, 273, TDD, -122.2",
        "NR, 26000, 400, 264, TDD, -116.2"
    })
    void channelsHaveTheBlocksOfTs36101And38101(
            Technology technology, double mhz, double widthMhz, int blocks, Duplex duplex, double noiseDbm) {
        Channel channel = usual(technology, mhz, widthMhz);

        assertThat(channel.blocks()).isEqualTo(blocks);
        assertThat(channel.duplex()).isEqualTo(duplex);
        assertThat(channel.noiseDbm(7)).isCloseTo(noiseDbm, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"3500, 15", "3500, 30", "3500, 60", "26000, 60", "26000, 120"})
    void everyNrChannelsBlocksFillMostOfItAndNoMore(double mhz, int spacingKhz) {
        assertThat(Channel.all(Technology.NR, mhz, spacingKhz, Duplex.FDD))
                .isNotEmpty()
                .allSatisfy(one ->
                        assertThat(one.downlinkMhz() / one.bandwidthMhz()).isBetween(0.79, 0.985));
    }

    @ParameterizedTest
    @CsvSource({
        "TDD, 0.743, 0.2",
        "DSUDD, 0.743, 0.2",
        "DDDDDDDSUU, 0.743, 0.2",
        "DSUUD, 0.543, 0.4",
        "DDDSUDDSUU, 0.643, 0.3"
    })
    void aPatternSharesItsSlots(Duplex duplex, double down, double up) {
        assertThat(duplex.downlinkShare()).isCloseTo(down, within(5e-4));
        assertThat(duplex.uplinkShare()).isCloseTo(up, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "LTE, 6300, 806",
        "LTE, 0, 2110",
        "LTE, 1301, 1815.1",
        "LTE, 68935, 651.9",
        "NR, 632628, 3489.42",
        "NR, 156510, 782.55",
        "NR, 2016667, 24250.08",
        "LTE, 19300,",
        "NR, 6300,"
    })
    void aChannelNumberGivesItsDownlinkFrequency(Technology technology, int number, Double mhz) {
        assertThat(ChannelNumbers.frequencyMhz(technology, number).orElse(null)).isEqualTo(mhz);
    }

    @ParameterizedTest
    @CsvSource({
        "10M0G7W, 10, 10",
        "4M49G7W, 4.49, 5",
        "8m97, 8.97, 10",
        "13M4G7W, 13.4, 15",
        "17M8D7WEC, 17.8, 20",
        "1M08W7D, 1.08, 1.4",
        "2M50G7W, 2.5, 3",
        "200KG7W, 0.2,",
        "6M00G7W, 6,",
        "100MG7W, 100,"
    })
    void anEmissionLiesInTheNarrowestChannelThatItNearlyFills(String text, double widthMhz, Double channelMhz) {
        assertThat(EmissionDesignator.widthMhz(text)).contains(widthMhz);
        assertThat(Channel.holding(LTE, widthMhz).map(Channel::bandwidthMhz).orElse(null))
                .isEqualTo(channelMhz);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "10", "G7W", "10M", "1000MG7W", "10M0G7W 5M00G7W"})
    void otherTextIsNoDesignator(String text) {
        assertThat(EmissionDesignator.widthMhz(text)).isEmpty();
    }

    @Test
    void rsrqIsARatioThroughTheServersLoad() {
        assertThat(Technology.LTE.sinrDbForRsrq(-12.553, 0.5)).isCloseTo(0, within(0.005));
        assertThat(Technology.LTE.sinrDbForRsrq(-14, 0.5)).isCloseTo(-2.02, within(0.005));
        assertThat(Technology.LTE.bestRsrqDb(1)).isCloseTo(-10.79, within(0.005));
        assertThat(Technology.LTE.bestRsrqDb(0)).isCloseTo(-3.01, within(0.005));
        assertThat(Technology.NR.sinrDbForRsrq(-7.7, 0.5)).isInfinite().isPositive();
    }

    @Test
    void aDownlinkRateIsARatioBetweenAFloorAndACap() {
        assertThat(LTE_10.sinrDbForDownlink(5)).isCloseTo(-0.46, within(0.005));
        assertThat(LTE_10.sinrDbForDownlink(10)).isCloseTo(4.17, within(0.005));
        assertThat(usual(Technology.NR, 3550, 100).sinrDbForDownlink(35)).isCloseTo(-1.31, within(0.005));
        assertThat(LTE_10.sinrDbForDownlink(0.1)).isEqualTo(-10);
        assertThat(LTE_10.sinrDbForDownlink(39.6)).isCloseTo(22.05, within(0.005));
        assertThat(LTE_10.sinrDbForDownlink(39.7)).isInfinite();
        assertThat(LTE_10.downlinkMbps(0)).isCloseTo(5.4, within(1e-9));
        assertThat(LTE_10.downlinkMbps(-10.1)).isZero();
        assertThat(Technology.NR.downlink().bitsPerHz(40)).isCloseTo(5.98, within(0.005));
        assertThat(Technology.NR.uplink().bitsPerHz(40)).isCloseTo(2.93, within(0.005));
    }

    /** The hand calculation rounds kT to −174 dBm/Hz. */
    @ParameterizedTest
    @CsvSource({"5, 121.8", "10, 124.4", "50, 126.2"})
    void oneMegabitUpBearsMoreLossOnMoreBlocks(int blocks, double lossDb) {
        assertThat(BUDGET.largestLossDb(LTE_10, 1, blocks)).isCloseTo(lossDb, within(0.08));
    }

    @Test
    void theUplinkTakesTheBlocksThatReachFurthest() {
        assertThat(BUDGET.largestLossDb(LTE_10, 1)).isCloseTo(126.2, within(0.08));
        // 0.1 Mbit/s needs −9.96 dB on ten blocks. More blocks add noise, and cannot work under −10 dB.
        assertThat(BUDGET.largestLossDb(LTE_10, 0.1)).isCloseTo(23 + 106.42 - 3 + 9.96, within(0.02));
        // With a fifth of the time, 0.2 Mbit/s is as hard as 1.
        assertThat(BUDGET.largestLossDb(usual(Technology.LTE, 2350, 10), 0.2)).isCloseTo(126.2, within(0.08));
        assertThat(BUDGET.largestLossDb(LTE_10, 18.1)).isInfinite().isNegative();
        assertThat(BUDGET.largestLossDb(usual(Technology.LTE, 1472, 10), 1)).isInfinite();
    }

    @ParameterizedTest
    @CsvSource({
        "TRADITIONAL, 28000, 0, 6.891",
        "TRADITIONAL, 2000, 45, 11.251",
        "THERMALLY_EFFICIENT, 28000, 0, 19.484",
        "THERMALLY_EFFICIENT, 2000, 45, 20.566"
    })
    void theFirstDecileIsThatOfItusWorkbookForP2109(BuildingEntry kind, double mhz, double degrees, double lossDb) {
        assertThat(kind.lossDb(mhz, degrees, -1.281552)).isCloseTo(lossDb, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({
        "TRADITIONAL, 800, 14.17, 24.87",
        "TRADITIONAL, 3500, 15.72, 28.74",
        "THERMALLY_EFFICIENT, 800, 31.34, 46.58",
        "THERMALLY_EFFICIENT, 3500, 30.89, 49.27"
    })
    void theNormalFollowsTheUpperHalfOfP2109(BuildingEntry kind, double mhz, double medianDb, double ninthDecileDb) {
        EntryLoss normal = kind.upperHalfAt(mhz);

        assertThat(normal.meanDb()).isCloseTo(medianDb, within(0.005));
        assertThat(normal.meanDb() + 1.281552 * normal.sigmaDb()).isCloseTo(ninthDecileDb, within(0.005));
        for (double deviate = 0; deviate < 1.645; deviate += 0.1) {
            assertThat(normal.meanDb() + deviate * normal.sigmaDb())
                    .isCloseTo(kind.lossDb(mhz, 0, deviate), within(0.4));
        }
    }
}
