package org.campo.radio.internal.cellular;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One of the standards' channels: 3GPP TS 36.101 table 5.6-1, and TS 38.101-1 and -2 table 5.3.2-1.
 *
 * @param technology whose channel it is
 * @param bandwidthMhz its nominal width
 * @param spacingKhz between its subcarriers
 * @param blocks the resource blocks that it holds
 * @param duplex its share of the time in each direction
 */
public record Channel(Technology technology, double bandwidthMhz, int spacingKhz, int blocks, Duplex duplex) {
    public static final int SUBCARRIERS_PER_BLOCK = 12;
    /** kT at 290 K. */
    public static final double THERMAL_DBM_PER_HZ = -173.975;

    /** NR's second frequency range starts here. */
    private static final double FR2_MHZ = 24_250;
    /** A width under this share of the least channel that holds it is taken for something else. */
    private static final double LEAST_FILL = 0.7;

    private static final double[] LTE_MHZ = {1.4, 3, 5, 10, 15, 20};
    private static final double[] FR1_MHZ = {5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100};
    private static final double[] FR2_WIDTHS_MHZ = {50, 100, 200, 400};

    /** Every channel at a frequency and spacing, the narrowest first; none if the spacing is not used there. */
    public static List<Channel> all(Technology technology, double frequencyMhz, int spacingKhz, Duplex duplex) {
        boolean lte = technology == Technology.LTE;
        boolean fr2 = frequencyMhz >= FR2_MHZ;
        double[] widthsMhz = lte ? LTE_MHZ : fr2 ? FR2_WIDTHS_MHZ : FR1_MHZ;
        int[] blocks = lte ? lteBlocks(spacingKhz) : fr2 ? fr2Blocks(spacingKhz) : fr1Blocks(spacingKhz);
        return IntStream.range(0, blocks.length)
                .filter(i -> blocks[i] > 0)
                .mapToObj(i -> new Channel(technology, widthsMhz[i], spacingKhz, blocks[i], duplex))
                .toList();
    }

    private static int[] lteBlocks(int spacingKhz) {
        return spacingKhz == 15 ? new int[] {6, 15, 25, 50, 75, 100} : new int[0];
    }

    private static int[] fr1Blocks(int spacingKhz) {
        return switch (spacingKhz) {
            case 15 -> new int[] {25, 52, 79, 106, 133, 160, 188, 216, 242, 270};
            case 30 -> new int[] {11, 24, 38, 51, 65, 78, 92, 106, 119, 133, 162, 189, 217, 245, 273};
            case 60 -> new int[] {0, 11, 18, 24, 31, 38, 44, 51, 58, 65, 79, 93, 107, 121, 135};
            default -> new int[0];
        };
    }

    private static int[] fr2Blocks(int spacingKhz) {
        return switch (spacingKhz) {
            case 60 -> new int[] {66, 132, 264};
            case 120 -> new int[] {32, 66, 132, 264};
            default -> new int[0];
        };
    }

    /** A custom, and no rule: 15 kHz, but for NR 30 kHz in a TDD band and 120 kHz in millimetre waves. */
    public static int usualSpacingKhz(Technology technology, double frequencyMhz, Duplex duplex) {
        if (technology == Technology.LTE) {
            return 15;
        }
        return frequencyMhz >= FR2_MHZ ? 120 : duplex.downlinkShare() < 1 ? 30 : 15;
    }

    /** Of some channels, the one with this nominal width, or whose blocks occupy it to within 2 %. */
    public static Optional<Channel> ofWidth(List<Channel> channels, double widthMhz) {
        return channels.stream()
                .filter(one -> Math.abs(one.bandwidthMhz - widthMhz) < 1e-6)
                .findFirst()
                .or(() -> channels.stream()
                        .filter(one -> Math.abs(one.occupiedMhz() / widthMhz - 1) < 0.02)
                        .findFirst());
    }

    /** Of some channels, the narrowest that holds a licensed emission, unless that would leave much of it empty. */
    public static Optional<Channel> holding(List<Channel> channels, double emissionMhz) {
        return channels.stream()
                .filter(one -> one.bandwidthMhz >= emissionMhz - 1e-6)
                .findFirst()
                .filter(one -> emissionMhz >= LEAST_FILL * one.bandwidthMhz);
    }

    public int subcarriers() {
        return SUBCARRIERS_PER_BLOCK * blocks;
    }

    /** A cell's total power over that of one resource element. */
    public double subcarriersDb() {
        return 10 * StrictMath.log10(subcarriers());
    }

    double blockHz() {
        return SUBCARRIERS_PER_BLOCK * 1e3 * spacingKhz;
    }

    /** The noise in one subcarrier. */
    public double noiseDbm(double noiseFigureDb) {
        return THERMAL_DBM_PER_HZ + 10 * StrictMath.log10(1e3 * spacingKhz) + noiseFigureDb;
    }

    /** The width of all its blocks. */
    public double occupiedMhz() {
        return blocks * blockHz() / 1e6;
    }

    /** That, times the downlink's share of the time. */
    public double downlinkMhz() {
        return occupiedMhz() * duplex.downlinkShare();
    }

    /** For one layer, and a user who has every block. */
    public double downlinkMbps(double sinrDb) {
        return downlinkMhz() * technology.downlink().bitsPerHz(sinrDb);
    }

    /** The inverse of {@link #downlinkMbps}; infinite for a rate that no SINR gives. */
    public double sinrDbForDownlink(double mbps) {
        return technology.downlink().sinrDbFor(mbps / downlinkMhz());
    }

    /** The uplink's rate on every block at the best SINR. */
    public double mostUplinkMbps() {
        return occupiedMhz() * duplex.uplinkShare() * technology.uplink().mostBitsPerHz();
    }
}
