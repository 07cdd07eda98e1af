package org.campo.engine.internal.layer;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.campo.coverage.Server;
import org.campo.coverage.internal.carriers.Limit;
import org.campo.site.Scenario;

/** Every layer that a map can have. To add one, declare it in {@link #FURTHER}. */
public final class Layers {
    private static final double[] RATES_MBPS = {1, 2, 5, 10, 20, 35, 50, 100, 200};

    public static final Layer PROBABILITY = Layer.numbers(
                    "probability",
                    "Probability",
                    "",
                    6,
                    solved -> solved.estimate().probability())
            .colouredBy("probability", Palette::probability);
    public static final Layer ERROR = Layer.numbers(
            "error", "Numerical error", "", 6, solved -> solved.estimate().error(), 0.00001, 0.0001, 0.001, 0.01);
    /** Coloured by the probability, so that a map can be shown for another required probability than its own. */
    public static final Layer COVERED = Layer.numbers(
                    "covered",
                    "Verdict",
                    "",
                    0,
                    solved ->
                            solved.estimate().probability() > solved.settings().probability() ? 1 : 0)
            .colouredBy("probability", Palette::verdict);

    public static final Layer BEST_SERVER = Layer.categories("best_server", "Best server", SolvedPixel::serverName)
            .explained("The strongest cell, at the median powers, of the carrier that most often serves.");
    public static final Layer BEST_POWER = Layer.numbers(
            "best_power_dbm", "Power", "dBm", 2, solved -> solved.ofServer(Server::powerDbm), steps(-120, 10));
    public static final Layer MEAN_RATIO = Layer.numbers(
            "mean_ratio_db", "Mean ratio", "dB", 2, solved -> solved.ofServer(Server::ratioDb), steps(-16, 4));

    public static final Layer RSRP = Layer.numbers(
                    "rsrp_dbm", "RSRP", "dBm", 2, solved -> solved.ofCarriers(CarrierFigures::rsrpDbm), steps(-130, 10))
            .explained("The highest RSRP of any carrier, at the median powers and after any entry loss.")
            .onlyIf(Layers::hasTechnology);
    public static final Layer SINR = Layer.numbers(
                    "sinr_db", "SINR", "dB", 2, solved -> solved.ofCarriers(CarrierFigures::sinrDb), steps(-10, 5))
            .explained("The highest SINR of any carrier, at the median powers.")
            .onlyIf(Layers::hasTechnology);
    public static final Layer BEST_CARRIER = Layer.discrete(
                    "best_carrier_mhz",
                    "Best carrier",
                    "MHz",
                    3,
                    solved -> solved.ofCarriers(CarrierFigures::frequencyMhz))
            .explained("The carrier that most often meets every criterion.")
            .onlyIf(Layers::hasTechnology);
    public static final Layer LIMITED_BY = Layer.causes(
                    "limited_by",
                    "Limited by",
                    SolvedPixel::limitName,
                    Stream.of(Limit.Cause.values()).map(Limit.Cause::key).toList())
            .explained("What most often keeps the best carrier from serving, and so what would mend a hole.")
            .onlyIf(Layers::hasTechnology);
    public static final Layer DOWNLINK = Layer.numbers(
                    "downlink_mbps",
                    "Downlink rate",
                    "Mbit/s",
                    2,
                    solved -> solved.server() == null ? 0 : solved.ofCarriers(CarrierFigures::downlinkMbps),
                    RATES_MBPS)
            .explained("The highest rate that one carrier gives with the required probability, whatever the uplink.")
            .onlyIf(scenario ->
                    "true".equals(String.valueOf(scenario.settingsUsed().get("coverage.rate_layer"))));

    /** Every map has these, and the released formats fix their order. */
    public static final List<Layer> BASIC = List.of(PROBABILITY, ERROR, COVERED, BEST_SERVER, BEST_POWER, MEAN_RATIO);

    /** Each comes after the released columns and bands, and has a picture of its own. */
    public static final List<Layer> FURTHER = List.of(RSRP, SINR, BEST_CARRIER, LIMITED_BY, DOWNLINK);

    public static final List<Layer> ALL =
            Stream.concat(BASIC.stream(), FURTHER.stream()).toList();

    private Layers() {}

    /** The eight edges of nine bands. */
    private static double[] steps(double first, double step) {
        return DoubleStream.iterate(first, edge -> edge + step).limit(8).toArray();
    }

    private static boolean hasTechnology(Scenario scenario) {
        return scenario.settingsUsed().containsKey("technology");
    }

    /** Whether these are the layers of an LTE or NR map. */
    public static boolean areOnCarriers(List<Layer> layers) {
        return layers.contains(BEST_CARRIER);
    }

    /** Those that a new run of this scenario computes. */
    public static List<Layer> of(Scenario scenario) {
        return ALL.stream().filter(layer -> layer.appliesTo().test(scenario)).toList();
    }

    /** The layers of a stored map. One that only a later version declares is left out. */
    public static List<Layer> named(List<String> names) {
        return ALL.stream().filter(layer -> names.contains(layer.name())).toList();
    }

    public static List<String> namesOf(List<Layer> layers) {
        return layers.stream().map(Layer::name).toList();
    }

    /** The layer whose numbers choose this one's colours. */
    public static Layer colouring(Layer layer) {
        return layer.colours().layer().equals(layer.name())
                ? layer
                : named(List.of(layer.colours().layer())).get(0);
    }
}
