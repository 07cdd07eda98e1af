package org.campo.input.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.jspecify.annotations.Nullable;

/** Reads flags' values as strictly as a scenario's, with the same messages. */
public final class Flags {
    private static final int MOST_VALUES = 1001;

    private final String command;

    public Flags(String command) {
        this.command = command;
    }

    public double number(String flag, String text, Range range) {
        return new Node.Scalar(command, text.strip()).number(flag, range);
    }

    /** NaN if the flag is absent. */
    public double optional(String flag, @Nullable String text, Range range) {
        return text == null ? Double.NaN : number(flag, text, range);
    }

    public <E extends Enum<E>> E choice(String flag, String text, Class<E> kind) {
        return new Node.Scalar(command, text).choice(flag, kind);
    }

    public <T> T value(String flag, String text, ValueType<T> type) {
        return type.read(new Node.Scalar(command, text.strip()), flag, new Notes());
    }

    /** "A,B". */
    public double[] pair(String flag, String text, Range range) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2) {
            throw error(flag, text, "two numbers with a comma between them");
        }
        return new double[] {number(flag, parts[0], range), number(flag, parts[1], range)};
    }

    public Optional<Position> position(String flag, @Nullable String text) {
        return Optional.ofNullable(text)
                .map(given -> pair(flag, given, Range.COORDINATE))
                .map(xy -> new Position(xy[0], xy[1]));
    }

    /** "A,B,C" or "FROM:TO:STEP", in rising order. */
    public List<Double> values(String flag, String text, Range range) {
        String[] parts = text.split(":", -1);
        if (parts.length == 1) {
            return Arrays.stream(text.split(",", -1))
                    .map(part -> number(flag, part, range))
                    .distinct()
                    .sorted()
                    .toList();
        }
        if (parts.length > 3) {
            throw error(flag, text, "A,B,C or FROM:TO:STEP");
        }
        double from = number(flag, parts[0], range);
        double to = number(flag, parts[1], range);
        double step =
                parts.length == 2 ? 1 : number("the step of " + flag, parts[2], new Range(0, 1e6, true, range.whole()));
        double steps = Math.floor((to - from) / step + 1e-9);
        if (steps < 0 || steps >= MOST_VALUES) {
            throw error(
                    flag,
                    text,
                    steps < 0 ? "a range that is not empty, with FROM under TO" : "at most " + MOST_VALUES + " values");
        }
        return steps == 0 ? List.of(from) : Numbers.evenly(from, from + steps * step, (int) steps + 1);
    }

    public InputException error(String flag, String text, String expected) {
        return new Node.Scalar(command, text).mismatch(flag, expected);
    }

    public InputException error(String cause) {
        return new InputException(command, cause);
    }
}
