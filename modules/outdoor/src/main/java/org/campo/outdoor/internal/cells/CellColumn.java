package org.campo.outdoor.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.campo.input.internal.Range;
import org.campo.input.internal.table.Term;

/** The numbers that a cell table can give, by column name, with what Atoll, RaPlaT and others call them. */
enum CellColumn {
    X(-1e9, 1e9, "x easting east anteast positioneast"),
    Y(-1e9, 1e9, "y northing north antnorth positionnorth"),
    LAT(-90, 90, "lat latitude"),
    LON(-180, 360, "lon longitude long lng"),
    HEIGHT_M(0.1, 10_000, "antennaheight antheightag heightagl height"),
    AZIMUTH_DEG(-360, 360, "azimuth bearing antdirection beamdirection direction"),
    TILT_DEG(-90, 90, "electricaldowntilt electricaltilt antelectilt etilt tilt downtilt"),
    MECHANICAL_TILT_DEG(-90, 90, "mechanicaldowntilt mechanicaltilt antmechtilt mtilt"),
    BEAMWIDTH_DEG(1, 360, "horizontalbeamwidth hbeamwidth beamwidth"),
    VERTICAL_BEAMWIDTH_DEG(0.1, 180, "verticalbeamwidth vbeamwidth"),
    FRONT_TO_BACK_DB(0, 100, "fronttoback fronttobackratio"),
    FREQUENCY_MHZ(10, 300_000, "frequency freq dlfrequency"),
    FREQUENCY_HZ(1e7, 3e11, ""),
    EIRP_DBM(-50, 100, "eirp"),
    ERP_DBW(-80, 70, "erp"),
    POWER_DBM(-50, 100, "maxpower totalpower txpower power"),
    POWER_W(1e-8, 1e6, ""),
    PILOT_POWER_DBM(-50, 100, "pilotpower cpichpower"),
    GAIN_DBI(-30, 60, "antennagain gain"),
    LOSS_DB(0, 100, "transmissionlosses feederloss cableloss losses loss"),
    PILOT_FRACTION(0.001, 1, "pilotfraction"),
    LOAD(0, 1, "load trafficload");

    private final double least;
    private final double most;
    private final String aliases;

    CellColumn(double least, double most, String aliases) {
        this.least = least;
        this.most = most;
        this.aliases = aliases;
    }

    static List<String> keys() {
        return Arrays.stream(values()).map(CellColumn::key).toList();
    }

    /** Every column of a cell table. */
    static List<Term> terms() {
        return Stream.concat(
                        Stream.of(
                                Term.of("cell", "cellname name transmitter cellid userlabel sector"),
                                Term.of("site", "sitename siteid"),
                                Term.of("antenna", "antennatype anttype pattern")),
                        Arrays.stream(values()).map(quantity -> Term.of(quantity.key(), quantity.aliases)))
                .toList();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Range range() {
        return Range.from(least, most);
    }
}
