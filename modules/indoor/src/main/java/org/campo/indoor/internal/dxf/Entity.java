package org.campo.indoor.internal.dxf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.locationtech.jts.geom.Coordinate;

/**
 * A record of a DXF file: a group with code 0, and the groups up to the next.
 *
 * @param file that holds it
 * @param line on which it starts
 * @param type such as LINE
 * @param groups in the file's order
 */
record Entity(Path file, int line, String type, List<Entity.Group> groups) {
    private static final double LARGEST = 1e15;
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    /** Two lines of the file: a code, which says what the value means, and the value, which is on {@code line}. */
    record Group(int code, String value, int line) {}

    Optional<Group> find(int code) {
        return groups.stream().filter(group -> group.code == code).findFirst();
    }

    /** Before AutoCAD 2007, letters outside the file's code page are escaped. */
    String text(int code, String usual) {
        return ESCAPE.matcher(find(code).map(Group::value).orElse(usual))
                .replaceAll(hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))));
    }

    double number(int code, double usual) {
        return find(code).map(this::number).orElse(usual);
    }

    double number(int code) {
        return number(find(code).orElseThrow(() -> error("lacks its group " + code)));
    }

    double number(Group group) {
        // Some exporters write the decimal comma of their locale. DXF never groups thousands.
        double value = Numbers.parse(group.value.replace(',', '.'));
        if (Double.isNaN(value) || Math.abs(value) > LARGEST) {
            throw new InputException(
                    file + ", line " + group.line,
                    "group " + group.code + " is " + Words.quoted(group.value) + "; expected a number within ±1e15");
        }
        return value;
    }

    /** {@code code} is that of its x. */
    Coordinate point(int code) {
        return new Coordinate(number(code), number(code + 10));
    }

    boolean hasFlag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    InputException error(String cause) {
        return new InputException(file + ", line " + line, "the " + Words.printable(type) + " " + cause);
    }
}
