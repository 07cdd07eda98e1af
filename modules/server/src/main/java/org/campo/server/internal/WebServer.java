package org.campo.server.internal;

import com.typesafe.config.ConfigFactory;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.ConnectionContext;
import org.apache.pekko.http.javadsl.Http;
import org.apache.pekko.http.javadsl.ServerBinding;
import org.apache.pekko.http.javadsl.ServerBuilder;
import org.campo.engine.Campo;
import org.campo.engine.internal.cluster.NodeAddress;
import org.campo.engine.internal.work.OwnSystem;
import org.campo.server.internal.http.Api;
import org.campo.server.internal.jobs.Job;
import org.campo.server.internal.jobs.Jobs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running server: an engine, its jobs, and HTTP in front of them. */
public final class WebServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
    private static final Duration SWEEP = Duration.ofMinutes(10);

    /** What has been started, the last first. */
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();

    private final Campo campo;
    private final ActorSystem<Void> system;
    private final Api api;
    private final URI address;

    /** Resumes the jobs in {@code data}, and listens. */
    public WebServer(ServerSettings settings, Path data, Campo.Builder engine) {
        try {
            ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(2);
            clock.setRemoveOnCancelPolicy(true);
            parts.push(clock::shutdownNow);
            PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
            campo = started(engine.meterRegistry(registry).build());
            Jobs jobs = started(new Jobs(data, campo, settings.limits(), clock));
            measure(jobs, registry);
            settings.keep().ifPresent(keep -> {
                Future<?> sweeps = clock.scheduleWithFixedDelay(
                        () -> sweep(jobs, keep),
                        0,
                        Collections.min(List.of(SWEEP, keep)).toMillis() + 1,
                        TimeUnit.MILLISECONDS);
                parts.push(() -> sweeps.cancel(false));
            });
            ActorSystem<Void> http =
                    OwnSystem.start("campo-http", ConfigFactory.parseResources(WebServer.class, "http.conf"));
            parts.push(() -> OwnSystem.stop(http));
            system = http;
            api = started(new Api(jobs, settings.access(), settings.baseMap(), registry::scrape, system, clock));
            address = listen(settings, api, system);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private <T extends AutoCloseable> T started(T part) {
        parts.push(part);
        return part;
    }

    private static void measure(Jobs jobs, MeterRegistry registry) {
        Gauge.builder("campo.queue.depth", () -> jobs.countIn(Job.State.QUEUED))
                .description("Jobs that wait")
                .register(registry);
        Gauge.builder("campo.jobs.running", () -> jobs.countIn(Job.State.RUNNING))
                .description("Jobs that run")
                .register(registry);
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new FileDescriptorMetrics())
                .forEach(meters -> meters.bindTo(registry));
    }

    private static void sweep(Jobs jobs, Duration keep) {
        try {
            jobs.deleteEndedBefore(Instant.now().minus(keep));
        } catch (RuntimeException e) {
            LOG.warn("Old runs could not be removed: {}", e.getMessage());
        }
    }

    private static URI listen(ServerSettings settings, Api api, ActorSystem<Void> system) {
        NodeAddress.checkFree(settings.address());
        ServerBuilder builder = Http.get(system)
                .newServerAt(
                        settings.address().getAddress().getHostAddress(),
                        settings.address().getPort());
        ServerBinding binding = settings.tls()
                .map(keys -> builder.enableHttps(ConnectionContext.httpsServer(keys)))
                .orElse(builder)
                .bind(api::answer)
                .toCompletableFuture()
                .join();
        return URI.create((settings.tls().isPresent() ? "https://" : "http://")
                + NodeAddress.inWords(new InetSocketAddress(
                        settings.address().getAddress(), binding.localAddress().getPort()))
                + "/");
    }

    public URI address() {
        return address;
    }

    public List<String> routes() {
        return api.routes();
    }

    /** False once it is closed, or a fatal error has stopped its actors. */
    public boolean isAlive() {
        return campo.isOpen()
                && !system.getWhenTerminated().toCompletableFuture().isDone();
    }

    @Override
    public synchronized void close() {
        while (!parts.isEmpty()) {
            try {
                parts.pop().close();
            } catch (Exception e) {
                LOG.warn("A part of the server did not close", e);
            }
        }
    }
}
