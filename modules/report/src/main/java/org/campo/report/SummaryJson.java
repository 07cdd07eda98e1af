package org.campo.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.campo.coverage.internal.transform.TransformMethod;
import org.campo.engine.CoverageMap;
import org.campo.engine.Summary;
import org.campo.report.internal.Json;
import org.campo.report.internal.Messages;
import org.campo.report.internal.WholeFile;
import org.campo.site.Scenario;

/** summary.json: the settings that were used, and the figures of the whole map. */
final class SummaryJson {
    private static final int FORMAT = 1;

    private SummaryJson() {}

    static void write(CoverageMap map, Path file) {
        Scenario scenario = map.scenario();
        Summary summary = map.summary();
        ObjectNode root = Json.object().put("format", FORMAT).put("name", scenario.name());
        root.put("fingerprint", scenario.fingerprint().orElse(null));
        ObjectNode settings = root.putObject("settings");
        scenario.settingsUsed().forEach((key, value) -> nest(settings, key, value));
        scenario.defaults().forEach(root.putObject("defaults")::put);
        root.put("pixels", summary.pixels())
                .put("covered", summary.covered())
                .put("covered_fraction", Double.isNaN(summary.coveredFraction()) ? null : summary.coveredFraction())
                .put("too_close_to_call", summary.tooCloseToCall())
                .put("no_signal", summary.noSignal())
                .put("failed", summary.failed())
                .put("resumed_pixels", summary.resumed())
                .put("largest_error", summary.largestError());
        ObjectNode methods = root.putObject("methods");
        summary.methods().forEach((method, pixels) -> methods.put(method.key(), pixels));
        root.put("vector_path", TransformMethod.hasVectors())
                .put("wall_s", Json.seconds(summary.wall()))
                .put("peak_heap_bytes", summary.peakHeapBytes());
        root.set("cost", Json.cost(summary.cost()));
        Messages.warningsOf(map).forEach(root.putArray("warnings")::add);
        WholeFile.write(file, out -> out.write(Json.text(root).getBytes(StandardCharsets.UTF_8)));
    }

    /** Puts a value where a scenario has it. Keys go three deep, and a table's header in the third may hold a dot. */
    private static void nest(ObjectNode settings, String dottedKey, Object value) {
        String[] keys = dottedKey.split("\\.", 3);
        ObjectNode parent = settings;
        for (int i = 0; i < keys.length - 1; i++) {
            parent = parent.withObjectProperty(keys[i]);
        }
        parent.set(keys[keys.length - 1], Json.of(value));
    }
}
