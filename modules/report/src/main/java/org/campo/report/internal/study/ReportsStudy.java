package org.campo.report.internal.study;

import java.util.List;
import java.util.function.Consumer;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.engine.Cost;
import org.campo.input.internal.Numbers;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.campo.studies.internal.PixelStudy;

/** Puts each pixel of a small site through the reports' own procedure: their figures, and their table of costs. */
final class ReportsStudy {
    private static final int MOST_PIXELS = 8;

    private ReportsStudy() {}

    /** The reports take M = 500 and H = 501 for one cell, and M = 200 and H = 101 for two. */
    public static ResultTable write(Scenario scenario, Outputs outputs, Consumer<List<String>> warn) {
        Site site = scenario.site();
        if (site.size() > MOST_PIXELS) {
            throw new InputException(
                    scenario.place(),
                    "has " + Numbers.count(site.size(), "pixel") + "; this study takes up to " + MOST_PIXELS
                            + ", and campo pixel --out draws the same figures for any one");
        }
        ResultTable table = new ResultTable(
                "x",
                "y",
                "cells",
                "method",
                "intervals",
                "thresholds",
                "probability",
                "memory_bytes",
                "t_dis_s",
                "t_int_s",
                "t_tot_s",
                "t_curve_s");
        for (long index = 0; index < site.size(); index++) {
            boolean alone = site.pixel(index).size() == 1;
            int intervals = alone ? 500 : 200;
            int points = alone ? 501 : 101;
            Settings settings =
                    scenario.settings().withGrid(scenario.settings().grid().withIntervals(List.of(intervals)));
            for (Method method : List.of(Method.GRID, Method.AUTO)) {
                PixelStudy study = new PixelStudy(
                        Scenario.of(scenario.name(), site, settings.withMethod(method)), index, points, List.of());
                Cost cost = study.timing().median();
                table.add(
                        study.position().x(),
                        study.position().y(),
                        study.links().size(),
                        method.key(),
                        method == Method.GRID ? intervals : Double.NaN,
                        points,
                        study.timing().estimate().probability(),
                        cost.memoryBytes(),
                        cost.discretisation(),
                        cost.integration(),
                        cost.total(),
                        study.curve().time());
                if (method == Method.GRID) {
                    warn.accept(study.warnings());
                    new PixelReport(study).write(outputs, "pixel-" + (index + 1) + "-", intervals);
                }
            }
        }
        outputs.table("study-reports", table);
        return table;
    }
}
