package org.campo.radio.internal.cellular;

/** How a carrier's time is shared between the two directions. A pattern's letters are slots: down, special and up. */
public enum Duplex {
    /** Each direction has a channel of its own. */
    FDD(1, 1),
    /** The usual patterns, which are the next three and all share alike. */
    TDD("DDDSU", 10),
    /** LTE's configuration 2. */
    DSUDD("DSUDD", 10),
    DDDSU("DDDSU", 10),
    DDDDDDDSUU("DDDDDDDSUU", 6),
    /** LTE's configuration 1. */
    DSUUD("DSUUD", 10),
    DDDSUDDSUU("DDDSUDDSUU", 10),
    /** A supplementary downlink, which has no uplink. */
    SDL(1, 0);

    private static final double SYMBOLS_PER_SLOT = 14;

    private final double downlinkShare;
    private final double uplinkShare;

    Duplex(double downlinkShare, double uplinkShare) {
        this.downlinkShare = downlinkShare;
        this.uplinkShare = uplinkShare;
    }

    /** So many of a special slot's symbols go down. Those that go up carry no data. */
    Duplex(String slots, int symbolsDown) {
        this(share(slots, 'D') + symbolsDown / SYMBOLS_PER_SLOT * share(slots, 'S'), share(slots, 'U'));
    }

    private static double share(String slots, char kind) {
        return (double) slots.chars().filter(slot -> slot == kind).count() / slots.length();
    }

    /**
     * That of the band at a downlink frequency, by 3GPP TS 36.101 table 5.5-1 and TS 38.101-1 table 5.2-1. Where bands
     * of both kinds overlap, as 7 and 41 do, it is FDD.
     */
    public static Duplex usualAt(double mhz) {
        if (mhz > 1427 && mhz < 1496) {
            return SDL;
        }
        return (mhz > 1880 && mhz < 1920) || (mhz > 2300 && mhz < 2400) || (mhz > 2496 && mhz < 2620) || mhz >= 3300
                ? TDD
                : FDD;
    }

    public double downlinkShare() {
        return downlinkShare;
    }

    public double uplinkShare() {
        return uplinkShare;
    }
}
