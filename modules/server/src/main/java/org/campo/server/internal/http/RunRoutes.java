package org.campo.server.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.util.ByteString;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.report.internal.Json;
import org.campo.server.internal.jobs.Job;
import org.campo.server.internal.jobs.Jobs;
import org.campo.server.internal.jobs.Refusal;

/** What can be done with runs. */
final class RunRoutes {
    private static final Duration TICK = Duration.ofMillis(300);
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);
    private static final SecureRandom IDS = new SecureRandom();

    private final Jobs jobs;
    private final ActorSystem<?> system;
    private final Semaphore uploads;

    RunRoutes(Jobs jobs, ActorSystem<?> system) {
        this.jobs = jobs;
        this.system = system;
        uploads = new Semaphore(jobs.limits().queue());
    }

    CompletionStage<HttpResponse> submit(RoutedRequest request, BlockingPool readers) {
        jobs.refuseIfFull();
        if (!uploads.tryAcquire()) {
            throw new Refusal(429, "as many uploads are under way as the queue holds (limits.queue); try again later");
        }
        String id = HexFormat.of().toHexDigits(IDS.nextLong());
        return CompletableFuture.completedStage(new Form(jobs.data().incoming(id), system))
                .thenCompose(form -> form.read(request.http(), jobs.limits().uploadBytes()))
                .thenCompose(submission -> readers.run(() -> jobs.submit(id, submission)))
                .whenComplete((job, failure) -> {
                    uploads.release();
                    jobs.data().discard(id);
                })
                .thenApply(job -> Responses.json(statusOf(job))
                        .withStatus(201)
                        .addHeader(Responses.header("Location", "/api/v1/runs/" + id)));
    }

    private ObjectNode statusOf(Job job) {
        return Responses.statusOf(job).set("files", Json.of(filesOf(job)));
    }

    private List<String> filesOf(Job job) {
        return job.state() == Job.State.DONE ? jobs.data().files(job.id()) : List.of();
    }

    HttpResponse list(RoutedRequest request) {
        int offset = request.number("offset", new Range(0, 1e9, false, true))
                .orElse(0.0)
                .intValue();
        int limit = request.number("limit", new Range(1, 500, false, true))
                .orElse(50.0)
                .intValue();
        return Responses.json(Json.object()
                .put("total", jobs.count())
                .set(
                        "runs",
                        Json.of(jobs.page(offset, limit).stream()
                                .map(this::statusOf)
                                .toList())));
    }

    HttpResponse status(RoutedRequest request) {
        return Responses.json(statusOf(jobs.get(request.id())));
    }

    /** The status at each change, up to the last. */
    HttpResponse events(RoutedRequest request, BlockingPool pool) {
        String id = jobs.get(request.id()).id();
        AtomicReference<Optional<Job>> sent = new AtomicReference<>(Optional.empty());
        Source<ByteString, ?> events = Source.tick(Duration.ZERO, TICK, id)
                .mapAsync(1, tick -> pool.run(() -> jobs.get(id)))
                .filter(job -> !sent.getAndSet(Optional.of(job)).equals(Optional.of(job)))
                .takeWhile(job -> !job.state().hasEnded(), true)
                .map(job -> "data: " + statusOf(job) + "\n\n")
                .recoverWithRetries(1, Refusal.class, Source::empty)
                .keepAlive(KEEP_ALIVE, () -> ":\n\n")
                .map(ByteString::fromString);
        return HttpResponse.create()
                .withEntity(HttpEntities.createChunked(MediaTypes.TEXT_EVENT_STREAM.toContentType(), events));
    }

    HttpResponse cancel(RoutedRequest request) {
        return Responses.json(statusOf(jobs.cancel(request.id())));
    }

    HttpResponse delete(RoutedRequest request) {
        jobs.delete(request.id());
        return HttpResponse.create().withStatus(204);
    }

    HttpResponse file(RoutedRequest request) {
        Job job = jobs.get(request.id());
        String name = request.part("name");
        if (!filesOf(job).contains(name)) {
            throw job.state() == Job.State.DONE
                    ? new Refusal(
                            404, "the run has no file " + Words.quoted(name) + "; " + Words.hint(name, filesOf(job)))
                    : new Refusal(409, "the run is " + Words.of(job.state()) + ", so it has no files");
        }
        return HttpResponse.create()
                .withEntity(HttpEntities.create(
                        Responses.typeOf(name), jobs.data().outputs(job.id()).resolve(name)))
                .addHeader(Responses.header("Content-Disposition", "attachment; filename=\"" + name + "\""));
    }
}
