package org.campo.site.internal.network;

import java.util.Optional;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.PathLoss;
import org.campo.site.Position;
import org.campo.site.internal.land.LandCover;
import org.campo.site.internal.land.Shadows;

/**
 * All that lies between a network's antennas and its receivers.
 *
 * @param model for level ground
 * @param frequencyMhz of the carrier
 * @param receiverM over the ground
 * @param offsetDb added to the model's loss at 1 km
 * @param slopeDb and for each decade beyond
 * @param shadows of the terrain, if there is one
 * @param cover of the ground, if it is known
 */
record Propagation(
        PathLoss model,
        double frequencyMhz,
        double receiverM,
        double offsetDb,
        double slopeDb,
        Optional<Shadows> shadows,
        Optional<LandCover> cover) {
    LossCurve curveAt(double mastM) {
        return model.curve(frequencyMhz, mastM, receiverM).corrected(offsetDb, slopeDb);
    }

    double groundM(Position point) {
        return shadows.isEmpty() ? 0 : shadows.get().terrain().heightM(point);
    }

    double terrainLossDb(Shadows.Source source, Position point) {
        return shadows.isEmpty() ? 0 : shadows.get().lossDb(source, point);
    }

    LandCover.Kind coverAt(Position point) {
        return cover.isEmpty() ? LandCover.none() : cover.get().at(point);
    }
}
