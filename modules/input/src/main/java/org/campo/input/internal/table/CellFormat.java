package org.campo.input.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives a workbook's number the meaning that its format shows: a percentage, a unit, leading zeros, a time or a date.
 * No digit is rounded away.
 */
final class CellFormat {
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
    /** Colours, locales and conditions; padding; and the exponent's letter. */
    private static final Pattern ORNAMENT = Pattern.compile("\\[(?![hms]+])[^\\]]*]|[_*].|general|e[+-]");

    private static final Pattern SECTION_END = Pattern.compile(";(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)");
    private static final int LONGEST_FORMAT = 255;
    private static final double MILLIS_PER_DAY = 86_400_000;
    /** The last day of the year 9999. */
    private static final double LAST_DAY = 2_958_465;

    private final LocalDateTime epoch;
    private final Map<String, Function<BigDecimal, String>> byCode = new HashMap<>();

    CellFormat(boolean from1904) {
        epoch = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    }

    /** {@code id} is the format's number, which is all that a file has of the built-in ones (ECMA-376, 18.8.30). */
    String show(BigDecimal value, int id, @Nullable String code) {
        String format = switch (id) {
            case 9, 10 -> "0%";
            case 14, 15, 16, 17, 22 -> "yy";
            case 18, 19, 20, 21, 45, 46, 47 -> "h";
            default -> code == null || code.length() > LONGEST_FORMAT ? "" : code;
        };
        return byCode.computeIfAbsent(format, this::parse).apply(value);
    }

    private Function<BigDecimal, String> parse(String format) {
        String positive = SECTION_END.split(format, -1)[0];
        String symbols = ORNAMENT.matcher(
                        LITERAL.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT))
                .replaceAll("");
        String literal = LITERAL.matcher(positive)
                .results()
                .map(part -> part.group(part.group(1) == null ? 2 : 1))
                .collect(Collectors.joining())
                .strip();
        if (symbols.contains("%")) {
            return value -> plain(value.scaleByPowerOfTen(2)) + "%";
        }
        if (symbols.contains("y") || symbols.contains("d")) {
            return this::date;
        }
        if (symbols.contains("h") || symbols.contains("s")) {
            return CellFormat::time;
        }
        if (Unit.spelt(literal).isPresent()) {
            return value -> plain(value) + " " + literal;
        }
        if (symbols.matches("00+") && literal.isEmpty()) {
            return value -> {
                String digits = plain(value);
                return digits.matches("\\d+")
                        ? "0".repeat(Math.max(0, symbols.length() - digits.length())) + digits
                        : digits;
            };
        }
        return BigDecimal::toString;
    }

    private static String plain(BigDecimal value) {
        return Math.abs(value.scale()) > 30 ? value.toString() : value.toPlainString();
    }

    private String date(BigDecimal days) {
        return Math.abs(days.doubleValue()) > LAST_DAY
                ? "#####"
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        epoch.plus(Math.round(days.doubleValue() * MILLIS_PER_DAY), ChronoUnit.MILLIS));
    }

    /** A spreadsheet takes a latitude that is typed as 46:04:16.5 for a time, and stores it in days. */
    private static String time(BigDecimal days) {
        long millis = Math.round(Math.abs(days.doubleValue()) * MILLIS_PER_DAY);
        return String.format(
                Locale.ROOT,
                "%s%d:%02d:%06.3f",
                days.signum() < 0 ? "-" : "",
                millis / 3_600_000,
                millis / 60_000 % 60,
                millis % 60_000 / 1000.0);
    }
}
