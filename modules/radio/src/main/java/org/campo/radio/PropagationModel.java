package org.campo.radio;

import java.util.List;

/**
 * A model of the median loss between two isotropic antennas outdoors. A model implements {@link ByDistance} or
 * {@link ByProfile}, in a public class with a public constructor of no arguments, for {@link java.util.ServiceLoader}.
 *
 * <p>Many threads use a model and its losses at once, and the same arguments must always give the same finite loss.
 */
public sealed interface PropagationModel {
    /** As {@code propagation.model} and {@code --model} give it: lower-case letters and digits, with hyphens. */
    String name();

    /** Each becomes a key under {@code network.propagation}. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** The frequencies that it was fitted on. It is still used outside any of its ranges, but with a warning. */
    default Interval fittedFrequencyMhz() {
        return Interval.ALL;
    }

    /** The masts' heights that it was fitted on. Terrain takes a mast's effective height no further outside them. */
    default Interval fittedMastM() {
        return Interval.ALL;
    }

    /** The receivers' heights that it was fitted on. If they leave out 0, a receiver on the ground is refused. */
    default Interval fittedReceiverM() {
        return Interval.ALL;
    }

    /** The distances along the ground that it was fitted on. */
    default Interval fittedDistanceM() {
        return Interval.ALL;
    }

    /**
     * Part of a run's fingerprint, as is the code of a user's model and of the classes nested in it. Change it whenever
     * other code or data changes the losses, so that old and new pixels are never mixed.
     */
    default int revision() {
        return 0;
    }

    /** A model for level ground. Where there is a terrain, Campo adds diffraction and the mast's effective height. */
    non-sealed interface ByDistance extends PropagationModel {
        /** Over a terrain this is called for each path, with the mast's effective height, so it should be quick. */
        DistanceLoss lossOf(Link link);

        /** Whether the loss holds that of smooth ground, as a fit to measurements does. Hills then add their excess. */
        default boolean includesSmoothGround() {
            return true;
        }
    }

    /** A model that reads the ground itself, so Campo adds no diffraction. With no terrain, the ground is level. */
    non-sealed interface ByProfile extends PropagationModel {
        /** Called once for each height of each mast. */
        ProfileLoss lossOf(Link link);
    }

    /** The loss of one link against distance. */
    @FunctionalInterface
    interface DistanceLoss {
        /** Takes the distances along the ground and straight between the antennas, which are both 1 m or more. */
        double lossDb(double groundM, double slantM);
    }

    /** The loss of one link over any ground. */
    @FunctionalInterface
    interface ProfileLoss {
        /** The whole loss, with that of free space. */
        double lossDb(TerrainProfile profile);
    }
}
