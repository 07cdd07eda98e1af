package org.campo.coverage.internal.method;

/** Adds up t_dis and t_int over the pixels that one thread solves, and keeps their largest working set. */
public final class CostMeter {
    private long mark;
    private long setUpNanos;
    private long evaluationNanos;
    private long memoryBytes;

    /** Starts the clock. Time since the last lap is not counted. */
    public void start() {
        mark = System.nanoTime();
    }

    /** Counts the time since the last lap as t_dis. */
    public void lapSetUp() {
        setUpNanos += lap();
    }

    /** Counts the time since the last lap as t_int. */
    public void lapEvaluation() {
        evaluationNanos += lap();
    }

    /** Notes the bytes of the arrays that a method holds for one pixel. */
    public void hold(long bytes) {
        memoryBytes = Math.max(memoryBytes, bytes);
    }

    private long lap() {
        long started = mark;
        mark = System.nanoTime();
        return mark - started;
    }

    public long setUpNanos() {
        return setUpNanos;
    }

    public long evaluationNanos() {
        return evaluationNanos;
    }

    public long memoryBytes() {
        return memoryBytes;
    }

    public void reset() {
        setUpNanos = 0;
        evaluationNanos = 0;
        memoryBytes = 0;
    }
}
