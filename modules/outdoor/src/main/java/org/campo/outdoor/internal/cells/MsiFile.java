package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Line;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.radio.internal.MeasuredPattern;
import org.campo.site.InputException;

/** Reads the MSI (Planet) format: lines of keywords, and a horizontal and a vertical cut, clockwise and downwards. */
final class MsiFile {
    private static final Pattern CUT = Pattern.compile(
            "(?i)(HORIZONTAL|VERTICAL)(?:[ _]?(?:PATTERN|CUT|PLANE))?[\\s:=,;]*+(\\d[^,;]*+)?[\\s,;]*+");

    /** Cuts that peak this near to the stated gain hold gains over an isotropic antenna or a dipole. */
    private static final double SAME_GAIN_DB = 0.5;

    private MsiFile() {}

    static PatternFile.Band read(Path file, List<Line> lines, Notes notes) {
        Map<String, PatternCut> cuts = new HashMap<>();
        List<Line> keywords = new ArrayList<>();
        PatternCut cut = null;
        for (Line written : lines) {
            Line line = PatternCut.bare(written);
            Matcher heading = CUT.matcher(line.text());
            if (heading.matches()) {
                String name = heading.group(1).toUpperCase(Locale.ROOT);
                cut = new PatternCut(line, name.equals("VERTICAL"));
                if (heading.group(2) != null) {
                    cut.expect(countIn(line, heading.group(2).strip()));
                }
                if (cuts.put(name, cut) != null) {
                    throw line.error(name + " is given twice");
                }
            } else if (!PatternCut.isRow(line)) {
                keywords.add(line);
            } else if (cut != null) {
                cut.add(PatternCut.spaced(line).expecting(2, "an angle and a loss"));
            } else if (!written.equals(lines.get(0)) && isTwoNumbers(PatternCut.spaced(line))) {
                // The first line may be a bare name, such as 742 215.
                throw line.error("this row is outside any cut; expected HORIZONTAL or VERTICAL before it");
            }
        }
        PatternCut horizontal = whole(file, cuts, "HORIZONTAL", notes);
        PatternCut vertical = whole(file, cuts, "VERTICAL", notes);
        Optional<Double> gainDbi = MsiGain.dbiIn(keywords);
        MeasuredPattern pattern = gainDbi.isPresent() && areAbsolute(horizontal, vertical, gainDbi.get())
                ? new MeasuredPattern(horizontal.lossesDb(gain -> -gain), vertical.lossesDb(gain -> -gain))
                : new MeasuredPattern(horizontal.relativeLossesDb(notes), vertical.relativeLossesDb(notes));
        return new PatternFile.Band(0, pattern, gainDbi);
    }

    private static Line countIn(Line heading, String text) {
        Line count = new Line(heading.place(), text);
        if (count.fields().size() > 1) {
            throw heading.error(Words.quoted(heading.text())
                    + " has more than the number of its rows; expected those on the lines after");
        }
        return count;
    }

    private static boolean isTwoNumbers(Line line) {
        return line.fields().size() == 2
                && line.fields().stream().noneMatch(field -> Double.isNaN(Numbers.parse(field.replace(',', '.'))));
    }

    private static PatternCut whole(Path file, Map<String, PatternCut> cuts, String name, Notes notes) {
        PatternCut cut = cuts.get(name);
        if (cut == null) {
            throw new InputException(file.toString(), "has no " + name + " cut; expected an MSI or an NSMA pattern");
        }
        cut.checkWhole(notes);
        return cut;
    }

    private static boolean areAbsolute(PatternCut horizontal, PatternCut vertical, double gainDbi) {
        double underDb = gainDbi - Math.max(horizontal.most(), vertical.most());
        return (horizontal.hasBothSigns() || vertical.hasBothSigns())
                && Math.min(Math.abs(underDb), Math.abs(underDb - PatternFile.DIPOLE_DBI)) < SAME_GAIN_DB;
    }
}
