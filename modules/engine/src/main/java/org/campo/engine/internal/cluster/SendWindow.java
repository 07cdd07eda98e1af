package org.campo.engine.internal.cluster;

import java.time.Duration;

/**
 * How many bytes may be on their way over a link. Heartbeats wait behind them, so it holds their delay well under the
 * timeout. It starts small, and grows only by what the link has been seen to carry.
 */
final class SendWindow {
    static final int FIRST_BYTES = 2000;

    private static final int LEAST_BYTES = 500;

    /** Forty full parts, where Artery's queue holds 3,072 messages and drops any more. */
    private static final int MOST_BYTES = 40 * Wire.PART_BYTES;

    private final Duration quick;
    private final Duration slow;
    private int bytes = FIRST_BYTES;

    SendWindow(Duration timeout) {
        quick = timeout.dividedBy(8);
        slow = timeout.dividedBy(4);
    }

    int bytes() {
        return bytes;
    }

    int partBytes() {
        return Math.min(bytes, Wire.PART_BYTES);
    }

    /** A part was answered after {@code delay}. With it, {@code queuedBytes} were on their way when it was sent. */
    void answered(int queuedBytes, Duration delay) {
        if (delay.compareTo(quick) < 0) {
            bytes = Math.max(bytes, Math.min(2 * queuedBytes, MOST_BYTES));
        } else if (delay.compareTo(slow) > 0) {
            bytes = Math.min(bytes, Math.max(queuedBytes / 2, LEAST_BYTES));
        }
    }
}
