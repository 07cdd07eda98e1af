package org.campo.indoor.internal.technique;

import java.util.EnumSet;
import java.util.Optional;
import org.campo.radio.internal.array.Combiner;

/** A way for a cell to use its antennas. All send the same total power. */
public enum Technique {
    SISO,
    SELECTION,
    EQUAL_GAIN,
    MAXIMUM_RATIO,
    /** A fixed beam for each sector, and one user at a time. */
    SWITCHED,
    /** All the fixed beams at once. */
    SDMA,
    /** A beam straight at the user. */
    RADIAL,
    /** The best of the beams along the strongest rays. */
    RAYS,
    /** The better of those two. */
    BEST,
    RADIAL_SDMA,
    RAYS_SDMA,
    BEST_SDMA;

    Optional<Combiner> combiner() {
        return switch (this) {
            case SELECTION -> Optional.of(Combiner.SELECTION);
            case EQUAL_GAIN -> Optional.of(Combiner.EQUAL_GAIN);
            case MAXIMUM_RATIO -> Optional.of(Combiner.MAXIMUM_RATIO);
            default -> Optional.empty();
        };
    }

    public boolean usesArray() {
        return this != SISO && combiner().isEmpty();
    }

    /** Whether every sector serves a user at once. */
    public boolean isShared() {
        return EnumSet.of(SDMA, RADIAL_SDMA, RAYS_SDMA, BEST_SDMA).contains(this);
    }

    boolean triesRadial() {
        return EnumSet.of(RADIAL, BEST, RADIAL_SDMA, BEST_SDMA).contains(this);
    }

    public boolean triesRays() {
        return EnumSet.of(RAYS, BEST, RAYS_SDMA, BEST_SDMA).contains(this);
    }
}
