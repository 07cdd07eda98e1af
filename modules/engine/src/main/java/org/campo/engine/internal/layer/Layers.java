package org.campo.engine.internal.layer;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.campo.coverage.Server;
import org.campo.site.Scenario;

/** Every layer that a map can have. To add one, declare it in {@link #FURTHER}. */
public final class Layers {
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

    public static final Layer BEST_SERVER = Layer.categories("best_server", "Best server", SolvedPixel::serverName);
    public static final Layer BEST_POWER = Layer.numbers(
            "best_power_dbm", "Power", "dBm", 2, solved -> solved.ofServer(Server::powerDbm), steps(-120, 10));
    public static final Layer MEAN_RATIO = Layer.numbers(
            "mean_ratio_db", "Mean ratio", "dB", 2, solved -> solved.ofServer(Server::ratioDb), steps(-16, 4));

    /** Every map has these, and the released formats fix their order. */
    public static final List<Layer> BASIC = List.of(PROBABILITY, ERROR, COVERED, BEST_SERVER, BEST_POWER, MEAN_RATIO);

    /** Each comes after the released columns and bands, and has a picture of its own. */
    public static final List<Layer> FURTHER = List.of();

    public static final List<Layer> ALL =
            Stream.concat(BASIC.stream(), FURTHER.stream()).toList();

    private Layers() {}

    /** The eight edges of nine bands. */
    private static double[] steps(double first, double step) {
        return DoubleStream.iterate(first, edge -> edge + step).limit(8).toArray();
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
