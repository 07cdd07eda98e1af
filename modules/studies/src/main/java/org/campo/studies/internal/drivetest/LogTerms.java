package org.campo.studies.internal.drivetest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.campo.input.internal.table.Term;

/** A log's columns, with what loggers call them. */
final class LogTerms {
    private static final String GPS = "gps gnss ue device position";
    private static final String SERVER = "serving servingcell best pcell primary measured";
    private static final String SYSTEM = "lte nr ss nrss ssb umts wcdma gsm cpich";

    static final List<Term> PLACE = List.of(
            Term.of("x", "x easting"),
            Term.of("y", "y northing"),
            qualified("lat", "lat latitude", GPS),
            qualified("lon", "lon longitude long lng", GPS));
    static final Term HEIGHT = Term.of("z", "");
    static final Term SCAN = Term.of("scan", "scanid time timestamp datetime gpstime utc utctime measuredat");
    static final Term RATIO = qualified("ratio_db", "ecno ecio sinr snr rssinr rssnr cinr ratio", SYSTEM, SERVER);
    static final Term LEVEL = qualified(
            "power_dbm",
            "rscp rsrp rxlev rxlevel rxpower receivedpower signalstrength signallevel signal level power asu"
                    + " asulevel signalasu levelasu bars signalbars",
            SYSTEM,
            SERVER);
    static final Term CELL = qualified(
            "cell",
            "cell cellname cellid cellidentity ci cid eci nci cgi ecgi sc psc pci physicalcellid physcellid"
                    + " scramblingcode transmitter tx sector bssid",
            SYSTEM,
            SERVER);
    /** Android's loggers head a level with its unit alone. */
    static final String BARE_UNIT = "^dbm$";

    /** The first part of a cell's name, where that has two. */
    static final Term AREA = Term.of("site", "siteid sitename lac tac node enb enbid enodeb enodebid gnb gnbid rnc");

    static final Term CARRIER =
            qualified("carrier", "uarfcn earfcn nrarfcn arfcn bcch channel band operator", "dl", SYSTEM, SERVER);
    static final Term FREQUENCY =
            qualified("frequency_mhz", "frequency freq carrierfrequency centrefrequency centerfrequency carrier", "dl");
    static final Term TECHNOLOGY = Term.of("technology", "tech networktech networktype nettype rat radio");

    private LogTerms() {}

    /** Each group of words may put one of them before the aliases, the last group outermost. */
    private static Term qualified(String name, String aliases, String... groups) {
        List<String> all = new ArrayList<>(Term.of(name, aliases).aliases());
        for (String group : groups) {
            List<String> plain = List.copyOf(all);
            Arrays.stream(group.split(" ", -1)).forEach(word -> plain.forEach(alias -> all.add(word + alias)));
        }
        return new Term(name, all);
    }

    /** Whether a header holds any of some words, written as a pattern, whatever its case and punctuation. */
    static boolean mentions(String header, String words) {
        return Pattern.compile(words)
                .matcher(header.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
                .find();
    }
}
