package org.campo.input.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The columns that complete a latitude's or a longitude's degrees. Any may be {@link Columns#ABSENT}. */
record AngleParts(int minutes, int seconds, int side) {
    static final AngleParts NONE = new AngleParts(Columns.ABSENT, Columns.ABSENT, Columns.ABSENT);

    private static final List<String> MINUTES = List.of("m", "min", "mins", "minute", "minutes");
    private static final List<String> SECONDS = List.of("s", "sec", "secs", "second", "seconds");
    private static final List<String> SIDES =
            List.of("dir", "direction", "h", "hem", "hemi", "hemisphere", "ref", "ns", "ew");

    /** Among the {@code free} columns, those whose headers are the name of {@code term} and then of a part. */
    static AngleParts beside(int degrees, Term term, List<String> headers, IntPredicate free) {
        List<String> squeezed = headers.stream()
                .map(header ->
                        Term.squeezed(header.replaceAll("''|[\"″]", "sec").replaceAll("['′]", "min")))
                .toList();
        String own = squeezed.get(degrees);
        String stem = Header.of(headers.get(degrees), term).stem().replaceFirst("d$", "");
        List<String> names = term.aliases().contains(stem) ? term.aliases() : List.of(stem);
        List<Integer> parts = List.of(MINUTES, SECONDS, SIDES).stream()
                .map(endings -> IntStream.range(0, headers.size())
                        .filter(free)
                        .filter(column -> names.stream()
                                .anyMatch(name -> squeezed.get(column).startsWith(name)
                                        && endings.contains(squeezed.get(column).substring(name.length()))))
                        .findFirst()
                        .orElse(Columns.ABSENT))
                .toList();
        // A plain "lat" may be complete, with all three parts beside it; and "lat_min" may go with "lat_max".
        boolean complete = names.stream().anyMatch(name -> squeezed.contains(name + "max"))
                || (names.contains(own)
                        && names.stream()
                                .anyMatch(name -> List.of("d", "deg", "degrees").stream()
                                        .anyMatch(ending -> squeezed.contains(name + ending))));
        return complete || parts.get(0) == Columns.ABSENT
                ? new AngleParts(Columns.ABSENT, Columns.ABSENT, parts.get(2))
                : new AngleParts(parts.get(0), parts.get(1), parts.get(2));
    }

    IntStream columns() {
        return IntStream.of(minutes, seconds, side).filter(column -> column != Columns.ABSENT);
    }

    /** The whole angle as one text. A part may be blank only after one with a fraction. */
    String joined(Row row, int degrees) {
        String text = row.text(degrees);
        int before = degrees;
        for (int part : new int[] {minutes, seconds}) {
            if (part != Columns.ABSENT && row.isBlank(part) && row.text(before).matches("[-+]?\\d+")) {
                throw row.mismatch(part, "a number from 0 to below 60");
            }
            before = part;
        }
        if (!row.isBlank(minutes) || !row.isBlank(seconds)) {
            text = whole(text) + " " + (row.isBlank(minutes) ? "0" : whole(row.text(minutes)))
                    + (row.isBlank(seconds) ? "" : " " + row.text(seconds));
        }
        String letter = row.isBlank(side)
                ? ""
                : row.text(side)
                        .toUpperCase(Locale.ROOT)
                        .replaceFirst("^(N)ORTH$|^(S)OUTH$|^(E)AST$|^(W)EST$", "$1$2$3$4");
        boolean saidTwice = text.startsWith("-") && (letter.equals("S") || letter.equals("W"));
        return letter.isEmpty() || saidTwice ? text : text + " " + letter;
    }

    private static String whole(String number) {
        return number.replaceFirst("[.,]0+$", "");
    }
}
