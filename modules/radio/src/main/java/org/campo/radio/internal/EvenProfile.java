package org.campo.radio.internal;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.campo.radio.TerrainProfile;

/** A profile in even steps, whose heights are looked up when they are asked for. */
public record EvenProfile(int steps, double lengthM, IntToDoubleFunction groundM) implements TerrainProfile {
    @Override
    public int points() {
        return steps + 1;
    }

    @Override
    public double distanceM(int point) {
        return lengthM * ((double) Objects.checkIndex(point, points()) / steps);
    }

    @Override
    public double heightM(int point) {
        return groundM.applyAsDouble(Objects.checkIndex(point, points()));
    }
}
