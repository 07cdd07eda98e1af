package org.campo.report.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.campo.engine.Cost;

/** JSON as Campo writes it: in ASCII, so that no terminal's encoding can spoil a name. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** JSON has no NaN or infinity, so they become null. */
    public static JsonNode of(Object value) {
        return value instanceof Double number && !Double.isFinite(number)
                ? MAPPER.nullNode()
                : MAPPER.valueToTree(value);
    }

    /** Puts a value under a path of keys. */
    public static void nest(ObjectNode root, List<String> keys, Object value) {
        ObjectNode parent = root;
        for (String key : keys.subList(0, keys.size() - 1)) {
            parent = parent.withObjectProperty(key);
        }
        parent.set(keys.get(keys.size() - 1), of(value));
    }

    public static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toNanos(), 9);
    }

    public static ObjectNode cost(Cost cost) {
        return object().put("t_dis_s", seconds(cost.discretisation()))
                .put("t_int_s", seconds(cost.integration()))
                .put("t_tot_s", seconds(cost.total()))
                .put("memory_bytes", cost.memoryBytes());
    }

    public static String text(JsonNode root) {
        try {
            return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
