package org.campo.site.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.campo.site.internal.input.Range;

/** The numbers that a cell table can give, by column name. */
enum Quantity {
    X(-1e9, 1e9),
    Y(-1e9, 1e9),
    LAT(-90, 90),
    LON(-180, 360),
    HEIGHT_M(0.1, 10_000),
    AZIMUTH_DEG(-360, 360),
    TILT_DEG(-90, 90),
    MECHANICAL_TILT_DEG(-90, 90),
    BEAMWIDTH_DEG(1, 360),
    VERTICAL_BEAMWIDTH_DEG(0.1, 180),
    FRONT_TO_BACK_DB(0, 100),
    FREQUENCY_MHZ(10, 300_000),
    FREQUENCY_HZ(1e7, 3e11),
    EIRP_DBM(-50, 100),
    ERP_DBW(-80, 70),
    POWER_DBM(-50, 100),
    POWER_W(1e-8, 1e6),
    PILOT_POWER_DBM(-50, 100),
    GAIN_DBI(-30, 60),
    LOSS_DB(0, 100),
    PILOT_FRACTION(0.001, 1),
    LOAD(0, 1);

    private final double least;
    private final double most;

    Quantity(double least, double most) {
        this.least = least;
        this.most = most;
    }

    static List<String> keys() {
        return Arrays.stream(values()).map(Quantity::key).toList();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Range range() {
        return Range.from(least, most);
    }
}
