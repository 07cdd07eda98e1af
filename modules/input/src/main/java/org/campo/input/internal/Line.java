package org.campo.input.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.campo.site.InputException;

/**
 * A line of a file whose fields are separated by spaces.
 *
 * @param place the file and the line's number
 * @param text without the space around it
 */
public record Line(String place, String text) {
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00A0]+");
    private static final int MOST_LINES = 1_000_000;

    /** The lines that are not blank. */
    public static List<Line> allOf(Path file, Notes notes) {
        List<Line> lines = new ArrayList<>();
        try (BufferedReader reader = TextFile.open(file, notes)) {
            long number = 1;
            for (String text = reader.readLine(); text != null; text = reader.readLine(), number++) {
                // DOS ended a file with Ctrl-Z.
                String plain =
                        text.replace('\u00A0', ' ').replace('\u001A', ' ').strip();
                if (!plain.isEmpty()) {
                    lines.add(new Line(file + ", line " + number, plain));
                }
                if (lines.size() > MOST_LINES) {
                    throw new InputException(
                            file.toString(),
                            "has over " + Numbers.count(MOST_LINES, "line")
                                    + ", which is the most for this kind of file");
                }
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        return lines;
    }

    /** Those that are not comments either. */
    public static List<Line> contentOf(Path file, Notes notes) {
        return allOf(file, notes).stream().filter(line -> !line.isComment()).toList();
    }

    public boolean isComment() {
        return text.startsWith("#");
    }

    public List<String> fields() {
        return text.isEmpty() ? List.of() : List.of(SPACE.split(text));
    }

    /** A field as a value. Spaces separate the fields, so a comma between digits is a decimal comma. */
    public Node field(int index) {
        String field = fields().get(index);
        String pointed = field.replace(',', '.');
        return new Node.Scalar(place, field.endsWith(",") || Double.isNaN(Numbers.parse(pointed)) ? field : pointed);
    }

    public InputException error(String cause) {
        return new InputException(place, cause);
    }

    /** Refuses any other number of fields. */
    public Line expecting(int fields, String what) {
        if (fields().size() != fields) {
            throw error(Words.quoted(text) + " has " + Numbers.count(fields().size(), "field") + "; expected " + what);
        }
        return this;
    }
}
