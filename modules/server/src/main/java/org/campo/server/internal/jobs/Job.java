package org.campo.server.internal.jobs;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.campo.engine.Progress;

/**
 * A job as it stands.
 *
 * @param id random, and safe as a file's name
 * @param name the scenario's
 * @param submission what was asked for
 * @param created when it was accepted
 * @param state as the API names it
 * @param progress of its map, or of a study's current one
 * @param warnings about its inputs and its pixels
 * @param error why it failed; otherwise empty
 */
public record Job(
        String id,
        String name,
        Submission submission,
        Instant created,
        State state,
        Progress progress,
        List<String> warnings,
        String error) {
    /** Where a job is in its life. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        public boolean hasEnded() {
            return this != QUEUED && this != RUNNING;
        }
    }

    Job in(State other, String why) {
        return new Job(id, name, submission, created, other, progress, warnings, why);
    }

    Job at(Progress now) {
        return new Job(id, name, submission, created, state, now, warnings, error);
    }

    Job warned(List<String> more) {
        return new Job(
                id,
                name,
                submission,
                created,
                state,
                progress,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
                error);
    }
}
