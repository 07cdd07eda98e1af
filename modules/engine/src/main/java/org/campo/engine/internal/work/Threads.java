package org.campo.engine.internal.work;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Makes the threads that pixels are computed on, and waits for those and an actor system's to end. */
public final class Threads implements ThreadFactory {
    private static final AtomicInteger INSTANCES = new AtomicInteger();
    /** A thread that is stuck for good cannot be stopped. It is a daemon, and is left behind. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

    private final String name = "campo-" + INSTANCES.incrementAndGet();

    /** What the names of the threads start with. An actor system of this name names its own so too. */
    public String name() {
        return name;
    }

    @Override
    public Thread newThread(Runnable task) {
        Thread thread = new Thread(task, name + "-pixels");
        thread.setDaemon(true);
        return thread;
    }

    public void awaitEnd() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] all = new Thread[2 * root.activeCount()];
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        try {
            for (Thread thread : Arrays.copyOf(all, root.enumerate(all))) {
                if (thread.getName().startsWith(name + "-") && !thread.equals(Thread.currentThread())) {
                    TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
