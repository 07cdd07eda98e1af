package org.campo.radio.internal;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.campo.radio.Link;
import org.campo.radio.Parameter;
import org.campo.radio.PropagationModel;
import org.campo.radio.PropagationModel.DistanceLoss;
import org.campo.radio.PropagationModel.ProfileLoss;

/**
 * A model as a user chose it. Every call to a model goes through here, so that its faults are put down to it.
 *
 * @param model as it was found
 * @param values of its parameters by name; the others take their defaults
 * @param frequencyMhz of the carrier
 * @param receiverM over the ground
 * @param fault makes the exception for a model that throws or gives no finite loss, from a message and a cause
 */
public record PathLoss(
        PropagationModel model,
        Map<String, Object> values,
        double frequencyMhz,
        double receiverM,
        BiFunction<String, Throwable, RuntimeException> fault) {
    /** Enough for a model to find the horizon of a smooth earth. */
    private static final int LEVEL_STEPS = 100;

    private record MastLink(Map<String, Object> values, double frequencyMhz, double mastM, double receiverM)
            implements Link {
        @Override
        public <T> Optional<T> find(Parameter<T> parameter) {
            return Optional.ofNullable(parameter.type().cast(values.get(parameter.name())))
                    .or(parameter::defaultValue);
        }
    }

    public boolean needsProfile() {
        return model instanceof PropagationModel.ByProfile;
    }

    /** For a model of either kind. A {@link LossCurve} is handed on as it is, for the vector path. */
    public DistanceLoss overLevelGround(double mastM) {
        if (!(model instanceof PropagationModel.ByDistance byDistance)) {
            ProfileLoss loss = overProfiles(mastM);
            return (groundM, slantM) -> loss.lossDb(new EvenProfile(LEVEL_STEPS, groundM, point -> 0));
        }
        DistanceLoss loss = guarded(mastM, () -> byDistance.lossOf(linkFrom(mastM)));
        return loss instanceof LossCurve
                ? loss
                : (groundM, slantM) -> guarded(mastM, () -> finite(loss.lossDb(groundM, slantM), groundM));
    }

    /** Only if it {@link #needsProfile}. */
    public ProfileLoss overProfiles(double mastM) {
        ProfileLoss loss = guarded(mastM, () -> ((PropagationModel.ByProfile) model).lossOf(linkFrom(mastM)));
        return profile -> guarded(mastM, () -> finite(loss.lossDb(profile), profile.lengthM()));
    }

    private Link linkFrom(double mastM) {
        return new MastLink(values, frequencyMhz, mastM, receiverM);
    }

    private static double finite(double lossDb, double distanceM) {
        if (!Double.isFinite(lossDb)) {
            throw new ArithmeticException("its loss at " + Math.round(distanceM) + " m is " + lossDb);
        }
        return lossDb;
    }

    private <T> T guarded(double mastM, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | LinkageError e) {
            throw fault.apply(
                    "the model " + model.name() + " fails at " + frequencyMhz + " MHz from a mast of " + mastM + " m: "
                            + (e instanceof ArithmeticException ? e.getMessage() : e),
                    e);
        }
    }
}
