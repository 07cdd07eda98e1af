package org.campo.scenario;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.ValueType;
import org.campo.input.internal.Words;
import org.campo.scenario.internal.ScenarioFile;

/** Writes the manual's tables of keys from their declarations: one for each group that has a title. */
final class KeyTables {
    private final Map<String, Table> tables = new LinkedHashMap<>();

    /** {@code paths} are the places in a scenario where these keys may stand. */
    private record Table(Set<String> paths, Set<String> rows) {
        String markdown() {
            String path = paths.size() == 1 ? paths.iterator().next().replaceFirst("\\.$", "") : "";
            return "| Key" + (path.isEmpty() ? "" : " under `" + path + "`") + " | Takes | Default | Meaning |\n"
                    + "|---|---|---|---|\n" + String.join("", rows);
        }
    }

    private KeyTables() {}

    /** In Markdown, by title. */
    static Map<String, String> all() {
        KeyTables found = new KeyTables();
        found.add(ScenarioFile.KEYS, "", "", new LinkedHashSet<>());
        return found.tables.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, table -> table.getValue().markdown()));
    }

    /** {@code path} leads to the group from the top of a scenario, and {@code prefix} from the top of its table. */
    private void add(KeyGroup group, String path, String prefix, Set<String> rows) {
        if (group.title().isEmpty()) {
            addRows(group, path, prefix, rows);
        } else {
            Table table = tables.computeIfAbsent(
                    group.title(), any -> new Table(new LinkedHashSet<>(), new LinkedHashSet<>()));
            table.paths.add(path);
            addRows(group, path, "", table.rows);
        }
    }

    /** A key with no sentence has no row, as the one above it explains it. */
    private void addRows(KeyGroup group, String path, String prefix, Set<String> rows) {
        for (Key<?> key : group.own()) {
            if (!key.meaning().isEmpty()) {
                rows.add("| `" + prefix + key.name() + "` | " + takes(key.type()) + " | " + defaultOf(key) + " | "
                        + key.meaning() + " |\n");
            }
            addInner(key.type(), path + key.name(), prefix + key.name(), rows);
        }
        group.parts().forEach(part -> add(part, path, prefix, rows));
    }

    private void addInner(ValueType<?> type, String path, String name, Set<String> rows) {
        if (type instanceof ValueType.Keys keys) {
            add(keys.group().get(), path + ".", name + ".", rows);
        } else if (type instanceof ValueType.ListOf<?> list) {
            addInner(list.item(), path + "[]", name + "[]", rows);
        } else if (type instanceof ValueType.ByName<?> named) {
            addInner(named.value(), path + ".NAME", name + ".NAME", rows);
        }
    }

    private static String takes(ValueType<?> type) {
        if (type instanceof ValueType.Numeric number) {
            Range range = number.range();
            return (range.whole() ? "whole, " : "")
                    + (range.open() ? "above " : "")
                    + shown(range.least())
                    + (range.equals(Range.COUNT)
                            ? " or more"
                            : (range.open() ? ", up to " : " to ") + shown(range.most()));
        }
        if (type instanceof ValueType.Choice<?> choice) {
            return choice.words().stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
        }
        if (type instanceof ValueType.ListOf<?> list) {
            return list.holdsKeys()
                    ? "a list"
                    : list.item() instanceof ValueType.Tuple
                            ? "a list of " + takes(list.item())
                            : takes(list.item()) + ", or a list";
        }
        if (type instanceof ValueType.ByName<?> named) {
            return "by name: " + takes(named.value());
        }
        if (type instanceof ValueType.Text text) {
            return text.namesFile() ? "a path" : "text";
        }
        if (type instanceof ValueType.Tuple) {
            return "`" + type.inWords() + "`";
        }
        return type.holdsKeys() ? "keys" : type.inWords();
    }

    private static String defaultOf(Key<?> key) {
        return key.use() == Key.Use.REQUIRED
                ? "required"
                : key.usual().map(KeyTables::shown).orElse(key.usualInWords());
    }

    private static String shown(Object value) {
        if (value instanceof List<?> list) {
            return list.size() == 1
                    ? shown(list.get(0))
                    : list.stream().map(KeyTables::shown).collect(Collectors.joining(", ", "`[", "]`"));
        }
        if (value instanceof Double number) {
            BigDecimal exact = new BigDecimal(Numbers.plain(number)).stripTrailingZeros();
            String text =
                    Math.abs(exact.scale()) > 5 ? exact.unscaledValue() + "e" + -exact.scale() : exact.toPlainString();
            return text.replaceFirst("^-", "−");
        }
        return "`" + (value instanceof Enum<?> choice ? Words.of(choice) : value) + "`";
    }
}
