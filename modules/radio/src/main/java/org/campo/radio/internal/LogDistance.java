package org.campo.radio.internal;

import java.util.List;
import java.util.Optional;
import org.campo.radio.Interval;
import org.campo.radio.Link;
import org.campo.radio.Parameter;
import org.campo.radio.PropagationModel;

/** Loss that grows as in free space up to a reference distance, and with another exponent past it. */
public final class LogDistance implements PropagationModel.ByDistance {
    private static final Parameter<Double> EXPONENT = Parameter.number(
            "exponent", new Interval(1, 10), 3.5, "Past the reference, each decade adds ten times this many dB.");
    private static final Parameter<Double> REFERENCE_M = Parameter.number(
            "reference_m", new Interval(1, 100_000), 1, "The distance up to which the loss grows as in free space.");
    private static final Parameter<Double> REFERENCE_LOSS_DB = Parameter.optionalNumber(
            "reference_loss_db", new Interval(0, 300), "The loss at the reference, if not that of free space.");

    @Override
    public String name() {
        return "log-distance";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EXPONENT, REFERENCE_M, REFERENCE_LOSS_DB);
    }

    @Override
    public LossCurve lossOf(Link link) {
        return curve(link.frequencyMhz(), link.get(EXPONENT), link.get(REFERENCE_M), link.find(REFERENCE_LOSS_DB));
    }

    /** Distances are along the line of sight. */
    public static LossCurve curve(
            double frequencyMhz, double exponent, double referenceM, Optional<Double> referenceLossDb) {
        double logReferenceM = StrictMath.log10(referenceM);
        double atReferenceDb = referenceLossDb.orElse(FreeSpace.atOneMetreDb(frequencyMhz) + 20 * logReferenceM);
        return new LossCurve(
                new LossCurve.Line(atReferenceDb - 20 * logReferenceM, 0, 20),
                new LossCurve.Line(atReferenceDb - 10 * exponent * logReferenceM, 0, 10 * exponent),
                exponent >= 2);
    }
}
