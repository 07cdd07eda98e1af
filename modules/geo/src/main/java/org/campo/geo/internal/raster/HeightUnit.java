package org.campo.geo.internal.raster;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units in which rasters hold heights. */
public enum HeightUnit {
    M(1, "m|met(er|re)s?"),
    DM(0.1, "dm|decimet(er|re)s?"),
    CM(0.01, "cm|centimet(er|re)s?"),
    MM(0.001, "mm|millimet(er|re)s?"),
    US_FT(1200.0 / 3937, "(us|u s)( survey)? ?(ft|foot|feet)|(ft|foot|feet) ?us|survey (ft|foot|feet)"),
    FT(0.3048, "(international |british )?(ft|foot|feet)");

    private static final Pattern IN_WKT = Pattern.compile(
            "(?is)VERT(?:_CS|CS|CRS)\\s*\\[.{0,2000}?UNIT\\s*\\[\\s*\"([^\"]*)\"|Zunits\\s+(FEET|METERS)");
    private static final Pattern DOWNWARD = Pattern.compile("(?i),\\s*down\\s*[,\\]]|\"Direction\"\\s*,\\s*-1");
    private static final String DEPTH = "depth";

    /** The vertical systems of the EPSG register that are not heights in metres. */
    private static final Map<String, Set<Integer>> VERTICAL_SYSTEMS = Map.of(
            "US survey foot",
            Set.of(5702, 6360, 8052),
            "foot",
            Set.of(5754, 6130, 6131, 6132, 8050, 8228),
            DEPTH,
            Set.of(
                    5336, 5612, 5614, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866, 5867,
                    5873, 6357, 6358, 6359, 7976, 8051, 8053, 8358, 8378, 8897, 9287, 9288, 9672));

    private static final Map<Integer, String> UNIT_CODES =
            Map.of(9001, "metre", 9002, "foot", 9003, "US survey foot", 9095, "foot", 1033, "cm", 1025, "mm");

    private final double metres;
    private final String spellings;

    HeightUnit(double metres, String spellings) {
        this.metres = metres;
        this.spellings = spellings;
    }

    public double metres() {
        return metres;
    }

    /** From words such as "ft", "Foot_US" or "metres above sea level". */
    public static Optional<HeightUnit> named(String text) {
        String words =
                text.toLowerCase(Locale.ROOT).replaceAll("[^a-z/0-9]+", " ").strip();
        return Stream.of(values())
                .filter(unit -> words.matches("((elevation|height|altitude) (in )?)?(" + unit.spellings
                        + ")( ?(a ?m? ?s ?l|msl)| above .*| 1936)?"))
                .findFirst();
    }

    static Optional<String> inWkt(String text) {
        Matcher unit = IN_WKT.matcher(text);
        if (!unit.find()) {
            return Optional.empty();
        }
        return Optional.of(
                DOWNWARD.matcher(text).find() ? DEPTH : Objects.requireNonNullElse(unit.group(1), unit.group(2)));
    }

    /** From the EPSG codes of a vertical system and of its unit, each 0 if it is not given. */
    static Optional<String> ofCodes(int system, int unit) {
        Optional<String> ofSystem = VERTICAL_SYSTEMS.entrySet().stream()
                .filter(entry -> entry.getValue().contains(system))
                .map(Map.Entry::getKey)
                .findFirst();
        if (unit != 0 && !ofSystem.equals(Optional.of(DEPTH))) {
            return Optional.of(UNIT_CODES.getOrDefault(unit, "EPSG:" + unit));
        }
        return system == 0 ? Optional.empty() : ofSystem.or(() -> Optional.of("metre"));
    }
}
