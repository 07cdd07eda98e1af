package org.campo.server.internal.http;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.campo.server.internal.jobs.Refusal;

/** A few threads for answers that have to wait or compute, so that the server's own never do. */
final class BlockingPool implements AutoCloseable {
    private static final int MOST_WAITING = 1000;
    private static final long MOST_SECONDS = 300;

    private final ThreadPoolExecutor threads;
    private final ScheduledExecutorService clock;

    BlockingPool(String name, int count, ScheduledExecutorService clock) {
        this.clock = clock;
        threads = new ThreadPoolExecutor(
                count, count, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(MOST_WAITING), task -> {
                    Thread thread = new Thread(task, "campo-" + name);
                    thread.setDaemon(true);
                    return thread;
                });
        threads.allowCoreThreadTimeOut(true);
    }

    <T> CompletionStage<T> run(Callable<T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        Future<?> task = threads.submit(() -> {
            try {
                answer.complete(work.call());
            } catch (Exception | Error e) {
                answer.completeExceptionally(e);
            }
        });
        Future<?> deadline = clock.schedule(
                () -> {
                    answer.completeExceptionally(new Refusal(503, "no answer was ready within " + MOST_SECONDS + " s"));
                    task.cancel(true);
                },
                MOST_SECONDS,
                TimeUnit.SECONDS);
        return answer.whenComplete((result, failure) -> deadline.cancel(false));
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
