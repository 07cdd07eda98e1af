package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Line;
import org.campo.input.internal.Words;

/** Finds the gain among an MSI file's keywords. With no unit, the format means dBd. */
final class MsiGain {
    private static final String GAP = "[\\s:=,;_/()\\[\\]]*+";
    private static final String UNIT = "(dBi|dBd|dB)";
    private static final String NUMBER = "([-+−]?\\d{0,9}[.,]?\\d{1,20})";
    private static final String KEYWORD = "(?i)(?:(?:MAX|MAXIMUM|PEAK|ANTENNA|NOMINAL|TYPICAL)[\\s_.-]*+)?GAIN";

    /** The unit stands before the number or after it, and the same gain may follow in the other unit. */
    private static final Pattern GAIN = Pattern.compile(KEYWORD + GAP + "(?:(?:in\\s|-)?" + UNIT + ")?" + GAP + NUMBER
            + GAP + "(?:" + UNIT + "(?:" + GAP + NUMBER + GAP + UNIT + ")?)?" + GAP);

    private static final Pattern BLANK = Pattern.compile(KEYWORD + GAP + UNIT + "?" + GAP);
    private static final Pattern UNIT_ALONE = Pattern.compile("(?i)(?:GAIN[\\s_-]?)?UNITS?" + GAP + "(dBi|dBd)" + GAP);
    private static final Pattern MENTION = Pattern.compile(KEYWORD + "|[^\\s:=,;]{1,30}GAIN");

    /** A gain in dBi and in dBd may each be rounded. */
    private static final double ROUNDING_DB = 0.2;

    private MsiGain() {}

    /** Nothing only if no keyword speaks of a gain. */
    static Optional<Double> dbiIn(List<Line> keywords) {
        String usualUnit = keywords.stream()
                .map(line -> UNIT_ALONE.matcher(line.text()))
                .filter(Matcher::matches)
                .map(unit -> unit.group(1))
                .findFirst()
                .orElse("dBd");
        List<Double> gainsDbi = new ArrayList<>();
        List<Line> unread = new ArrayList<>();
        for (Line line : keywords) {
            Matcher parts = GAIN.matcher(line.text());
            if (parts.matches()) {
                for (double gainDbi : statedDbi(line, parts, usualUnit)) {
                    gainsDbi.add(gainDbi);
                    if (Math.abs(gainDbi - gainsDbi.get(0)) > ROUNDING_DB) {
                        throw line.error(Words.quoted(line.text()) + " gives a second, different gain; expected one");
                    }
                }
            } else if (MENTION.matcher(line.text()).lookingAt()
                    && !BLANK.matcher(line.text()).matches()) {
                unread.add(line);
            }
        }
        if (gainsDbi.isEmpty() && !unread.isEmpty()) {
            Line line = unread.get(0);
            throw line.error(Words.quoted(line.text()) + " is not a gain; expected GAIN, a number, and dBi or dBd");
        }
        return gainsDbi.stream().findFirst();
    }

    private static List<Double> statedDbi(Line line, Matcher parts, String usualUnit) {
        List<Double> stated = new ArrayList<>();
        for (String unit : new String[] {parts.group(1), parts.group(3)}) {
            if (unit != null && !unit.equalsIgnoreCase("dB")) {
                stated.add(dbi(line, parts.group(2), unit));
            }
        }
        if (stated.isEmpty()) {
            stated.add(dbi(line, parts.group(2), usualUnit));
        }
        if (parts.group(4) != null) {
            stated.add(dbi(line, parts.group(4), parts.group(5)));
        }
        return stated;
    }

    private static double dbi(Line line, String number, String unit) {
        return PatternFile.gainDbi(new Line(line.place(), number), unit);
    }
}
