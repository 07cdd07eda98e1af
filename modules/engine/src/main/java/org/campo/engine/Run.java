package org.campo.engine;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A scenario that is being computed. Any thread may use it. */
public final class Run {
    private final CompletableFuture<CoverageMap> result = new CompletableFuture<>();
    private final CompletableFuture<CancellationException> cancelled = new CompletableFuture<>();
    private volatile Progress progress;

    private final CoverageMap growing;

    Run(Progress progress, CoverageMap growing) {
        this.growing = growing;
        this.progress = progress;
    }

    public Progress progress() {
        return progress;
    }

    /** As {@link CoverageMap#layers}. */
    public List<String> layers() {
        return growing.layers();
    }

    /**
     * The pixels from a number on that are stored so far, in the site's order and up to the first that is not. With it,
     * a map can be shown as it fills in.
     *
     * @throws UncheckedIOException if the run has failed or been cancelled, or its map is closed
     */
    public Stream<PixelResult> storedFrom(long first) {
        return growing.storedFrom(first);
    }

    /**
     * Asks the run to stop, even in the middle of a pixel. It then ends with a {@link CancellationException}, unless it
     * had just finished. What was stored in its folder stays there, to be resumed.
     */
    public void cancel() {
        cancelled.complete(new CancellationException("the run was cancelled"));
    }

    /** Completes once the run's actors have stopped. The caller closes the map. */
    public CompletionStage<CoverageMap> result() {
        return result.minimalCompletionStage();
    }

    /**
     * Waits for the map, which the caller closes. An interrupt cancels the run, and stays set.
     *
     * @throws CancellationException if the run was cancelled
     * @throws UncheckedIOException if its store could not be written
     */
    public CoverageMap await() {
        try {
            return result.get();
        } catch (InterruptedException e) {
            cancel();
            Thread.currentThread().interrupt();
            return result.join();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e.getCause());
        }
    }

    void onCancel(Consumer<CancellationException> action) {
        CompletionStage<CancellationException> stage = cancelled;
        stage.thenAccept(action);
    }

    void report(Progress now) {
        progress = now;
    }

    void succeed(CoverageMap map) {
        result.complete(map);
    }

    void fail(Throwable cause) {
        result.completeExceptionally(cause);
    }
}
