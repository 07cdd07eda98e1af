package org.campo.server.internal.jobs;

/** A request that is not carried out, with its HTTP status. The message is meant for users. */
public final class Refusal extends RuntimeException {
    private final int status;

    public Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
