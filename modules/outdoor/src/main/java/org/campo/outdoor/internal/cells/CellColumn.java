package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.campo.coverage.Cell;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.table.Term;
import org.campo.radio.internal.cellular.ChannelNumbers;
import org.campo.radio.internal.cellular.Technology;

/** The numbers that a cell table can give, by column name, with what Atoll, RaPlaT and others call them. */
enum CellColumn {
    X(-1e9, 1e9, "x easting east anteast positioneast", "The position eastwards, in the units of `crs`."),
    Y(-1e9, 1e9, "y northing north antnorth positionnorth", "The position northwards."),
    LAT(-90, 90, "lat latitude", "In place of `y`. In a table, degrees may be written as `46°4'12\"N`."),
    LON(-180, 360, "lon longitude long lng", "In place of `x`."),
    HEIGHT_M(
            0.1,
            10_000,
            30,
            "antennaheightagl antennaheight antheightag heightagl height antheightagl antheight antennaagl antagl agl"
                    + " hagl htagl hgtagl altitudeagl altagl elevationagl rcagl",
            "The height over the ground."),
    AZIMUTH_DEG(
            -360,
            360,
            "azimuth bearing antdirection beamdirection direction",
            "Clockwise from true north. A cell with none is omnidirectional."),
    TILT_DEG(
            -90,
            90,
            0,
            "electricaldowntilt electricaltilt antelectilt etilt tilt downtilt",
            "The electrical tilt, positive downwards."),
    MECHANICAL_TILT_DEG(
            -90,
            90,
            0,
            "mechanicaldowntilt mechanicaltilt antmechtilt mtilt",
            "Positive downwards. It lifts the back lobe."),
    BEAMWIDTH_DEG(1, 360, 65, "horizontalbeamwidth hbeamwidth beamwidth", "A sector's horizontal beamwidth."),
    VERTICAL_BEAMWIDTH_DEG(0.1, 180, 10, "verticalbeamwidth vbeamwidth", "The default applies only to a sector."),
    FRONT_TO_BACK_DB(0, 100, 25, "fronttoback fronttobackratio", "The most that the pattern loses."),
    FREQUENCY_MHZ(10, 300_000, "frequency freq dlfrequency", "The carrier."),
    FREQUENCY_HZ(1e7, 3e11, "", "In place of `frequency_mhz`."),
    EIRP_DBM(-50, 100, "eirp", "The total power, as radiated in the main beam."),
    ERP_DBW(-80, 70, "erp", "In place of `eirp_dbm`. ERP gains 2.15 dB."),
    POWER_DBM(-50, 100, "maxpower totalpower txpower power", "In place of `eirp_dbm`: the total before gain and loss."),
    POWER_W(1e-8, 1e6, "", "In place of `power_dbm`."),
    PILOT_POWER_DBM(-50, 100, "pilotpower cpichpower", "The pilot itself, which is not scaled again."),
    GAIN_DBI(-30, 60, 0, "antennagain gain", "It applies to `power_dbm`, `power_w` and `pilot_power_dbm`."),
    LOSS_DB(
            0,
            100,
            0,
            "transmissionlosses feederloss cableloss losses loss",
            "The feeder's loss, which applies as the gain does."),
    PILOT_FRACTION(
            0.001,
            1,
            Cell.DEFAULT_PILOT_FRACTION,
            "pilotfraction",
            "For `ecio`: the pilot's share of the total power."),
    LOAD(0, 1, Cell.DEFAULT_LOAD, "load trafficload", "For `sinr`: the share of the time that the cell sends."),
    BANDWIDTH_MHZ(
            0,
            2000,
            "bandwidth dlbandwidth channelbandwidth channelwidth bw",
            "The channel's width, or that of its resource blocks. By default 10, and 100 for NR in a TDD band."),
    SPACING_KHZ(
            15,
            120,
            "subcarrierspacing scs",
            "The subcarrier spacing. By default 15, but for NR 30 in a TDD band and 120 above 24 GHz."),
    ARFCN(
            0,
            ChannelNumbers.LARGEST,
            "dlarfcn arfcndl",
            "In place of `frequency_mhz`: the downlink's EARFCN or NR-ARFCN."),
    UPLINK_MHZ(0, 300_000, "uplinkfrequency ulfrequency", "It tells TDD from FDD where bands of both kinds overlap."),
    REFERENCE_POWER_DBM(
            -60,
            100,
            "referencesignalpower referencepower rspower rsepre crspower ssbpower sspbchblockpower",
            "In place of the total: the power of one resource element, before gain and loss.");

    static final String EARFCNS = "earfcn dlearfcn earfcndl";
    static final String NR_ARFCNS = "nrarfcn dlnrarfcn nrarfcndl";
    static final Term TECHNOLOGY = Term.of("technology", "tech rat radio");

    private final double least;
    private final double most;
    private final double usual;
    private final String aliases;
    private final String meaning;

    CellColumn(double least, double most, String aliases, String meaning) {
        this(least, most, Double.NaN, aliases, meaning);
    }

    CellColumn(double least, double most, double usual, String aliases, String meaning) {
        this.least = least;
        this.most = most;
        this.usual = usual;
        this.aliases = aliases;
        this.meaning = meaning;
    }

    /** As a key under {@code network.defaults}. */
    Key<Double> declareIn(KeyGroup defaults) {
        Key<Double> key = defaults.number(key(), range(), meaning);
        return Double.isNaN(usual) ? key : key.orElse(usual);
    }

    /** Campo's own default; NaN if it has none. */
    double usual() {
        return usual;
    }

    /** Whether it is read only with a technology. */
    boolean isCellular() {
        return compareTo(BANDWIDTH_MHZ) >= 0;
    }

    /** Every column of a cell table. Those of LTE and NR are not looked for in another's. */
    static List<Term> terms(Optional<Technology> technology) {
        List<Term> terms = new ArrayList<>(List.of(
                Term.of("cell", "cellname name transmitter cellid userlabel sector"),
                Term.of("site", "sitename siteid"),
                Term.of("antenna", "antennatype anttype pattern")));
        Arrays.stream(values()).filter(one -> !one.isCellular()).forEach(one -> terms.add(one.term()));
        technology.ifPresent(kind -> {
            String numbers = kind == Technology.LTE ? EARFCNS : NR_ARFCNS;
            Arrays.stream(values())
                    .filter(CellColumn::isCellular)
                    .forEach(one ->
                            terms.add(one == ARFCN ? Term.of(one.key(), numbers + " " + one.aliases) : one.term()));
            terms.add(TECHNOLOGY);
            terms.add(Term.of("emission", "emissiondesignator designator"));
            terms.add(Term.of("duplex", "duplexmode"));
        });
        return terms;
    }

    Term term() {
        return Term.of(key(), aliases);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Range range() {
        return this == ARFCN || this == SPACING_KHZ ? Range.whole(least, most) : Range.from(least, most);
    }
}
