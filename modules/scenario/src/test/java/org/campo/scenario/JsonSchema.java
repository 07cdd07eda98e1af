package org.campo.scenario;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.ValueType;
import org.campo.input.internal.Words;
import org.campo.raytracer.internal.scene.ItuMaterial;
import org.campo.scenario.internal.ScenarioFile;

/** Writes the JSON Schema of a scenario from the declarations of its keys. */
final class JsonSchema {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ObjectNode definitions = JSON.createObjectNode();

    private JsonSchema() {}

    static String text() throws JsonProcessingException {
        JsonSchema schema = new JsonSchema();
        ObjectNode root = JSON.createObjectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("$comment", "GeneratedFilesTest writes this file from the declarations of the keys.")
                .put("title", "A Campo scenario");
        ArrayNode sources = root.putArray("oneOf");
        ScenarioFile.SOURCES
                .names()
                .forEach(name -> sources.addObject().putArray("required").add(name));
        root.setAll(schema.objectOf(ScenarioFile.KEYS));
        root.set("$defs", schema.definitions);
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter()
                .withSeparators(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return JSON.writer(layout).writeValueAsString(root) + "\n";
    }

    private ObjectNode objectOf(KeyGroup group) {
        ObjectNode rule = JSON.createObjectNode().put("type", "object").put("additionalProperties", false);
        group.all().stream()
                .filter(key -> key.use() == Key.Use.REQUIRED)
                .map(Key::name)
                .distinct()
                .forEach(name -> rule.withArrayProperty("required").add(name));
        ObjectNode properties = rule.putObject("properties");
        for (String name : group.names()) {
            List<ObjectNode> alternatives = group.all().stream()
                    .filter(key -> key.name().equals(name))
                    .map(this::ruleOf)
                    .toList();
            if (alternatives.size() == 1) {
                properties.set(name, alternatives.get(0));
            } else {
                List<String> descriptions = alternatives.stream()
                        .map(one -> one.path("description").asText())
                        .toList();
                properties
                        .putObject(name)
                        .put("description", String.join(" Or: ", descriptions))
                        .putArray("anyOf")
                        .addAll(alternatives);
            }
        }
        return rule;
    }

    private ObjectNode ruleOf(Key<?> key) {
        ObjectNode rule = JSON.createObjectNode();
        String words = key.meaning() + (key.usualInWords().isEmpty() ? "" : " Default: " + key.usualInWords() + ".");
        if (!words.isEmpty()) {
            rule.put(
                    "description",
                    words.replaceAll("\\[([^\\[\\]]*)]\\([^)]*\\)", "$1").replace("`", ""));
        }
        rule.setAll(ruleOf(key.type()));
        key.usual().ifPresent(value -> rule.set("default", valueOf(value)));
        return rule;
    }

    private ObjectNode ruleOf(ValueType<?> type) {
        ObjectNode rule = JSON.createObjectNode();
        if (type instanceof ValueType.Numeric number) {
            Range range = number.range();
            rule.put("type", range.whole() ? "integer" : "number");
            rule.set(range.open() ? "exclusiveMinimum" : "minimum", valueOf(range.least()));
            rule.set("maximum", valueOf(range.most()));
        } else if (type instanceof ValueType.Tuple tuple) {
            rule.put("title", tuple.inWords()).put("type", "array");
            rule.set("items", ruleOf(new ValueType.Numeric(tuple.range())));
            rule.put("minItems", tuple.parts().size())
                    .put("maxItems", tuple.parts().size());
        } else if (type instanceof ValueType.Text text) {
            rule.set("type", JSON.valueToTree(text.namesFile() ? "string" : List.of("string", "number", "boolean")));
        } else if (type instanceof ValueType.Flag) {
            rule.put("type", "boolean");
        } else if (type instanceof ValueType.Choice<?> choice) {
            rule.set("enum", JSON.valueToTree(spellingsOf(choice)));
        } else if (type instanceof ValueType.ListOf<?> list) {
            ObjectNode several = JSON.createObjectNode().put("type", "array").set("items", ruleOf(list.item()));
            if (list.holdsKeys() || list.item() instanceof ValueType.Tuple) {
                return several;
            }
            rule.putArray("anyOf").add(ruleOf(list.item())).add(several);
        } else if (type instanceof ValueType.ByName<?> named) {
            rule.put("type", "object").set("additionalProperties", ruleOf(named.value()));
        } else {
            KeyGroup group = ((ValueType.Keys) type).group().get();
            if (group.title().isEmpty()) {
                return objectOf(group);
            }
            String name = Words.normal(group.title());
            definitions.set(name, objectOf(group));
            rule.put("$ref", "#/$defs/" + name);
        }
        return rule;
    }

    /** A wall names an ITU material with underscores, so the key {@code itu} is often written with them too. */
    private static List<String> spellingsOf(ValueType.Choice<?> choice) {
        return choice.options().get(0) instanceof ItuMaterial
                ? choice.words().stream()
                        .flatMap(word -> Stream.of(word, Words.normal(word)))
                        .distinct()
                        .toList()
                : choice.words();
    }

    private static JsonNode valueOf(Object value) {
        if (value instanceof List<?> list) {
            return list.size() == 1
                    ? valueOf(list.get(0))
                    : JSON.createArrayNode()
                            .addAll(list.stream().map(JsonSchema::valueOf).toList());
        }
        if (value instanceof Double number) {
            return DecimalNode.valueOf(new BigDecimal(Numbers.plain(number)));
        }
        return JSON.valueToTree(value instanceof Enum<?> choice ? Words.of(choice) : value);
    }
}
