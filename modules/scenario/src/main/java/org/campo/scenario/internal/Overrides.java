package org.campo.scenario.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Node;
import org.campo.input.internal.Words;
import org.campo.scenario.internal.keys.TechnologyKeys;
import org.campo.site.InputException;

/** Replaces values in a scenario by dotted key. */
final class Overrides {
    private static final String TECHNOLOGY = TechnologyKeys.TECHNOLOGY.name();

    private Overrides() {}

    /**
     * A value in brackets or braces is read as YAML, and any other is taken as it stands. With a technology, the
     * threshold that flags and sweeps replace is the SINR.
     */
    static Node apply(Node scenario, Map<String, String> overrides, Path file) {
        Node result = scenario;
        boolean cellular = overrides.containsKey(TECHNOLOGY)
                || (scenario instanceof Node.Mapping top && top.entries().containsKey(TECHNOLOGY));
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            String text = override.getValue().strip();
            String place = file + ", override " + Words.quoted(override.getKey() + "=" + text);
            boolean structured = text.startsWith("[") || text.startsWith("{");
            Node value = structured ? Documents.ofYaml(text, place) : new Node.Scalar(place, text);
            String key = override.getKey().strip();
            key = cellular && key.equals("coverage.threshold_db") ? "coverage.sinr_db" : key;
            result = replace(result, List.of(key.split("\\.", -1)), value);
        }
        return result;
    }

    private static Node replace(Node node, List<String> keys, Node value) {
        if (keys.isEmpty()) {
            return value;
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw new InputException(
                    value.place(), Words.quoted(keys.get(0)) + " cannot be set inside " + node.inWords());
        }
        Map<String, Node> entries = new LinkedHashMap<>(mapping.entries());
        Node inner = entries.getOrDefault(keys.get(0), new Node.Mapping(value.place(), Map.of()));
        entries.put(keys.get(0), replace(inner, keys.subList(1, keys.size()), value));
        return new Node.Mapping(mapping.place(), entries);
    }
}
