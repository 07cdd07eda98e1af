package org.campo.studies.internal.measured;

import java.util.Map;
import java.util.Optional;
import org.campo.site.Position;

/**
 * One measured loss.
 *
 * @param place on the map, if it is known
 * @param distanceM from the transmitter
 * @param lossDb as measured; against a network, less the predicted one
 * @param beforeDb the same by the model before it is fitted; NaN if that says nothing
 * @param counts the walls of each material that the path crosses, or 1 for the class of ground that it ends on
 */
public record MeasuredLoss(
        Optional<Position> place, double distanceM, double lossDb, double beforeDb, Map<String, Double> counts) {
    double count(String name) {
        return counts.getOrDefault(name, 0.0);
    }

    double decades() {
        return Math.log10(distanceM);
    }
}
