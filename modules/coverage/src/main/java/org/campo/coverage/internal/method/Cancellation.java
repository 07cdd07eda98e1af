package org.campo.coverage.internal.method;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;

/** Lets another thread stop a method in the middle of a slow pixel, and tell a slow pixel from one that hangs. */
public final class Cancellation {
    private final AtomicLong checks = new AtomicLong();
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    /** How often the working thread has checked. */
    public long checks() {
        return checks.get();
    }

    /** Throws {@link CancellationException} once a stop has been requested, or the thread interrupted. */
    public void check() {
        checks.lazySet(checks.get() + 1);
        if (requested || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was cancelled");
        }
    }
}
