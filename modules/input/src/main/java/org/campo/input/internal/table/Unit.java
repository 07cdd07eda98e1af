package org.campo.input.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.campo.coverage.internal.math.Decibels;

/** The units that a header or a value may state. */
public enum Unit {
    NONE(Kind.PLAIN, 1, ""),
    PERCENT(Kind.PLAIN, 0.01, "%", "percent", "pct"),
    METRE(Kind.LENGTH, 1, "m", "meter", "meters", "metre", "metres"),
    KILOMETRE(Kind.LENGTH, 1000, "km", "kilometers", "kilometres"),
    DECIMETRE(Kind.LENGTH, 0.1, "dm"),
    CENTIMETRE(Kind.LENGTH, 0.01, "cm"),
    MILLIMETRE(Kind.LENGTH, 0.001, "mm"),
    INCH(Kind.LENGTH, 0.0254, "inch", "inches"),
    YARD(Kind.LENGTH, 0.9144, "yd", "yard", "yards"),
    MILE(Kind.LENGTH, 1609.344, "mi", "mile", "miles"),
    SURVEY_FOOT(Kind.LENGTH, 1200.0 / 3937, "ftus", "usft"),
    FOOT(Kind.LENGTH, 0.3048, "ft", "feet", "foot"),
    DEGREE(Kind.ANGLE, 1, "deg", "°", "º", "degree", "degrees"),
    RADIAN(Kind.ANGLE, 180 / Math.PI, "rad", "radian", "radians"),
    GON(Kind.ANGLE, 0.9, "gon"),
    HERTZ(Kind.FREQUENCY, 1, "hz"),
    KILOHERTZ(Kind.FREQUENCY, 1e3, "khz"),
    MEGAHERTZ(Kind.FREQUENCY, 1e6, "mhz"),
    GIGAHERTZ(Kind.FREQUENCY, 1e9, "ghz"),
    MILLIWATT(Kind.POWER, 1, "mw", "milliwatt", "milliwatts"),
    WATT(Kind.POWER, 1000, "w", "watt", "watts"),
    KILOWATT(Kind.POWER, 1e6, "kw", "kilowatt", "kilowatts"),
    DBM(Kind.POWER, 0, "dbm", "dbmw"),
    DBW(Kind.POWER, 30, "dbw"),
    DBK(Kind.POWER, 60, "dbk", "dbkw"),
    DBI(Kind.GAIN, 0, "dbi"),
    DBD(Kind.GAIN, 2.15, "dbd"),
    DB(Kind.GAIN, 0, "db"),
    /** Known only so that a field strength or a voltage is never taken for a power. */
    DB_MICROVOLT(Kind.FIELD, 0, "dbµv", "dbμv", "dbuv", "dbu", "dbµ", "dbmv");

    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        for (Unit unit : values()) {
            Arrays.stream(unit.spellings.split(" ", -1)).forEach(spelling -> BY_SPELLING.put(spelling, unit));
        }
        BY_SPELLING.remove("");
    }

    private enum Kind {
        PLAIN,
        LENGTH,
        ANGLE,
        FREQUENCY,
        POWER,
        GAIN,
        FIELD
    }

    private final Kind kind;
    /** A factor, or for a unit in decibels an offset. */
    private final double size;

    private final String spellings;

    Unit(Kind kind, double size, String... spellings) {
        this.kind = kind;
        this.size = size;
        this.spellings = String.join(" ", spellings);
    }

    static Optional<Unit> spelt(String text) {
        return Optional.ofNullable(BY_SPELLING.get(text.strip().toLowerCase(Locale.ROOT)));
    }

    /** The unit that one of Campo's own names ends in. */
    static Unit endingOf(String name) {
        return name.contains("_")
                ? spelt(name.substring(name.lastIndexOf('_') + 1)).orElse(NONE)
                : NONE;
    }

    public boolean isAngle() {
        return kind == Kind.ANGLE;
    }

    boolean measuresLike(Unit other) {
        return kind == other.kind;
    }

    /** Whether a number in another unit of its kind could pass for one in this. */
    boolean isEasilyMistaken() {
        return kind == Kind.POWER;
    }

    String symbol() {
        return spellings.split(" ", -1)[0];
    }

    private boolean isInDecibels() {
        return name().startsWith("DB");
    }

    double convert(double value, Unit wanted) {
        if (isInDecibels()) {
            return wanted.isInDecibels() ? value + (size - wanted.size) : Decibels.toRatio(value + size) / wanted.size;
        }
        return wanted.isInDecibels() ? Decibels.of(value * size) - wanted.size : value * size / wanted.size;
    }
}
