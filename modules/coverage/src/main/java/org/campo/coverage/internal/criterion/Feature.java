package org.campo.coverage.internal.criterion;

/** A part of a {@link Criterion} that a method can or cannot take. Messages name the first that it cannot. */
public enum Feature {
    FAST_FADING("fast fading"),
    SOFT_HANDOVER("soft handover"),
    /** A {@link Rule} with no closed form, whose draws must be counted. */
    LINK_TEST("a rule that tests each link"),
    LEVEL("a level criterion"),
    RATIO("a ratio criterion");

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    public String inWords() {
        return words;
    }
}
