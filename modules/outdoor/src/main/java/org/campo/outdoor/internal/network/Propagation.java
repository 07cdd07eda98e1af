package org.campo.outdoor.internal.network;

import java.util.Optional;
import org.campo.geo.internal.land.LandCover;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.PathLoss;
import org.campo.site.Position;

/**
 * All that lies between a network's antennas and its receivers.
 *
 * @param model for level ground
 * @param frequencyMhz of the carrier
 * @param receiverM over the ground
 * @param offsetDb added to the model's loss at 1 km
 * @param slopeDb and for each decade beyond
 * @param terrainLoss if there is a terrain
 * @param cover of the ground, if it is known
 */
public record Propagation(
        PathLoss model,
        double frequencyMhz,
        double receiverM,
        double offsetDb,
        double slopeDb,
        Optional<TerrainLoss> terrainLoss,
        Optional<LandCover> cover) {
    LossCurve curveAt(double mastM) {
        return model.curve(frequencyMhz, mastM, receiverM).corrected(offsetDb, slopeDb);
    }

    double groundM(Position point) {
        return terrainLoss.isEmpty() ? 0 : terrainLoss.get().terrain().heightM(point);
    }

    double terrainLossDb(TerrainLoss.Source source, Position point) {
        return terrainLoss.isEmpty() ? 0 : terrainLoss.get().lossDb(source, point);
    }

    LandCover.Kind coverAt(Position point) {
        return cover.isEmpty() ? LandCover.none() : cover.get().at(point);
    }
}
