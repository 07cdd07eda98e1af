package org.campo.server.internal.jobs;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Gives jobs their turns, with no need to know their sizes. Each gets a short first turn, in order. One that outlasts
 * it goes on in one of a few long slots, or is interrupted and waits for one. So a small job waits only for first
 * turns.
 */
final class Scheduler {
    private static final int FIRST_TURNS = 4;

    private final Predicate<String> work;
    private final int longSlots;
    private final Duration firstTurn;
    private final ScheduledExecutorService clock;
    private final Deque<String> fresh = new ArrayDeque<>();
    private final Deque<String> suspended = new ArrayDeque<>();
    private final Map<String, Turn> turns = new HashMap<>();
    private boolean closed;

    private enum Lane {
        FIRST,
        LONG,
        YIELDING,
        REMOVED
    }

    private final class Turn {
        private final CompletableFuture<Boolean> over = new CompletableFuture<>();
        private final Thread thread;
        private final Future<?> deadline;
        private Lane lane;

        Turn(String id, Lane lane) {
            this.lane = lane;
            deadline = clock.schedule(() -> onDeadline(this), firstTurn.toMillis(), TimeUnit.MILLISECONDS);
            thread = new Thread(() -> take(id, this), "campo-job-" + id);
            thread.setDaemon(true);
        }

        void stop(Lane why) {
            lane = why;
            thread.interrupt();
        }
    }

    /** {@code work} runs a job until it ends or its thread is interrupted, and returns whether it ended. */
    Scheduler(Predicate<String> work, int longSlots, Duration firstTurn, ScheduledExecutorService clock) {
        this.work = work;
        this.longSlots = longSlots;
        this.firstTurn = firstTurn;
        this.clock = clock;
    }

    synchronized void add(String id) {
        fresh.add(id);
        fill();
    }

    /** The result completes once the job is no longer running. */
    synchronized CompletableFuture<Boolean> remove(String id) {
        fresh.remove(id);
        suspended.remove(id);
        Turn turn = turns.get(id);
        if (turn == null) {
            return CompletableFuture.completedFuture(true);
        }
        turn.stop(Lane.REMOVED);
        fill();
        return turn.over;
    }

    /** Interrupts every job. The result completes once none is running. */
    synchronized CompletableFuture<Void> close() {
        closed = true;
        return CompletableFuture.allOf(
                List.copyOf(turns.keySet()).stream().map(this::remove).toArray(CompletableFuture<?>[]::new));
    }

    private void fill() {
        fill(suspended, Lane.LONG, longSlots);
        fill(fresh, Lane.FIRST, FIRST_TURNS);
    }

    private void fill(Deque<String> waiting, Lane lane, int slots) {
        while (!closed && !waiting.isEmpty() && countIn(lane) < slots) {
            Turn turn = new Turn(waiting.element(), lane);
            turns.put(waiting.remove(), turn);
            turn.thread.start();
        }
    }

    private long countIn(Lane lane) {
        return turns.values().stream().filter(turn -> turn.lane == lane).count();
    }

    private synchronized void onDeadline(Turn turn) {
        if (turn.lane == Lane.FIRST && countIn(Lane.LONG) < longSlots) {
            turn.lane = Lane.LONG;
        } else if (turn.lane == Lane.FIRST) {
            turn.stop(Lane.YIELDING);
        }
        fill();
    }

    private void take(String id, Turn turn) {
        boolean ended = true;
        try {
            ended = work.test(id);
        } finally {
            leave(id, turn, ended);
        }
    }

    private synchronized void leave(String id, Turn turn, boolean ended) {
        turn.deadline.cancel(false);
        turns.remove(id);
        if (!ended && turn.lane == Lane.YIELDING) {
            suspended.add(id);
        }
        turn.lane = Lane.REMOVED;
        turn.over.complete(true);
        fill();
    }
}
