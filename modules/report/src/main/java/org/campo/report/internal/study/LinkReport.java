package org.campo.report.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.campo.coverage.internal.math.Outage;
import org.campo.input.internal.Numbers;
import org.campo.radio.Interval;
import org.campo.radio.PropagationModel;
import org.campo.radio.internal.LinkBudget;
import org.campo.radio.internal.PathLoss;
import org.campo.report.internal.Json;
import org.campo.report.internal.ResultTable;
import org.campo.scenario.internal.keys.ModelKeys;

/** A link budget under each model of path loss and each law of fading. */
public final class LinkReport {
    private final ResultTable paths = new ResultTable("model", "path_loss_db", "received_dbm", "margin_db");
    private final ResultTable margins = new ResultTable("fading", "fade_margin_db");
    private final ResultTable outages = new ResultTable("model", "fading", "outage", "range_m");
    private final Map<String, Outage> laws = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final double sensitivityDbm;
    private final double reliability;

    /** {@code sensitivityDbm} is NaN if there is none, and with it no outage or range. */
    public LinkReport(double sigmaDb, OptionalDouble kFactor, double reliability, double sensitivityDbm) {
        this.sensitivityDbm = sensitivityDbm;
        this.reliability = reliability;
        laws.put("log-normal", new Outage(sigmaDb, OptionalDouble.empty()));
        laws.put("rayleigh", new Outage(0, OptionalDouble.of(0)));
        kFactor.ifPresent(any -> laws.put("rice", new Outage(0, kFactor)));
        laws.put("log-normal+rayleigh", new Outage(sigmaDb, OptionalDouble.of(0)));
        kFactor.ifPresent(any -> laws.put("log-normal+rice", new Outage(sigmaDb, kFactor)));
        laws.forEach((name, law) -> margins.add(name, law.marginDbFor(1 - reliability)));
    }

    /** Adds a mean power that is known already. */
    public void addReceived(double receivedDbm) {
        add("given", Double.NaN, receivedDbm, levelDbm -> Double.NaN);
    }

    /** Adds a model. {@code distanceM} is NaN if only the range is wanted. */
    public void addModel(PathLoss loss, LinkBudget link, double distanceM) {
        PropagationModel model = loss.model();
        String name = model.name();
        double lossDb = Double.isNaN(distanceM) ? Double.NaN : link.lossDb(loss, distanceM);
        add(name, lossDb, link.budgetDbm() - lossDb, levelDbm -> link.rangeM(loss, levelDbm));
        List<String> outside = new ArrayList<>();
        addIfOutside(outside, "the frequency", model.fittedFrequencyMhz(), "MHz", loss.frequencyMhz());
        addIfOutside(outside, "the mast", model.fittedMastM(), "m", link.mastM());
        addIfOutside(outside, "the receiver", model.fittedReceiverM(), "m", loss.receiverM());
        addIfOutside(outside, "the distance", model.fittedDistanceM(), "m", distanceM);
        addIfOutside(
                outside,
                "a range",
                model.fittedDistanceM(),
                "m",
                outages.where("model", name).column("range_m"));
        if (!outside.isEmpty()) {
            warnings.add(name + " is extrapolated: " + String.join("; ", outside));
        }
    }

    private static void addIfOutside(List<String> outside, String what, Interval span, String unit, double... values) {
        if (Arrays.stream(values).anyMatch(value -> !Double.isNaN(value) && !span.contains(value))) {
            outside.add(what + " is" + ModelKeys.outside(span, unit));
        }
    }

    private void add(String model, double lossDb, double receivedDbm, DoubleUnaryOperator rangeToLevel) {
        double marginDb = receivedDbm - sensitivityDbm;
        if (!Double.isNaN(receivedDbm)) {
            paths.add(model, lossDb, receivedDbm, marginDb);
        }
        if (!Double.isNaN(sensitivityDbm)) {
            laws.forEach((name, law) -> outages.add(
                    model,
                    name,
                    Double.isNaN(marginDb) ? Double.NaN : law.at(marginDb),
                    rangeToLevel.applyAsDouble(sensitivityDbm + law.marginDbFor(1 - reliability))));
        }
    }

    public List<String> warnings() {
        return warnings;
    }

    public String toJson() {
        ObjectNode root = Json.object().put("reliability", reliability);
        root.set("paths", paths.toJson());
        root.set("fade_margins", margins.toJson());
        root.set("outages", outages.toJson());
        warnings.forEach(root.putArray("warnings")::add);
        return Json.text(root);
    }

    public String toText() {
        String wanted = "a reliability of " + Numbers.plain(reliability) + " at the edge\n";
        return (paths.column("margin_db").length == 0 ? "" : "Mean power\n" + paths.toText() + "\n")
                + "Fade margin for " + wanted + margins.toText()
                + (outages.column("outage").length == 0
                        ? ""
                        : "\nOutage at the distance, and range for " + wanted + outages.toText());
    }
}
