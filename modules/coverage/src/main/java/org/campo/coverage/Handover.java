package org.campo.coverage;

/**
 * Soft handover: the ratios of an active set add. The set is chosen after fading.
 *
 * @param activeSet the most links in the set; 1 is the best server alone
 * @param windowDb how far under the best ratio a link may be
 */
public record Handover(int activeSet, double windowDb) {
    public static final int LARGEST_ACTIVE_SET = 16;
    public static final Handover NONE = new Handover(1, 0);

    public Handover {
        if (activeSet < 1 || activeSet > LARGEST_ACTIVE_SET) {
            throw new IllegalArgumentException("activeSet must be from 1 to " + LARGEST_ACTIVE_SET + ": " + activeSet);
        }
        if (!(windowDb >= 0)) {
            throw new IllegalArgumentException("windowDb must be 0 or more: " + windowDb);
        }
    }
}
