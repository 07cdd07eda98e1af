package org.campo.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.campo.engine.Campo;
import org.campo.engine.internal.cluster.NodeAddress;
import org.campo.engine.internal.cluster.NodeSettings;
import org.campo.engine.internal.cluster.Worker;
import org.campo.input.internal.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code campo worker}. */
@Command(
        name = "worker",
        description = "Computes for a run that was started with --listen, until it is stopped.",
        footer = {"%nExample:", "  campo worker --join 7355"})
final class WorkerCommand extends Subcommand implements Runnable {
    private static final long LEAVING_MILLIS = 5000;

    @Option(names = "--join", paramLabel = "[HOST:]PORT", required = true, description = "The coordinator.")
    private String join = "";

    @Option(
            names = "--listen",
            paramLabel = "[HOST:]PORT",
            description = "This worker's own address (default: any free port on loopback).")
    private @Nullable String listen;

    @Option(names = "--cluster", paramLabel = "FILE", description = "The cluster's settings and keys.")
    private @Nullable Path cluster;

    @Option(names = "--workers", paramLabel = "N", description = "Pixel actors (default: one for each processor).")
    private String workers = Integer.toString(Runtime.getRuntime().availableProcessors());

    @Override
    public void run() {
        InetSocketAddress coordinator = NodeAddress.parse(join, "--join");
        NodeSettings settings = new NodeSettings(
                NodeAddress.parse(Objects.requireNonNullElse(listen, "0"), "--listen"), Optional.ofNullable(cluster));
        Worker worker = new Worker(settings, coordinator, (int)
                flags().number("--workers", workers, new Range(1, Campo.MOST_WORKERS, false, true)));
        if (listen == null && !coordinator.getAddress().isLoopbackAddress()) {
            throw flags().error("the coordinator could not reach a worker on loopback;"
                    + " give this machine's address with --listen");
        }
        Thread working = Thread.currentThread();
        CountDownLatch left = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            working.interrupt();
            try {
                left.await(LEAVING_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        try {
            worker.work();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            left.countDown();
        }
    }
}
