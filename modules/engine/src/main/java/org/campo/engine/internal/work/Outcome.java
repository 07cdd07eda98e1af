package org.campo.engine.internal.work;

import org.campo.coverage.Estimate;
import org.campo.coverage.Server;
import org.campo.coverage.Settings;
import org.campo.engine.Status;
import org.jspecify.annotations.Nullable;

/** What became of a pixel. This is what the store holds; its place and its verdict follow from the scenario. */
public sealed interface Outcome {
    /** {@code server} is null if no cell is heard. */
    record Solved(Estimate estimate, @Nullable Server server) implements Outcome {}

    /** It could not be computed. */
    record Failed(String reason) implements Outcome {}

    default Status status() {
        if (this instanceof Solved solved) {
            return solved.server() == null ? Status.NO_SIGNAL : Status.OK;
        }
        return Status.FAILED;
    }

    default boolean isCovered(Settings settings) {
        return this instanceof Solved solved && solved.estimate().probability() > settings.probability();
    }
}
