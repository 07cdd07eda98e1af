package org.campo.radio;

/** The numbers from {@code least} to {@code most}, with both ends. */
public record Interval(double least, double most) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        if (!(least <= most)) {
            throw new IllegalArgumentException("no number lies from " + least + " to " + most);
        }
    }

    public boolean contains(double value) {
        return value >= least && value <= most;
    }
}
