package org.campo.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.campo.coverage.internal.transform.TransformMethod;
import org.campo.engine.CoverageMap;
import org.campo.engine.Summary;
import org.campo.site.Scenario;

/** summary.json: the settings that were used, and the figures of the whole map. */
final class SummaryJson {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper().enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

    private SummaryJson() {}

    static void write(CoverageMap map, Path file) {
        Scenario scenario = map.scenario();
        Summary summary = map.summary();
        ObjectNode root = JSON.createObjectNode().put("format", FORMAT).put("name", scenario.name());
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
                .put("wall_s", CostsCsv.seconds(summary.wall()))
                .put("peak_heap_bytes", summary.peakHeapBytes());
        root.putObject("cost")
                .put("t_dis_s", CostsCsv.seconds(summary.cost().discretisation()))
                .put("t_int_s", CostsCsv.seconds(summary.cost().integration()))
                .put("t_tot_s", CostsCsv.seconds(summary.cost().total()))
                .put("memory_bytes", summary.cost().memoryBytes());
        Stream.concat(scenario.warnings().stream(), summary.warnings().stream())
                .forEach(root.putArray("warnings")::add);
        WholeFile.write(file, out -> {
            out.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root));
            out.write('\n');
        });
    }

    /** Puts a value where a scenario has it. Keys go three deep, and a table's header in the third may hold a dot. */
    private static void nest(ObjectNode settings, String dottedKey, Object value) {
        String[] keys = dottedKey.split("\\.", 3);
        ObjectNode parent = settings;
        for (int i = 0; i < keys.length - 1; i++) {
            parent = parent.withObjectProperty(keys[i]);
        }
        parent.set(keys[keys.length - 1], JSON.valueToTree(value));
    }
}
