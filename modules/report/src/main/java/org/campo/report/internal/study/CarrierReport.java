package org.campo.report.internal.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import org.campo.coverage.Server;
import org.campo.coverage.internal.carriers.Limit;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.studies.internal.CarrierStudy;

/** The part of a pixel's report that says which criterion fails on which carrier. */
final class CarrierReport {
    private final List<CarrierStudy> carriers;

    /** There must be at least one. */
    CarrierReport(List<CarrierStudy> carriers) {
        this.carriers = carriers;
    }

    private Limit best() {
        return carriers.stream()
                .filter(CarrierStudy::best)
                .findFirst()
                .orElseThrow()
                .limit();
    }

    /** Such as "806 MHz, limited by interference". */
    String bestInWords() {
        return best().carrier().name() + ", limited by " + best().cause().key();
    }

    /** A line for each carrier of a pixel that is not covered. */
    List<String> failures() {
        return carriers.stream()
                .map(carrier -> {
                    String failing = carrier.checks().stream()
                            .filter(CarrierStudy.Check::fails)
                            .map(check -> check.criterion().key())
                            .collect(Collectors.joining(" and "));
                    return "on " + carrier.limit().carrier().name() + ": "
                            + (failing.isEmpty() ? "the criteria together, though none does alone" : failing);
                })
                .toList();
    }

    void addTo(ObjectNode json) {
        json.put("best_carrier", best().carrier().name())
                .put("limited_by", best().cause().key());
        json.set("carriers", byCarrier().toJson());
        json.set("criteria", byCriterion().toJson());
    }

    String toText() {
        return "\nEach carrier alone\n" + byCarrier().toText() + "\nEach criterion alone\n"
                + byCriterion().toText();
    }

    void write(Outputs outputs, String prefix) {
        outputs.table(prefix + "carriers", byCarrier());
        outputs.table(prefix + "criteria", byCriterion());
    }

    private ResultTable byCarrier() {
        ResultTable table = new ResultTable("carrier", "cell", "rsrp_dbm", "sinr_db", "probability", "limited_by");
        for (CarrierStudy carrier : carriers) {
            Limit limit = carrier.limit();
            Server server = limit.server();
            table.add(
                    limit.carrier().name(),
                    server.cell(),
                    rounded(server.powerDbm(), 1e2),
                    rounded(server.ratioDb(), 1e2),
                    rounded(carrier.probability(), 1e4),
                    limit.cause().key());
        }
        return table;
    }

    private ResultTable byCriterion() {
        ResultTable table = new ResultTable("carrier", "criterion", "margin_db", "probability", "verdict");
        carriers.forEach(carrier -> carrier.checks()
                .forEach(check -> table.add(
                        carrier.limit().carrier().name(),
                        check.criterion().key(),
                        rounded(check.marginDb(), 1e2),
                        rounded(check.probability(), 1e4),
                        check.fails() ? "fails" : "holds")));
        return table;
    }

    private static double rounded(double number, double stepsInOne) {
        return Math.rint(number * stepsInOne) / stepsInOne;
    }
}
