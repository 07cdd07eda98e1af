package org.campo.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.campo.coverage.internal.math.Vectors;
import org.campo.engine.CoverageMap;
import org.campo.engine.Summary;
import org.campo.report.internal.Json;
import org.campo.report.internal.Messages;
import org.campo.report.internal.Totals;
import org.campo.report.internal.WholeFile;
import org.campo.site.Scenario;

/** summary.json: the settings that were used, and the figures of the whole map. */
final class SummaryJson {
    private static final int FORMAT = 1;

    private SummaryJson() {}

    static void write(CoverageMap map, Totals totals, Path file) {
        Scenario scenario = map.scenario();
        Summary summary = map.summary();
        ObjectNode root = Json.object().put("format", FORMAT).put("name", scenario.name());
        root.put("fingerprint", scenario.fingerprint().orElse(null));
        ObjectNode settings = root.putObject("settings");
        // A table's header, which stands third in its key, may hold a dot.
        scenario.settingsUsed()
                .forEach((key, value) -> Json.nest(
                        settings, List.of(key.split("\\.", key.startsWith("network.land_cover.") ? -1 : 3)), value));
        scenario.defaults().forEach(root.putObject("defaults")::put);
        root.put("pixels", summary.pixels())
                .put("covered", summary.covered())
                .put("covered_fraction", Double.isNaN(summary.coveredFraction()) ? null : summary.coveredFraction())
                .put("too_close_to_call", summary.tooCloseToCall())
                .put("no_signal", summary.noSignal())
                .put("failed", summary.failed())
                .put("resumed_pixels", summary.resumed())
                .put("recomputed_pixels", summary.recomputed())
                .put("numerics_revision", summary.numericsRevision())
                .put("largest_error", summary.largestError());
        totals.addTo(root);
        map.layers().forEach(root.putArray("layers")::add);
        ObjectNode methods = root.putObject("methods");
        summary.methods().forEach((method, pixels) -> methods.put(method.key(), pixels));
        root.put("vector_path", Vectors.areUsable())
                .put("wall_s", Json.seconds(summary.wall()))
                .put("peak_heap_bytes", summary.peakHeapBytes());
        root.set("cost", Json.cost(summary.cost()));
        Messages.warningsOf(map).forEach(root.putArray("warnings")::add);
        WholeFile.writeText(file, Json.text(root));
    }
}
