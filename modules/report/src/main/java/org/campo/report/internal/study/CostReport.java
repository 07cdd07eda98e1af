package org.campo.report.internal.study;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.input.internal.Numbers;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.Sheet;
import org.campo.studies.internal.CostStudy;
import org.campo.studies.internal.Timing;

/** A cost study's trials, as a table and as plots. */
final class CostReport {
    private static final String YES = "yes";
    private static final String NO = "no";

    private CostReport() {}

    /** Writes the two files, and returns the table. */
    public static ResultTable write(List<CostStudy.Trial> trials, String title, Outputs outputs) {
        ResultTable table = new ResultTable(
                "method",
                "cells",
                "intervals",
                "tolerance",
                "probability",
                "error",
                "t_dis_s",
                "t_int_s",
                "t_tot_s",
                "t_least_s",
                "t_most_s",
                "memory_bytes",
                "extrapolated");
        trials.forEach(trial -> add(table, trial));
        outputs.table("study-cost", table);

        Chart time = new Chart("Time against N", Axis.log("Cells"), Axis.log("t_tot (s)"));
        Chart memory = new Chart("Memory against N", Axis.log("Cells"), Axis.log("Bytes"));
        Chart grid = new Chart("The grid's error against M", Axis.log("Intervals an axis"), Axis.log("Error"));
        int cells = trials.stream().mapToInt(CostStudy.Trial::cells).max().orElseThrow();
        Chart tolerance =
                new Chart("Time against the tolerance, at N = " + cells, Axis.log("Tolerance"), Axis.log("t_tot (s)"));
        for (Method method : List.of(Method.MOMENTS, Method.TRANSFORM, Method.QMC)) {
            ResultTable own = table.where("method", method.key());
            ResultTable most = own.where("cells", cells);
            tolerance.line(method.key(), most.column("tolerance"), most.column("t_tot_s"));
            addMiddle(own, "tolerance", method.key() + ", ", time, memory);
        }
        ResultTable grids = table.where("method", Method.GRID.key());
        addMiddle(grids, "intervals", "grid, M = ", time, memory);
        Arrays.stream(grids.column("cells")).distinct().forEach(count -> {
            ResultTable own = grids.where("cells", (int) count);
            grid.line("N = " + (int) count, own.column("intervals"), own.column("error"));
        });
        outputs.picture(
                "study-cost",
                Sheet.of(
                        title,
                        "The median cost of one pixel on one core, after warm-up.",
                        List.of(time.draw(), memory.draw(), tolerance.draw(), grid.draw())));
        return table;
    }

    private static void add(ResultTable table, CostStudy.Trial trial) {
        Settings settings = trial.settings();
        Timing timing = trial.timing();
        boolean grid = settings.method() == Method.GRID;
        Function<Duration, Double> seconds = time -> time.toNanos() / 1e9 * trial.scale();
        table.add(
                settings.method().key(),
                trial.cells(),
                grid ? (double) settings.grid().intervals().get(0) : Double.NaN,
                grid ? Double.NaN : settings.tolerance(),
                trial.isExtrapolated() ? Double.NaN : timing.estimate().probability(),
                trial.isExtrapolated() ? Double.NaN : timing.estimate().error(),
                seconds.apply(timing.median().discretisation()),
                seconds.apply(timing.median().integration()),
                seconds.apply(timing.median().total()),
                seconds.apply(timing.least()),
                seconds.apply(timing.most()),
                timing.median().memoryBytes(),
                trial.isExtrapolated() ? YES : NO);
    }

    /** Plots one method against N, at the middle one of its values of M or the tolerance. */
    private static void addMiddle(ResultTable method, String setting, String label, Chart time, Chart memory) {
        double[] values = Arrays.stream(method.column(setting)).distinct().toArray();
        if (values.length > 0) {
            double middle = values[values.length / 2];
            ResultTable all = method.where(setting, middle);
            ResultTable measured = all.where("extrapolated", NO);
            time.line(label + Numbers.plain(middle), measured.column("cells"), measured.column("t_tot_s"));
            if (all.where("extrapolated", YES).column("cells").length > 0) {
                time.dashed("extrapolated", all.column("cells"), all.column("t_tot_s"));
            }
            memory.line(label + Numbers.plain(middle), all.column("cells"), all.column("memory_bytes"));
        }
    }
}
