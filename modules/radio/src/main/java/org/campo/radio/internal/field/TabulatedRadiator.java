package org.campo.radio.internal.field;

import java.util.Arrays;

/**
 * A far field on an even grid of θ from 0 to 180° and φ once round, interpolated, and scaled to radiate what it is fed.
 */
public final class TabulatedRadiator implements Radiator {
    private static final int POINTS_PER_STEP = 2;

    private final Field[][] fields;
    private final double firstPhi;
    private final double scale;

    /** {@code fields} has a row for each θ. Their unit does not matter. */
    public TabulatedRadiator(Field[][] fields, double firstPhiDeg) {
        this.fields = Arrays.stream(fields).map(Field[]::clone).toArray(Field[][]::new);
        firstPhi = Math.toRadians(firstPhiDeg);
        double mean = Sphere.meanGain(this::interpolated, Math.max(90, POINTS_PER_STEP * fields.length));
        if (!(mean > 0 && Double.isFinite(mean))) {
            throw new IllegalArgumentException("the field is 0 in every direction");
        }
        scale = 1 / Math.sqrt(mean);
    }

    @Override
    public Field towards(Vec direction) {
        return interpolated(direction).times(scale);
    }

    private Field interpolated(Vec direction) {
        double down = direction.theta() / Math.PI * (fields.length - 1);
        double round = (direction.phi() - firstPhi) / (2 * Math.PI) * fields[0].length;
        int row = Math.min((int) down, fields.length - 2);
        return between(along(fields[row], round), along(fields[row + 1], round), down - row);
    }

    private static Field along(Field[] ring, double position) {
        int column = (int) Math.floor(position);
        return between(
                ring[Math.floorMod(column, ring.length)],
                ring[Math.floorMod(column + 1, ring.length)],
                position - column);
    }

    private static Field between(Field one, Field other, double share) {
        return one.times(1 - share).plus(other.times(share));
    }
}
