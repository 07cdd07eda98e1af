package org.campo.cli;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.campo.input.internal.Range;
import org.campo.server.internal.ServerSettings;
import org.campo.server.internal.WebServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code campo serve}. */
@Command(
        name = "serve",
        description = "Runs scenarios that are sent over HTTP, and serves a page to explore their maps.",
        footer = {"%nExample:", "  campo serve --port 8080 --data campo-data"})
final class ServeCommand extends Subcommand implements Callable<Integer> {
    private static final long POLL_MILLIS = 500;

    @Option(names = "--port", paramLabel = "P", description = "The port; 0 takes any that is free (default: 8080).")
    private String port = "8080";

    @Option(
            names = "--host",
            paramLabel = "HOST",
            description = "The address to listen on (default: loopback). Any other needs a token in CAMPO_TOKEN.")
    private String host = "127.0.0.1";

    @Option(names = "--data", paramLabel = "DIR", description = "Where the runs are kept (default: campo-data).")
    private Path data = Path.of("campo-data");

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "Limits, retention, TLS and a base map, as in config/server.yaml.")
    private @Nullable Path file;

    @Mixin
    private WorkerOptions workers = new WorkerOptions();

    @Override
    public Integer call() throws InterruptedException {
        InetSocketAddress address =
                new InetSocketAddress(host, (int) flags().number("--port", port, new Range(0, 65_535, false, true)));
        if (address.isUnresolved()) {
            throw flags().error("--host", host, "an address of this machine");
        }
        ServerSettings settings = ServerSettings.read(
                address, Optional.ofNullable(file), Optional.ofNullable(System.getenv("CAMPO_TOKEN")));
        if (!address.getAddress().isLoopbackAddress() && settings.tls().isEmpty()) {
            warn(List.of("with no tls in the settings, the token and the maps travel as plain text"));
        }
        try (WebServer server = new WebServer(settings, data, workers.builder(flags()))) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            out().println("Campo is at " + server.address());
            out().flush();
            while (server.isAlive()) {
                Thread.sleep(POLL_MILLIS);
            }
        }
        err().println("The server has stopped. Its jobs are kept, and the same command resumes them.");
        return CommandLine.ExitCode.SOFTWARE;
    }
}
