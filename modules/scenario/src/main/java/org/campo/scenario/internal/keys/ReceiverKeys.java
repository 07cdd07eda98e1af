package org.campo.scenario.internal.keys;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.radio.internal.cellular.BuildingEntry;
import org.campo.radio.internal.cellular.EntryLoss;

/** A scenario's {@code receiver}: where the phone is, and what it can do. */
final class ReceiverKeys {
    static final KeyGroup KEYS = new KeyGroup("receiver");
    private static final Key<Environment> ENVIRONMENT =
            KEYS.choice("environment", Environment.class, "Where the phone is.").orAssume(Environment.OUTDOOR);
    private static final Key<BuildingEntry> BUILDING = KEYS.choice(
                    "building", BuildingEntry.class, "For `indoor`: the kind of building, by ITU-R P.2109.")
            .orAssume(BuildingEntry.TRADITIONAL);
    private static final Key<Double> ENTRY_LOSS_DB = KEYS.number(
                    "entry_loss_db", Range.from(0, 100), "The median loss into the car or building, on every carrier.")
            .byDefault("the environment's");
    private static final Key<Double> ENTRY_SIGMA_DB = KEYS.number(
                    "entry_sigma_db", Range.from(0, 20), "The standard deviation of that loss.")
            .byDefault("the environment's");
    private static final Key<Double> LAYERS = KEYS.number(
                    "layers", Range.whole(1, 8), "The MIMO layers of the downlink, which multiply its rate.")
            .orElse(1.0);
    private static final Key<Double> POWER_DBM = KEYS.number(
                    "power_dbm", Range.from(-40, 60), "The phone's power in the uplink. Power class 2 has 26.")
            .orAssume(23.0);

    private final Section keys;
    private final Environment environment;
    private final Optional<BuildingEntry> building;
    private final Optional<Double> lossDb;
    private final Optional<Double> sigmaDb;

    private enum Environment {
        OUTDOOR,
        CAR,
        INDOOR
    }

    ReceiverKeys(Section keys) {
        this.keys = keys;
        environment = keys.get(ENVIRONMENT);
        lossDb = keys.find(ENTRY_LOSS_DB);
        sigmaDb = keys.find(ENTRY_SIGMA_DB);
        keys.find(POWER_DBM);
        if (keys.find(BUILDING).isPresent() && environment != Environment.INDOOR) {
            throw keys.error(BUILDING, "needs receiver.environment: indoor");
        }
        if (environment == Environment.OUTDOOR && (lossDb.isPresent() || sigmaDb.isPresent())) {
            throw keys.error(
                    lossDb.isPresent() ? ENTRY_LOSS_DB : ENTRY_SIGMA_DB, "needs receiver.environment: car or indoor");
        }
        building = environment == Environment.INDOOR && (lossDb.isEmpty() || sigmaDb.isEmpty())
                ? Optional.of(keys.get(BUILDING))
                : Optional.empty();
    }

    EntryLoss entryLossAt(double frequencyMhz) {
        if (building.isPresent()
                && !(frequencyMhz >= BuildingEntry.LEAST_MHZ && frequencyMhz <= BuildingEntry.MOST_MHZ)) {
            throw keys.error(
                    ENVIRONMENT,
                    "is indoor, whose loss needs a frequency from 80 MHz to 100 GHz; "
                            + (Double.isNaN(frequencyMhz)
                                    ? "give the column carrier_mhz or the key carrier.frequency_mhz, or "
                                    : "")
                            + "state receiver.entry_loss_db and entry_sigma_db");
        }
        EntryLoss usual = building.map(kind -> kind.upperHalfAt(frequencyMhz))
                .orElse(environment == Environment.CAR ? EntryLoss.CAR : EntryLoss.NONE);
        return new EntryLoss(lossDb.orElse(usual.meanDb()), sigmaDb.orElse(usual.sigmaDb()));
    }

    /** Says what is taken for the entry loss on carriers from one frequency to another. */
    void noteEntryLoss(double lowestMhz, double highestMhz) {
        if (environment == Environment.OUTDOOR || (lossDb.isPresent() && sigmaDb.isPresent())) {
            return;
        }
        String values = Stream.of(entryLossAt(lowestMhz), entryLossAt(highestMhz))
                .map(loss -> String.format(Locale.ROOT, "%.1f dB (sigma %.1f)", loss.meanDb(), loss.sigmaDb()))
                .distinct()
                .collect(Collectors.joining(" to "));
        keys.notes()
                .filled(
                        "entry loss",
                        values
                                + (building.isPresent()
                                        ? ", a normal fit to P.2109's upper half"
                                        : ", after 3GPP TR 38.901"),
                        1,
                        1);
    }

    double layers() {
        return keys.get(LAYERS);
    }

    double powerDbm() {
        return keys.get(POWER_DBM);
    }
}
