package org.campo.studies.internal.drivetest;

/** The scales that phones and scanners write levels in. A step stands for the level that Android shows for it. */
public enum LevelScale {
    /** Whatever the header says. */
    DBM(-200, -1, 1, 0),
    /** dBm without the minus sign. */
    UNSIGNED_DBM(1, 200, -1, 0),
    /** 3GPP TS 27.007, +CSQ. */
    GSM_ASU(0, 31, 2, -113),
    /** 3GPP TS 27.007, the RSCP of +CESQ. */
    UMTS_ASU(0, 96, 1, -120),
    /** Android's, for LTE and NR. It is also LTE's reported RSRP, of 3GPP TS 36.133. */
    LTE_ASU(0, 97, 1, -140),
    /** NR's reported RSRP, of 3GPP TS 38.133, in which 127 is no level. */
    NR_INDEX(0, 126, 1, -156),
    /** 3GPP TS 45.008. */
    RXLEV(0, 63, 1, -110);

    private final int least;
    private final int most;
    private final double stepDb;
    private final double zeroDbm;

    LevelScale(int least, int most, double stepDb, double zeroDbm) {
        this.least = least;
        this.most = most;
        this.stepDb = stepDb;
        this.zeroDbm = zeroDbm;
    }

    /** No receiver reports a milliwatt, so in dBm 0 and −1 are loggers' codes, as −200 is. */
    boolean holds(double value) {
        return switch (this) {
            case DBM, UNSIGNED_DBM -> value > least && value < most;
            default -> value >= least && value <= most && value % 1 == 0;
        };
    }

    double toDbm(double value) {
        return zeroDbm + stepDb * value;
    }

    boolean isRsrp() {
        return this == LTE_ASU || this == NR_INDEX;
    }
}
