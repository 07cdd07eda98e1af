package org.campo.engine;

import java.util.Optional;
import org.campo.coverage.Server;
import org.campo.coverage.Settings;
import org.campo.engine.internal.work.Outcome;
import org.campo.site.Position;

/** One pixel of a {@link CoverageMap}. */
public final class PixelResult {
    private final Position position;
    private final Outcome outcome;
    private final boolean covered;

    PixelResult(Position position, Outcome outcome, Settings settings) {
        this.position = position;
        this.outcome = outcome;
        covered = outcome.isCovered(settings);
    }

    public Position position() {
        return position;
    }

    public Status status() {
        return outcome.status();
    }

    /** The chance that some link exceeds the threshold; NaN if the pixel failed. */
    public double probability() {
        return outcome instanceof Outcome.Solved solved ? solved.estimate().probability() : Double.NaN;
    }

    /** A bound on the probability's numerical error; NaN if the pixel failed. */
    public double error() {
        return outcome instanceof Outcome.Solved solved ? solved.estimate().error() : Double.NaN;
    }

    /** Whether the probability exceeds P_thr. It is false for a failed pixel too, so look at the status first. */
    public boolean covered() {
        return covered;
    }

    /** The best link with no fading, if the status is {@link Status#OK}. */
    public Optional<Server> bestServer() {
        return outcome instanceof Outcome.Solved solved ? Optional.ofNullable(solved.server()) : Optional.empty();
    }

    /** Why the pixel failed, if it did. */
    public Optional<String> failure() {
        return outcome instanceof Outcome.Failed failed ? Optional.of(failed.reason()) : Optional.empty();
    }
}
