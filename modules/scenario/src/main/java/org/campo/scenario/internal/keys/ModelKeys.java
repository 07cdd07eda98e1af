package org.campo.scenario.internal.keys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.stream.Collectors;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.ValueType;
import org.campo.outdoor.internal.cells.Transmitter;
import org.campo.radio.Interval;
import org.campo.radio.Parameter;
import org.campo.radio.PropagationModel;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.Models;
import org.campo.radio.internal.PathLoss;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;

/** Reads {@code network.propagation}, whose keys come from the models' own parameters. */
public final class ModelKeys {
    private static final KeyGroup CORRECTIONS = new KeyGroup();

    private static final Key<Double> OFFSET_DB = CORRECTIONS
            .number("offset_db", Range.CORRECTION_DB, "Added to any model's loss at 1 km.")
            .orElse(0.0);
    private static final Key<Double> SLOPE_DB = CORRECTIONS
            .number("slope_db", Range.CORRECTION_DB, "Added to any model's loss for each decade beyond 1 km.")
            .orElse(0.0);

    private final Section keys;
    private final String place;
    private final PathLoss loss;

    /** Reads the model and its parameters. */
    ModelKeys(Section network, Key<Section> propagation, double frequencyMhz, double receiverM) {
        keys = network.get(propagation);
        place = network.placeOf(propagation);
        Key<String> modelKey = modelKey(new KeyGroup());
        PropagationModel model =
                named(keys.getOrAssume(modelKey, Models.usualAt(frequencyMhz).name()));
        List<String> own = model.parameters().stream().map(Parameter::name).toList();
        keys.warnOfUnused(parameterKeys().own().stream()
                .filter(key -> !own.contains(key.name()))
                .toList());
        Map<String, Object> values = new HashMap<>();
        for (Parameter<?> parameter : model.parameters()) {
            Key<?> key = keyOf(parameter);
            if (keys.has(key) || key.usual().isPresent()) {
                values.put(key.name(), keys.get(key));
            }
        }
        if (!Models.isBuiltIn(model)) {
            keys.notes().used(keys.nameOf(modelKey) + "_sha256", ModelDigest.of(model));
        }
        loss = pathLoss(model, values, frequencyMhz, receiverM, place);
    }

    static KeyGroup keys() {
        KeyGroup model = new KeyGroup();
        modelKey(model);
        return new KeyGroup(model, parameterKeys(), CORRECTIONS);
    }

    private static Key<String> modelKey(KeyGroup group) {
        return group.choice("model", names(), "The model of the median path loss.")
                .byDefault("`hata` up to 1500 MHz, else `cost231`");
    }

    private static KeyGroup parameterKeys() {
        Map<Parameter<?>, List<String>> users = new LinkedHashMap<>();
        for (PropagationModel model : known().values()) {
            model.parameters()
                    .forEach(one ->
                            users.computeIfAbsent(one, any -> new ArrayList<>()).add(model.name()));
        }
        KeyGroup all = new KeyGroup();
        users.forEach(
                (one, names) -> declare(all, one, one.description() + " For `" + String.join("` and `", names) + "`."));
        return all;
    }

    /** The key for a parameter, whose type also reads a flag's value. */
    public static <T> Key<T> keyOf(Parameter<T> parameter) {
        return declare(new KeyGroup(), parameter, parameter.description());
    }

    @SuppressWarnings("unchecked") // T is Double where its class is.
    private static <T> Key<T> declare(KeyGroup group, Parameter<T> parameter, String meaning) {
        ValueType<T> type = parameter.type() == Double.class
                ? (ValueType<T>) new ValueType.Numeric(
                        Range.from(parameter.range().least(), parameter.range().most()))
                : new ValueType.Choice<>(List.of(parameter.type().getEnumConstants()));
        Key<T> key = group.of(parameter.name(), type, meaning);
        return parameter.defaultValue().map(key::orAssume).orElse(key);
    }

    private static Map<String, PropagationModel> known() {
        try {
            return Models.known();
        } catch (ServiceConfigurationError e) {
            throw new InputException("the class path", String.valueOf(e.getMessage()), e);
        }
    }

    public static List<String> names() {
        return List.copyOf(known().keySet());
    }

    /** Takes one of {@link #names}. */
    public static PropagationModel named(String name) {
        return Objects.requireNonNull(known().get(name));
    }

    /** Its faults are bad input at {@code place}. */
    public static PathLoss pathLoss(
            PropagationModel model, Map<String, Object> values, double frequencyMhz, double receiverM, String place) {
        return new PathLoss(
                model, Map.copyOf(values), frequencyMhz, receiverM, (text, e) -> new InputException(place, text, e));
    }

    boolean refusesReceiverOnGround() {
        return loss.receiverM() == 0 && !loss.model().fittedReceiverM().contains(0);
    }

    PathLoss pathLoss() {
        return loss;
    }

    double offsetDb() {
        return keys.get(OFFSET_DB);
    }

    double slopeDb() {
        return keys.get(SLOPE_DB);
    }

    /** For the models of a network's carriers: notes which were taken, and warns once for each that is extrapolated. */
    static void review(List<ModelKeys> carriers, List<Transmitter> cells, Raster raster, double unitM) {
        Map<String, List<ModelKeys>> byName = carriers.stream()
                .collect(
                        Collectors.groupingBy(one -> one.loss.model().name(), LinkedHashMap::new, Collectors.toList()));
        if (byName.size() > 1) {
            carriers.get(0).keys.assume(modelKey(new KeyGroup()), "hata up to 1500 MHz, else cost231");
        }
        for (List<ModelKeys> alike : byName.values()) {
            List<Double> frequenciesMhz =
                    alike.stream().map(one -> one.loss.frequencyMhz()).toList();
            List<Transmitter> own = cells.stream()
                    .filter(cell -> frequenciesMhz.stream().anyMatch(cell::isOn))
                    .toList();
            String subject = byName.size() > 1 ? alike.get(0).loss.model().name() : "the path loss";
            alike.get(0).warnOfExtrapolation(subject, frequenciesMhz, own, raster, unitM);
        }
    }

    /** Warns of each way in which a network leaves the model's ranges, with its count. */
    private void warnOfExtrapolation(
            String subject, List<Double> frequenciesMhz, List<Transmitter> cells, Raster raster, double unitM) {
        PropagationModel model = loss.model();
        List<String> found = new ArrayList<>();
        List<String> beyond = frequenciesMhz.stream()
                .filter(mhz -> !model.fittedFrequencyMhz().contains(mhz))
                .map(Numbers::plain)
                .toList();
        if (!beyond.isEmpty()) {
            found.add(String.join(", ", beyond)
                    + (beyond.size() == 1 ? " MHz is" : " MHz are")
                    + outside(model.fittedFrequencyMhz(), "MHz"));
        }
        if (!model.fittedReceiverM().contains(loss.receiverM())) {
            found.add("the receiver is" + outside(model.fittedReceiverM(), "m"));
        }
        long masts = cells.stream()
                .filter(cell -> !model.fittedMastM().contains(cell.heightM()))
                .count();
        if (masts > 0) {
            found.add(Numbers.count(masts) + " of " + Numbers.count(cells.size(), "antenna") + " stand"
                    + outside(model.fittedMastM(), "m"));
        }
        Interval distanceM = model.fittedDistanceM();
        long links = (long) raster.columns() * raster.rows() * cells.size();
        long fitted = cells.stream()
                .mapToLong(cell -> pixelsWithin(distanceM.most() / unitM, cell.position(), raster)
                        - pixelsWithin(distanceM.least() / unitM, cell.position(), raster))
                .sum();
        if (fitted < links) {
            found.add(Numbers.count(links - fitted) + " of " + Numbers.count(links, "path") + " are"
                    + outside(distanceM, "m"));
        }
        if (!found.isEmpty()) {
            boolean floored = loss.overLevelGround(cells.get(0).heightM()) instanceof LossCurve curve
                    && curve.isNeverUnderFreeSpace(loss.frequencyMhz());
            String how = floored ? ", never below free space: " : ": ";
            keys.notes().warn(place, subject + " is extrapolated" + how + String.join("; ", found));
        }
    }

    /** Ends a sentence such as "the mast is". */
    public static String outside(Interval range, String unit) {
        String ends = Double.isInfinite(range.least())
                ? " over " + Numbers.plain(range.most())
                : Double.isInfinite(range.most())
                        ? " under " + Numbers.plain(range.least())
                        : " outside " + Numbers.plain(range.least()) + "-" + Numbers.plain(range.most());
        return ends + " " + unit;
    }

    private static long pixelsWithin(double radius, Position centre, Raster raster) {
        double column = (centre.x() - raster.west()) / raster.pixelWidth() - 0.5;
        long pixels = 0;
        for (int row = 0; row < raster.rows(); row++) {
            double dy = raster.north() - (row + 0.5) * raster.pixelHeight() - centre.y();
            if (Math.abs(dy) < radius) {
                double reach = Math.sqrt(radius * radius - dy * dy) / raster.pixelWidth();
                double first = Math.max(0, Math.ceil(column - reach));
                double last = Math.min(raster.columns() - 1, Math.floor(column + reach));
                pixels += (long) Math.max(0, last - first + 1);
            }
        }
        return pixels;
    }
}
