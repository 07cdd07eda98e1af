package org.campo.engine.internal.layer;

/** The viridis scale, whose lightness rises throughout and so reads in every kind of colour blindness. */
public final class Viridis {
    private static final int[] STOPS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private Viridis() {}

    /** The colour, as 0xRRGGBB, at a position from 0 to 1. */
    public static int at(double position) {
        double stop = position * (STOPS.length - 1);
        int lower = Math.min((int) stop, STOPS.length - 2);
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (STOPS[lower] >> shift) & 0xFF;
            int to = (STOPS[lower + 1] >> shift) & 0xFF;
            mixed |= (int) Math.round(from + (stop - lower) * (to - from)) << shift;
        }
        return mixed;
    }
}
