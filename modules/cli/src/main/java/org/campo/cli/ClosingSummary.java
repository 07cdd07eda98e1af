package org.campo.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.coverage.Method;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.math.Vectors;
import org.campo.engine.CoverageMap;
import org.campo.engine.Summary;
import org.campo.engine.internal.work.Numerics;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.internal.CriterionText;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.Totals;
import org.campo.site.Scenario;

/** The few lines that end a run. */
final class ClosingSummary {
    private static final int WIDTH = 100;
    private static final int INDENT = 12;
    private static final List<Method> QUICKEST_FIRST =
            List.of(Method.MOMENTS, Method.TRANSFORM, Method.QMC, Method.GRID, Method.MEAN);

    private ClosingSummary() {}

    static void print(PrintWriter out, CoverageMap map, Path folder, List<Path> files) {
        Scenario scenario = map.scenario();
        Settings settings = scenario.settings();
        Summary summary = map.summary();
        out.println(Words.printable(scenario.name()));
        long solved = summary.pixels() - summary.failed();
        String covered = Numbers.percent(summary.covered(), solved) + " of " + Numbers.count(solved, "pixel")
                + ", where " + CriterionText.inWords(scenario, settings) + " with a probability over "
                + Numbers.plain(settings.probability());
        Totals totals = Totals.read(folder.resolve("summary.json"));
        List<String> lead = Stream.concat(totals.areaInWords().stream(), totals.peopleInWords().stream())
                .toList();
        line(out, "Covered", lead);
        line(out, lead.isEmpty() ? "Covered" : "", List.of(covered));
        line(out, "Left out", totals.leftOut());
        BigDecimal error = new BigDecimal(summary.largestError(), new MathContext(2, RoundingMode.UP));
        String tooClose = Numbers.count(summary.tooCloseToCall(), "pixel") + " too close to call";
        line(out, "Error", List.of("at most " + Numbers.plain(error.doubleValue()), tooClose));
        line(out, "Pixels", pixels(summary));
        String stages = "t_dis " + seconds(summary.cost().discretisation()) + " and t_int "
                + seconds(summary.cost().integration()) + " over all workers";
        line(out, "Time", List.of(seconds(summary.wall()), stages));
        printDefaults(out, scenario.defaults());
        printFiles(out, folder, files);
    }

    /** The last lines of a command that has printed its own results. */
    static void printEnd(PrintWriter out, Map<String, String> defaults, Optional<Outputs> outputs) {
        printDefaults(out, defaults);
        outputs.ifPresent(written -> printFiles(out, written.folder(), written.written()));
    }

    private static void printDefaults(PrintWriter out, Map<String, String> defaults) {
        line(
                out,
                "Defaults",
                defaults.entrySet().stream()
                        .map(entry -> entry.getKey() + " " + entry.getValue())
                        .toList());
    }

    private static void printFiles(PrintWriter out, Path folder, List<Path> files) {
        line(out, "Folder", List.of(folder.toString()));
        line(
                out,
                "Files",
                files.stream().map(file -> String.valueOf(file.getFileName())).toList());
        out.flush();
    }

    private static List<String> pixels(Summary summary) {
        List<String> parts = new ArrayList<>();
        String path = Vectors.areUsable() ? " (vector path)" : " (scalar path)";
        for (Method method : QUICKEST_FIRST) {
            boolean namesPath = parts.isEmpty() && (method == Method.MOMENTS || method == Method.TRANSFORM);
            addIfAny(parts, summary.methods().getOrDefault(method, 0L), "by " + method.key() + (namesPath ? path : ""));
        }
        addIfAny(parts, summary.noSignal(), "with no signal");
        addIfAny(parts, summary.failed(), "failed");
        String kept = summary.numericsRevision() == Numerics.REVISION
                ? ""
                : ", as revision " + summary.numericsRevision() + " of the numerics computed them";
        addIfAny(parts, summary.resumed(), "resumed from the store" + kept);
        addIfAny(parts, summary.recomputed(), "computed again, as another version had stored them");
        return parts;
    }

    private static void addIfAny(List<String> parts, long pixels, String what) {
        if (pixels > 0) {
            parts.add(Numbers.count(pixels) + " " + what);
        }
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.2f s", time.toNanos() / 1e9);
    }

    /** A label and its parts, wrapped between parts. */
    private static void line(PrintWriter out, String label, List<String> parts) {
        StringBuilder line = new StringBuilder("  " + label + " ".repeat(INDENT - 2 - label.length()));
        for (int i = 0; i < parts.size(); i++) {
            String part = Words.printable(parts.get(i)) + (i + 1 < parts.size() ? "; " : "");
            if (i > 0 && line.length() + part.length() > WIDTH) {
                out.println(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(INDENT));
            }
            line.append(part);
        }
        if (!parts.isEmpty()) {
            out.println(line);
        }
    }
}
