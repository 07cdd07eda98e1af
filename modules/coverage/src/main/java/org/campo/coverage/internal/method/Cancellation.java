package org.campo.coverage.internal.method;

import java.util.concurrent.CancellationException;

/** Lets another thread stop a method in the middle of a slow pixel. */
public final class Cancellation {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    /** Throws {@link CancellationException} once a stop has been requested. */
    public void check() {
        if (requested) {
            throw new CancellationException("the run was cancelled");
        }
    }
}
