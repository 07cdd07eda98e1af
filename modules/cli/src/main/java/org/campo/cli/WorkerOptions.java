package org.campo.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.campo.engine.Campo;
import org.campo.engine.internal.cluster.NodeAddress;
import org.campo.input.internal.Flags;
import org.campo.input.internal.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for who computes. */
final class WorkerOptions {
    @Option(names = "--workers", paramLabel = "N", description = "Pixel actors (default: one for each processor).")
    private @Nullable String workers;

    @Option(names = "--listen", paramLabel = "[HOST:]PORT", description = "Let campo worker processes join here.")
    private @Nullable String listen;

    @Option(names = "--cluster", paramLabel = "FILE", description = "The cluster's settings and keys.")
    private @Nullable Path cluster;

    Campo.Builder builder(Flags flags) {
        Campo.Builder builder = Campo.builder();
        if (workers != null) {
            builder.workers((int) flags.number(
                    "--workers", workers, new Range(listen == null ? 1 : 0, Campo.MOST_WORKERS, false, true)));
        }
        if (listen == null && cluster != null) {
            throw flags.error("--cluster is given without --listen");
        }
        return listen == null
                ? builder
                : builder.listen(NodeAddress.parse(listen, "--listen"), Optional.ofNullable(cluster));
    }
}
