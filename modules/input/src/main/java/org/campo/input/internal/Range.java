package org.campo.input.internal;

/**
 * The values that a number may take.
 *
 * @param least the lower end
 * @param most the upper end, which is allowed
 * @param open whether the lower end itself is refused
 * @param whole whether fractions are refused
 */
public record Range(double least, double most, boolean open, boolean whole) {
    public static final Range SHARE = from(0, 1);
    public static final Range COUNT = whole(1, Integer.MAX_VALUE);
    public static final Range COORDINATE = from(-1e9, 1e9);
    public static final Range POWER_DBM = from(-300, 100);
    public static final Range CORRECTION_DB = from(-100, 100);

    public static Range from(double least, double most) {
        return new Range(least, most, false, false);
    }

    public static Range above(double least, double most) {
        return new Range(least, most, true, false);
    }

    public static Range whole(double least, double most) {
        return new Range(least, most, false, true);
    }

    public boolean contains(double value) {
        return (open ? value > least : value >= least) && value <= most && (!whole || value == Math.rint(value));
    }

    /** What was expected, for a message. */
    public String inWords() {
        String kind = whole ? "a whole number" : "a number";
        if (equals(COUNT)) {
            return kind + " of 1 or more";
        }
        return kind
                + (open ? " above " : " from ")
                + Numbers.plain(least)
                + (open ? " and up to " : " to ")
                + Numbers.plain(most);
    }
}
