package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Line;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.radio.internal.MeasuredPattern;
import org.campo.site.InputException;

/**
 * An antenna from an MSI (Planet) file.
 *
 * @param pattern its two cuts
 * @param gainDbi nothing if the file states none
 */
public record MsiFile(MeasuredPattern pattern, Optional<Double> gainDbi) {
    private static final Pattern GAIN = Pattern.compile("(?i)GAIN\\s+([-+\\d.,]{1,20})\\s*(dBi|dBd|dB)?");
    private static final Pattern CUT = Pattern.compile("(?i)(HORIZONTAL|VERTICAL)(\\s.*)?");
    private static final double DIPOLE_DBI = 2.15;

    public static MsiFile read(Path file, Notes notes) {
        List<Line> lines = Line.allOf(file, notes);
        Map<String, NavigableMap<Double, Double>> cuts = new HashMap<>();
        Optional<Double> gainDbi = Optional.empty();
        for (int next = 0; next < lines.size(); ) {
            Line line = lines.get(next++);
            String key = line.fields().get(0).toUpperCase(Locale.ROOT);
            if (CUT.matcher(line.text()).matches()) {
                int count = (int) line.expecting(2, key + " and the number of its rows, with those on the lines after")
                        .field(1)
                        .number("the number of rows", Range.whole(2, 36_001));
                if (cuts.put(key, cut(line, count, lines.subList(next, Math.min(next + count, lines.size()))))
                        != null) {
                    throw line.error(key + " is given twice");
                }
                next += count;
            } else if (key.equals("GAIN") && line.fields().size() > 1) {
                gainDbi = Optional.of(gainDbi(line));
            } else if (!Double.isNaN(Numbers.parse(key.replace(',', '.')))) {
                throw line.error("this row is outside any cut; expected HORIZONTAL or VERTICAL with the right number of"
                        + " rows before it");
            }
        }
        Function<String, NavigableMap<Double, Double>> required = key -> Optional.ofNullable(cuts.get(key))
                .orElseThrow(
                        () -> new InputException(file.toString(), "has no " + key + " cut; expected an MSI pattern"));
        return new MsiFile(new MeasuredPattern(required.apply("HORIZONTAL"), required.apply("VERTICAL")), gainDbi);
    }

    /** With no unit, the format means dBd. */
    private static double gainDbi(Line line) {
        Matcher parts = GAIN.matcher(line.text());
        if (!parts.matches()) {
            throw line.error(Words.quoted(line.text()) + " is not a gain; expected a number and dBi or dBd");
        }
        return new Line(line.place(), parts.group(1)).field(0).number("GAIN", Range.from(-30, 60))
                + ("dBi".equalsIgnoreCase(parts.group(2)) ? 0 : DIPOLE_DBI);
    }

    private static NavigableMap<Double, Double> cut(Line heading, int count, List<Line> rows) {
        NavigableMap<Double, Double> cut = new TreeMap<>();
        for (Line row : rows) {
            double angleDeg =
                    row.expecting(2, "an angle and a loss").field(0).number("the angle", Range.from(-360, 360));
            Double earlier =
                    cut.putIfAbsent((angleDeg + 360) % 360, row.field(1).number("the loss", Range.from(-200, 200)));
            if (earlier != null && Math.abs(angleDeg) % 180 != 0) {
                throw row.error("the angle " + Numbers.plain(angleDeg) + " is given twice");
            }
        }
        if (rows.size() < count) {
            throw heading.error("states " + count + " rows, but " + rows.size() + " follow");
        }
        // Some makers write gains under the peak, which are never positive, in place of losses.
        if (cut.values().stream().allMatch(value -> value <= 0)) {
            cut.replaceAll((angle, value) -> -value);
        }
        return cut;
    }
}
