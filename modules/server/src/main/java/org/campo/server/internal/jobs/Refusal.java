package org.campo.server.internal.jobs;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import org.campo.site.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request that is not carried out, with its HTTP status. The message is meant for users. */
public final class Refusal extends RuntimeException {
    private static final Logger LOG = LoggerFactory.getLogger(Refusal.class);

    private final int status;
    private final String allow;

    public Refusal(int status, String message) {
        this(status, message, "");
    }

    private Refusal(int status, String message, String allow) {
        super(message);
        this.status = status;
        this.allow = allow;
    }

    /** A 405. Whatever takes GET takes HEAD too. */
    public static Refusal wrongMethod(String path, List<String> methods) {
        return new Refusal(
                405,
                path + " takes " + String.join(" or ", methods),
                String.join(", ", methods).replace("GET", "GET, HEAD"));
    }

    /** For a 405, the value of its header Allow. */
    public String allow() {
        return allow;
    }

    public int status() {
        return status;
    }

    /** Says what went wrong as the command line would. */
    public static Refusal explain(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if ((failure instanceof CompletionException || failure instanceof ExecutionException)
                && failure.getCause() != null) {
            return explain(failure.getCause());
        }
        if (failure instanceof InputException) {
            return new Refusal(400, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            return new Refusal(413, "the job needs more memory than the server has");
        }
        if (failure instanceof RejectedExecutionException) {
            return new Refusal(503, "the server is busy; try again");
        }
        LOG.error("A fault of the server's own", failure);
        return new Refusal(
                500,
                failure instanceof UncheckedIOException io
                        ? String.valueOf(Objects.requireNonNull(io.getCause()).getMessage())
                        : "the server failed; its log has the cause");
    }
}
