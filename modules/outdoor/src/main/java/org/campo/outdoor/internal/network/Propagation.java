package org.campo.outdoor.internal.network;

import java.util.Optional;
import org.campo.coverage.internal.math.Decibels;
import org.campo.geo.internal.land.LandCover;
import org.campo.geo.internal.land.Terrain;
import org.campo.radio.PropagationModel.DistanceLoss;
import org.campo.radio.PropagationModel.ProfileLoss;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.PathLoss;
import org.campo.radio.internal.Sightline;
import org.campo.site.Position;

/**
 * All that lies between a network's antennas and its receivers.
 *
 * @param model with the frequency and the receivers' height
 * @param offsetDb added to the model's loss at 1 km
 * @param slopeDb and for each decade beyond
 * @param terrain if there is one
 * @param terrainLoss what that adds to a model that needs only a distance
 * @param cover of the ground, if it is known
 */
public record Propagation(
        PathLoss model,
        double offsetDb,
        double slopeDb,
        Optional<Terrain> terrain,
        Optional<TerrainLoss> terrainLoss,
        Optional<LandCover> cover) {
    /** The loss from the antennas at one height of a mast, but for the land cover's. */
    interface SourceLoss {
        /** {@code line} is aimed at the point, and {@code logGroundM} is {@link #logMetres} of its ground distance. */
        double lossDb(Position point, Sightline line, double logGroundM);
    }

    SourceLoss lossFrom(TerrainLoss.Source source) {
        if (model.needsProfile() && terrain.isPresent()) {
            ProfileLoss loss = model.overProfiles(source.heightM());
            return (point, line, logGroundM) ->
                    loss.lossDb(source.profileTo(point, terrain.get())) + correctionDb(logGroundM);
        }
        LossCurve curve = curveAt(source.heightM()).orElse(null);
        if (curve != null) {
            return (point, line, logGroundM) ->
                    curve.atLogsDb(logGroundM, logMetres(line.slantM())) + terrainLossDb(source, point);
        }
        DistanceLoss loss = model.overLevelGround(source.heightM());
        return (point, line, logGroundM) -> loss.lossDb(Math.max(line.groundM(), 1), Math.max(line.slantM(), 1))
                + correctionDb(logGroundM)
                + terrainLossDb(source, point);
    }

    /** The corrected loss over level ground, if the model's is made of straight lines. */
    Optional<LossCurve> curveAt(double mastM) {
        return !model.needsProfile() && model.overLevelGround(mastM) instanceof LossCurve curve
                ? Optional.of(curve.corrected(offsetDb, slopeDb))
                : Optional.empty();
    }

    static double logMetres(double metres) {
        return metres > 1 ? Decibels.of(metres) * 0.1 : 0;
    }

    private double correctionDb(double logGroundM) {
        return offsetDb + slopeDb * (logGroundM - 3);
    }

    double groundM(Position point) {
        return terrain.isEmpty() ? 0 : terrain.get().heightM(point);
    }

    private double terrainLossDb(TerrainLoss.Source source, Position point) {
        return terrainLoss.isEmpty() ? 0 : terrainLoss.get().lossDb(source, point);
    }

    LandCover.Kind coverAt(Position point) {
        return cover.isEmpty() ? LandCover.NONE : cover.get().at(point);
    }
}
