package org.campo.indoor.internal.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.campo.input.internal.Line;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.radio.internal.field.Vec;
import org.campo.site.InputException;

/**
 * One block of a .tx or .rx file: a heading such as #TX1, and then keys with values, of which several may share a line.
 */
final class DeviceBlock {
    private final Line heading;
    private final Map<String, Line> values = new HashMap<>();

    private DeviceBlock(Line heading) {
        this.heading = heading;
    }

    /** {@code kind} is TX or RX. Any other line that starts with # is a comment. */
    static List<DeviceBlock> allOf(Path file, String kind, List<String> keys, Notes notes) {
        Pattern heading = Pattern.compile("(?i)#\\s*" + kind + "[\\s_]*\\d*");
        Pattern key = Pattern.compile(keys.stream()
                .map(name -> name.replace(" ", "\\s*"))
                .collect(Collectors.joining("|", "(?i)(?<!\\S)(", ")\\s*:")));
        List<DeviceBlock> blocks = new ArrayList<>();
        for (Line line : Line.allOf(file, notes)) {
            if (heading.matcher(line.text()).matches()) {
                blocks.add(new DeviceBlock(line));
            } else if (!line.isComment()) {
                if (blocks.isEmpty()) {
                    throw line.error("expected #" + kind + "1 before " + Words.quoted(line.text()));
                }
                blocks.get(blocks.size() - 1).add(line, key.matcher(line.text()), keys);
            }
        }
        if (blocks.isEmpty()) {
            throw new InputException(file.toString(), "is empty; expected blocks that start #" + kind + "1");
        }
        return blocks;
    }

    private void add(Line line, Matcher key, List<String> keys) {
        if (!key.lookingAt()) {
            String word = line.text().split(":", -1)[0];
            throw line.error("unknown key " + Words.quoted(word) + "; " + Words.hint(word, keys));
        }
        for (boolean more = true; more; ) {
            String name = key.group(1);
            int start = key.end();
            more = key.find();
            String value = line.text()
                    .substring(start, more ? key.start() : line.text().length())
                    .strip();
            if (values.put(normal(name), new Line(line.place(), value)) != null) {
                throw line.error(Words.printable(name) + " is given twice in " + name());
            }
        }
    }

    private static String normal(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
    }

    String name() {
        return normal(heading.text().substring(1)).toUpperCase(Locale.ROOT);
    }

    String place() {
        return heading.place();
    }

    Optional<Line> value(String key) {
        return Optional.ofNullable(values.get(normal(key)))
                .filter(line -> !line.text().isEmpty());
    }

    Line required(String key) {
        return value(key).orElseThrow(() -> heading.error(name() + " has no " + key));
    }

    Vec point(String key) {
        return IndoorUnits.point(required(key).expecting(3, "x y z for " + key), 0, key);
    }

    double number(String key, Range range, double fallback) {
        return value(key)
                .map(line -> line.expecting(1, "one number for " + key).field(0).number(key, range))
                .orElse(fallback);
    }
}
