package org.campo.input.internal.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.campo.coverage.internal.math.Decibels;

/** The units that a header or a value may state. */
public enum Unit {
    NONE(Kind.PLAIN, 1, ""),
    PERCENT(Kind.PLAIN, 0.01, "%"),
    METRE(Kind.LENGTH, 1, "m", "meter", "meters", "metre", "metres"),
    KILOMETRE(Kind.LENGTH, 1000, "km"),
    FOOT(Kind.LENGTH, 0.3048, "ft", "feet"),
    DEGREE(Kind.ANGLE, 1, "deg", "°", "º", "degree", "degrees"),
    HERTZ(Kind.FREQUENCY, 1, "hz"),
    KILOHERTZ(Kind.FREQUENCY, 1e3, "khz"),
    MEGAHERTZ(Kind.FREQUENCY, 1e6, "mhz"),
    GIGAHERTZ(Kind.FREQUENCY, 1e9, "ghz"),
    MILLIWATT(Kind.POWER, 1, "mw"),
    WATT(Kind.POWER, 1000, "w"),
    DBM(Kind.POWER, 0, "dbm", "dbmw"),
    DBW(Kind.POWER, 30, "dbw"),
    DBI(Kind.GAIN, 0, "dbi"),
    DBD(Kind.GAIN, 2.15, "dbd"),
    DB(Kind.GAIN, 0, "db");

    private enum Kind {
        PLAIN,
        LENGTH,
        ANGLE,
        FREQUENCY,
        POWER,
        GAIN
    }

    private final Kind kind;
    /** A factor, or for a unit in decibels an offset. */
    private final double size;

    private final String spellings;

    Unit(Kind kind, double size, String... spellings) {
        this.kind = kind;
        this.size = size;
        this.spellings = " " + String.join(" ", spellings) + " ";
    }

    static Optional<Unit> spelt(String text) {
        return Arrays.stream(values())
                .filter(unit -> unit != NONE
                        && unit.spellings.contains(" " + text.strip().toLowerCase(Locale.ROOT) + " "))
                .findAny();
    }

    /** The unit that one of Campo's own names ends in. */
    static Unit endingOf(String name) {
        return name.contains("_")
                ? spelt(name.substring(name.lastIndexOf('_') + 1)).orElse(NONE)
                : NONE;
    }

    boolean measuresLike(Unit other) {
        return kind == other.kind;
    }

    /** Whether a number in another unit of its kind could pass for one in this. */
    boolean isEasilyMistaken() {
        return kind == Kind.POWER;
    }

    String symbol() {
        return spellings.strip().split(" ", -1)[0];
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
