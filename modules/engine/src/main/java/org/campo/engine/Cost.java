package org.campo.engine;

import java.time.Duration;

/**
 * What some pixels cost their method. Making the pixels and storing them is not part of it.
 *
 * @param discretisation t_dis, summed over the pixels: the grid's first stage, or another method's set-up
 * @param integration t_int, summed: the grid's other three stages, or another method's evaluation
 * @param memoryBytes the largest working set that one pixel's method held
 */
public record Cost(Duration discretisation, Duration integration, long memoryBytes) {
    static final Cost NONE = new Cost(Duration.ZERO, Duration.ZERO, 0);

    /** t_tot. */
    public Duration total() {
        return discretisation.plus(integration);
    }

    Cost plus(Cost other) {
        return new Cost(
                discretisation.plus(other.discretisation),
                integration.plus(other.integration),
                Math.max(memoryBytes, other.memoryBytes));
    }
}
