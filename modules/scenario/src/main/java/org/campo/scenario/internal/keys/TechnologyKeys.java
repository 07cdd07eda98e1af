package org.campo.scenario.internal.keys;

import java.util.Optional;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.radio.internal.cellular.Technology;
import org.campo.radio.internal.cellular.UplinkBudget;

/** A scenario's {@code technology}, and the keys that only it allows. */
public final class TechnologyKeys {
    public static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup UPLINK_KEYS = new KeyGroup();

    public static final Key<Technology> TECHNOLOGY = KEYS.choice(
            "technology",
            Technology.class,
            "Powers are then RSRP, and the [criteria](lte-nr.md) those of the standard.");
    private static final Key<Section> RECEIVER =
            KEYS.section("receiver", () -> ReceiverKeys.KEYS, "With a `technology`: the [phone](lte-nr.md#receivers).");
    public static final Key<Section> CARRIER = KEYS.section(
            "carrier",
            () -> CarrierKeys.KEYS,
            "With a `technology`: the [channel of predictions](lte-nr.md#predictions).");
    private static final Key<Section> UPLINK =
            KEYS.section("uplink", () -> UPLINK_KEYS, "With a `technology`: the base station's receiver.");
    private static final Key<Double> NOISE_FIGURE_DB = UPLINK_KEYS
            .number("noise_figure_db", Range.from(0, 50), "Its noise figure.")
            .orAssume(5.0);
    private static final Key<Double> MARGIN_DB = UPLINK_KEYS
            .number("interference_margin_db", Range.from(0, 50), "How far other phones raise its noise.")
            .orAssume(3.0);

    private final Section scenario;
    private final Technology technology;

    private TechnologyKeys(Section scenario, Technology technology) {
        this.scenario = scenario;
        this.technology = technology;
        // The criteria may leave these unused, but a wrong value is still an error.
        UPLINK_KEYS.all().forEach(scenario.get(UPLINK)::find);
        CarrierKeys.KEYS.all().forEach(scenario.get(CARRIER)::find);
    }

    static Optional<TechnologyKeys> of(Section scenario) {
        if (!scenario.has(TECHNOLOGY)) {
            refuse(scenario, KEYS);
        }
        return scenario.find(TECHNOLOGY).map(technology -> new TechnologyKeys(scenario, technology));
    }

    /** For a scenario with no technology. */
    static void refuse(Section section, KeyGroup keys) {
        keys.all().stream().filter(section::has).findFirst().ifPresent(key -> {
            throw section.error(key, "needs technology: lte or nr");
        });
    }

    public Technology technology() {
        return technology;
    }

    public CarrierKeys carrier() {
        return new CarrierKeys(scenario.get(CARRIER), technology);
    }

    CriteriaKeys criteria() {
        return new CriteriaKeys(scenario.get(ServiceKeys.COVERAGE), technology);
    }

    ReceiverKeys receiver() {
        return new ReceiverKeys(scenario.get(RECEIVER));
    }

    UplinkBudget uplink() {
        Section station = scenario.get(UPLINK);
        return new UplinkBudget(receiver().powerDbm(), station.get(NOISE_FIGURE_DB), station.get(MARGIN_DB));
    }
}
