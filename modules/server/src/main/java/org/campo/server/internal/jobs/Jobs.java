package org.campo.server.internal.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.campo.engine.Campo;
import org.campo.engine.Progress;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The server's jobs. Once accepted, one stays until it is deleted. Any thread may call, and may have to wait for the
 * disk.
 */
public final class Jobs implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);
    private static final Duration FIRST_TURN = Duration.ofSeconds(5);
    private static final long STOPPING_SECONDS = 30;

    /** A job that the server dies in so often, with nothing gained, may be the cause. */
    private static final int MOST_TRIES = 5;

    private final DataFolder data;
    private final JobStore store;
    private final Campo campo;
    private final Limits limits;
    private final ScheduledExecutorService clock;
    private final Scheduler scheduler;

    /** Those that have not ended. */
    private final Map<String, Job> live = new ConcurrentHashMap<>();

    /** Takes the folder, and goes on with the jobs that are in it. */
    public Jobs(Path folder, Campo campo, Limits limits, ScheduledExecutorService clock) {
        this.campo = campo;
        this.limits = limits;
        this.clock = clock;
        data = new DataFolder(folder);
        try {
            store = new JobStore(data.database());
            data.clearScratch();
        } catch (SQLException | IOException | RuntimeException e) {
            data.close();
            throw e instanceof InputException refusal
                    ? refusal
                    : new InputException(folder.toString(), "cannot be used for a server's data: " + e.getMessage(), e);
        }
        scheduler = new Scheduler(this::run, limits.longJobs(), FIRST_TURN, clock);
        store.unfinished().forEach(this::enqueue);
    }

    public DataFolder data() {
        return data;
    }

    public Limits limits() {
        return limits;
    }

    public long countIn(Job.State state) {
        return live.values().stream().filter(job -> job.state() == state).count();
    }

    public void refuseIfFull() {
        if (live.size() >= limits.queue()) {
            throw new Refusal(
                    429,
                    "the queue is full, with " + Numbers.count(limits.queue(), "job")
                            + " (limits.queue); try again later");
        }
    }

    /** Checks a job whose files are {@linkplain DataFolder#incoming incoming}, and stores it. */
    public Job submit(String id, Submission submission) throws IOException {
        Job job;
        try {
            submission.toStudy();
            Scenario scenario = submission.read(data.incoming(id), Map.of());
            limits.check(scenario);
            job = new Job(
                    id,
                    scenario.name(),
                    submission,
                    Instant.now().truncatedTo(ChronoUnit.MILLIS),
                    Job.State.QUEUED,
                    new Progress(0, scenario.site().size()),
                    scenario.warnings().stream()
                            .map(warning -> data.withoutPaths(id, warning))
                            .toList(),
                    "");
        } catch (InputException e) {
            throw new Refusal(400, data.withoutPaths(id, String.valueOf(e.getMessage())));
        }
        data.accept(id);
        try {
            admit(job);
        } catch (RuntimeException e) {
            data.remove(id);
            throw e;
        }
        return job;
    }

    private synchronized void admit(Job job) {
        refuseIfFull();
        store.add(job);
        enqueue(job);
    }

    private void enqueue(Job job) {
        live.put(job.id(), job);
        scheduler.add(job.id());
    }

    public Job get(String id) {
        return Optional.ofNullable(live.get(id))
                .or(() -> store.find(id))
                .orElseThrow(() -> new Refusal(404, "there is no run " + Words.quoted(id)));
    }

    /** From the newest down. */
    public List<Job> page(int offset, int limit) {
        Map<String, Job> before = Map.copyOf(live);
        return store.page(offset, limit).stream()
                .map(job -> job.state().hasEnded() ? job : before.getOrDefault(job.id(), job))
                .toList();
    }

    public long count() {
        return store.count();
    }

    /** Something about a job's scenario, which is read again for it. */
    public <T> T inspect(String id, Function<Scenario, T> question) {
        try {
            return question.apply(get(id).submission().read(data.inputs(id), Map.of()));
        } catch (InputException e) {
            throw new Refusal(400, data.withoutPaths(id, String.valueOf(e.getMessage())));
        }
    }

    /** A job that has ended stays as it is. */
    public Job cancel(String id) {
        stop(id, Job.State.CANCELLED, "");
        return get(id);
    }

    private void stop(String id, Job.State state, String why) {
        end(id, state, why);
        scheduler.remove(id).getNow(true);
    }

    public void delete(String id) {
        cancel(id);
        if (!scheduler
                .remove(id)
                .copy()
                .completeOnTimeout(false, STOPPING_SECONDS, TimeUnit.SECONDS)
                .join()) {
            throw new Refusal(409, "the run is cancelled, but has not stopped yet; delete it again later");
        }
        data.remove(id);
        store.remove(id);
    }

    public void deleteEndedBefore(Instant time) {
        store.endedBefore(time).forEach(job -> delete(job.id()));
    }

    private synchronized void end(String id, Job.State state, String why) {
        Job job = live.get(id);
        if (job != null) {
            store.end(job.in(state, data.withoutPaths(id, why)), Instant.now());
            live.remove(id);
        }
    }

    private boolean run(String id) {
        Job job = live.computeIfPresent(id, (any, queued) -> queued.in(Job.State.RUNNING, ""));
        if (job == null) {
            return true;
        }
        Future<?> deadline = clock.schedule(
                () -> stop(id, Job.State.FAILED, "it ran for longer than this server allows (limits.hours)"),
                limits.time().toMillis(),
                TimeUnit.MILLISECONDS);
        try {
            if (store.countTry(id) > MOST_TRIES) {
                throw new Refusal(
                        500,
                        "the server stopped " + MOST_TRIES + " times while this job ran, so it is not tried again");
            }
            new JobRunner(job, data, campo, limits, statusChangesOf(id)).carryOut();
            end(id, Job.State.DONE, "");
        } catch (RuntimeException | Error e) {
            if (Thread.interrupted() || !campo.isOpen()) {
                store.forgetTries(id);
                live.computeIfPresent(id, (any, running) -> running.in(Job.State.QUEUED, ""));
                return false;
            }
            end(id, Job.State.FAILED, String.valueOf(Refusal.explain(e).getMessage()));
        } finally {
            deadline.cancel(false);
        }
        return true;
    }

    private Consumer<UnaryOperator<Job>> statusChangesOf(String id) {
        AtomicLong first = new AtomicLong();
        AtomicBoolean gained = new AtomicBoolean();
        return change -> {
            Job job = live.computeIfPresent(id, (any, old) -> change.apply(old));
            long stored = job == null ? 0 : job.progress().stored();
            if (!first.compareAndSet(0, stored) && stored > first.get() && !gained.getAndSet(true)) {
                store.forgetTries(id);
            }
        };
    }

    /** Stops the jobs under way. The next server on this folder resumes them. */
    @Override
    public void close() {
        if (!scheduler
                .close()
                .thenApply(all -> true)
                .completeOnTimeout(false, STOPPING_SECONDS, TimeUnit.SECONDS)
                .join()) {
            LOG.warn("A job did not stop in time; it will be resumed");
        }
        try (data) {
            store.close();
        }
    }
}
