package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.campo.input.testing.Fixtures;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;

/** Holds config/scenario.schema.json to the reader, by the keys, ranges and choices that the reader's errors state. */
class SchemaTest {
    private static final Pattern RANGE =
            Pattern.compile("expected a (?:whole )?number (?:from|above) (\\S+) (?:and up )?to (\\S+)$");
    private static final Pattern YAML_BLOCK = Pattern.compile("(?s)```yaml\n(.*?)```");
    private static final Pattern CHOICES = Pattern.compile("expected one of (.*)$");

    /** Each reads keys that the others pass over. */
    private static final List<Base> BASES = List.of(
            new Base("network", "hill-town", Map.of("network.area.pixel_m", "2000", "network.terrain.step_m", "2000")),
            new Base("network", "two-cells", Map.of("network.propagation", "{model: log-distance}")),
            new Base(
                    "network",
                    "two-cells",
                    Map.of("technology", "lte", "metric", "sinr", "coverage", "{}", "solver", "{}")),
            new Base(
                    "building",
                    "two-offices",
                    Map.of(
                            "building.technique",
                            "selection",
                            "building.propagation",
                            "{reflections: 0, scattering: 0.1, scattered_sum: coherent}")),
            new Base("building", "four-small-cells", Map.of("building.propagation", "{model: multi-wall}")),
            new Base(
                    "building",
                    "two-offices",
                    Map.of("building.technique", "switched", "building.propagation", "{reflections: 0}")),
            new Base("building", "two-offices", Map.of("building.propagation", "{model: alpha-beta}")),
            new Base("building", "studio", Map.of()));

    private final JsonNode root;

    private record Base(String kind, String example, Map<String, String> overrides) {
        String refusalOf(String key, String value) {
            Map<String, String> all = new LinkedHashMap<>(overrides);

            all.put(key, value);
            Throwable refusal = catchThrowable(() -> Scenario.read(Fixtures.example(example), all));
            return refusal instanceof InputException ? refusal.getMessage() : "";
        }
    }

    SchemaTest() throws IOException {
        root = new ObjectMapper()
                .readTree(Fixtures.ROOT.resolve("config/scenario.schema.json").toFile());
    }

    @Test
    void takesEveryExampleAndNoSlip() throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(root);
        YAMLMapper yaml = new YAMLMapper();
        try (Stream<Path> files = Files.list(Fixtures.ROOT.resolve("config/examples"))) {
            for (Path example :
                    files.filter(file -> file.toString().endsWith(".yaml")).toList()) {
                assertThat(schema.validate(yaml.readTree(example.toFile())))
                        .as("%s", example)
                        .isEmpty();
            }
        }
        for (String shown : blocksOfYaml()) {
            assertThat(schema.validate(yaml.readTree(shown))).as(shown).isEmpty();
        }
        for (String slip :
                List.of("name: none", "{predictions: a, shadowing: {sigma: 8}}", "{predictions: a, metric: snr}")) {
            assertThat(schema.validate(yaml.readTree(slip))).as(slip).isNotEmpty();
        }
    }

    private static List<String> blocksOfYaml() throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : GeneratedFilesTest.pages()) {
            YAML_BLOCK.matcher(Files.readString(page)).results().forEach(block -> blocks.add(block.group(1)));
        }
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @Test
    void statesWhatTheReaderExpects() {
        List<String> checked = new ArrayList<>();
        checkSection(root, "", checked);

        assertThat(checked)
                .contains("network.terrain.earth_factor", "building.plan.floors", "solver.rule")
                .hasSizeGreaterThan(90);
    }

    private void checkSection(JsonNode section, String prefix, List<String> checked) {
        List<String> keys = section.get("properties").properties().stream()
                .map(Map.Entry::getKey)
                .toList();
        assertThat(expectation(prefix + "zzzzzzzz", "1", CHOICES)
                        .orElseThrow(() -> new AssertionError(prefix))
                        .group(1)
                        .split(", "))
                .as(prefix)
                .containsExactlyInAnyOrderElementsOf(keys);
        for (String name : keys) {
            String key = prefix + name;
            JsonNode value = section.get("properties").get(name);
            JsonNode rule = value.has("anyOf")
                    ? value.get("anyOf").get(0)
                    : value.has("$ref") ? root.at(value.get("$ref").asText().substring(1)) : value;
            if (rule.has("properties")) {
                checkSection(rule, key + ".", checked);
            } else if (rule.has("enum")) {
                assertThat(rule.get("enum"))
                        .as(key)
                        .map(JsonNode::asText)
                        .containsExactlyInAnyOrder(expectation(key, "zzzzzzzz", CHOICES)
                                .orElseThrow()
                                .group(1)
                                .split(", "));
                checked.add(key);
            } else if (rule.has("maximum")) {
                expectation(key, "1e30", RANGE).ifPresent(range -> {
                    assertThat(List.of(
                                    rule.path(rule.has("minimum") ? "minimum" : "exclusiveMinimum")
                                            .asDouble(),
                                    rule.get("maximum").asDouble()))
                            .as(key)
                            .containsExactly(Double.valueOf(range.group(1)), Double.valueOf(range.group(2)));
                    checked.add(key);
                });
            }
        }
    }

    private static Optional<Matcher> expectation(String key, String value, Pattern form) {
        return BASES.stream()
                .filter(base -> base.kind.equals("building") == key.startsWith("building."))
                .map(base -> form.matcher(base.refusalOf(key, value)))
                .filter(Matcher::find)
                .findFirst();
    }
}
