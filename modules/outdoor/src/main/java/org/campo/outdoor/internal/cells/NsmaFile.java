package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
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
 * Reads the format of NSMA WG16.99.050 and TIA-804: tagged lines, and cuts for each frequency and polarisation. Its
 * vertical angles count upwards.
 */
final class NsmaFile {
    private static final int MOST_CUTS = 1000;
    private static final Pattern TAG = Pattern.compile("(?i)([A-Z][A-Z\\d]{5})\\s*+:[\\s,;]*+(.*)");
    private static final Pattern FIRST_CUT = Pattern.compile("(?i)\"?PATCUT\\s*+:");
    private static final Pattern UNITS = Pattern.compile("(DBI|DBD)(?: ?/ ?(DBI|DBD|DBR|LIN))?");
    private static final List<String> HORIZONTAL = List.of("H", "AZ");
    private static final List<String> VERTICAL = List.of("V", "EL");

    /** A field of 0 counts as this, which is 100 dB under the peak. */
    private static final double LEAST_FIELD = 1e-5;

    private final Path file;
    private final Notes notes;
    private final Map<String, Line> tags = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();
    private double frequencyMhz;

    /** A cut, with what its tags say. {@code polarisation} is the antenna's and the source's, as in V/V. */
    private record Block(double frequencyMhz, String plane, String polarisation, PatternCut cut) {
        boolean isCopolar() {
            String[] ends = polarisation.split("/", -1);
            return ends[0].equals(ends[ends.length - 1]);
        }
    }

    private NsmaFile(Path file, Notes notes) {
        this.file = file;
        this.notes = notes;
    }

    static boolean recognises(List<Line> lines) {
        return lines.stream().anyMatch(line -> FIRST_CUT.matcher(line.text()).lookingAt());
    }

    static List<PatternFile.Band> read(Path file, List<Line> lines, Notes notes) {
        NsmaFile reader = new NsmaFile(file, notes);
        lines.stream().map(PatternCut::bare).forEach(reader::take);
        if (reader.blocks.isEmpty()) {
            throw new InputException(file.toString(), "has no cuts; expected PATCUT:,H and PATCUT:,V");
        }
        return reader.blocks.stream()
                .map(Block::frequencyMhz)
                .distinct()
                .map(reader::bandAt)
                .toList();
    }

    private void take(Line line) {
        Matcher tag = TAG.matcher(line.text());
        if (tag.matches()) {
            Line value = PatternCut.spaced(new Line(line.place(), tag.group(2).toUpperCase(Locale.ROOT)));
            if (!value.text().isEmpty() || tag.group(1).equalsIgnoreCase("PATCUT")) {
                take(tag.group(1).toUpperCase(Locale.ROOT), value);
            }
        } else if (PatternCut.isRow(line) && !blocks.isEmpty()) {
            // A third field is the phase.
            Line row = PatternCut.spaced(line);
            last(line).cut.add(row.fields().size() == 3 ? row : row.expecting(2, "an angle and a gain"));
        }
    }

    private void take(String tag, Line value) {
        String word = value.text().replace(" ", "");
        switch (tag) {
            case "PATFRE" -> frequencyMhz = value.field(0).number("PATFRE", Range.from(0, 1e6));
            case "PATCUT" -> {
                if (blocks.size() == MOST_CUTS) {
                    throw value.error("there are over " + Numbers.count(MOST_CUTS, "cut") + ", which is the most");
                }
                blocks.add(new Block(frequencyMhz, word, "", new PatternCut(value, VERTICAL.contains(word))));
            }
            case "POLARI" -> {
                Block block = last(value);
                blocks.set(blocks.size() - 1, new Block(block.frequencyMhz, block.plane, word, block.cut));
            }
            case "NUPOIN" -> last(value).cut.expect(value);
            case "GUNITS", "LWGAIN", "MDGAIN", "HGGAIN" -> {
                Line earlier = tags.putIfAbsent(tag, value);
                if (earlier != null && !earlier.text().equals(value.text())) {
                    throw value.error(tag + " is given twice");
                }
            }
            default -> {}
        }
    }

    private Block last(Line line) {
        if (blocks.isEmpty()) {
            throw line.error("this line is outside any cut; expected PATCUT before it");
        }
        return blocks.get(blocks.size() - 1);
    }

    private PatternFile.Band bandAt(double mhz) {
        Line stated = tags.get("GUNITS");
        if (stated == null) {
            throw new InputException(file.toString(), "has no GUNITS; expected a line such as GUNITS:,DBI/DBR");
        }
        Matcher units = UNITS.matcher(stated.text());
        if (!units.matches()) {
            throw stated.error("GUNITS is " + Words.quoted(stated.text())
                    + "; expected DBI or DBD for the gain, then / and DBR, DBI, DBD or LIN for the cuts");
        }
        String cutUnit = Optional.ofNullable(units.group(2)).orElse("DBR");
        PatternCut horizontal = copolar(mhz, HORIZONTAL);
        PatternCut vertical = copolar(mhz, VERTICAL);
        Optional<Double> gainDbi;
        if (cutUnit.equals("DBI") || cutUnit.equals("DBD")) {
            String peak = Numbers.plain(Math.max(horizontal.most(), vertical.most()));
            gainDbi = Optional.of(PatternFile.gainDbi(new Line(stated.place(), peak), cutUnit));
        } else {
            gainDbi = Optional.ofNullable(tags.getOrDefault("MDGAIN", tags.getOrDefault("LWGAIN", tags.get("HGGAIN"))))
                    .map(gain -> PatternFile.gainDbi(gain.expecting(1, "one gain"), units.group(1)));
        }
        return new PatternFile.Band(
                mhz,
                new MeasuredPattern(lossesDb(horizontal, cutUnit), PatternCut.reversed(lossesDb(vertical, cutUnit))),
                gainDbi);
    }

    /** The cut in one plane that is measured in the antenna's own polarisation. */
    private PatternCut copolar(double mhz, List<String> plane) {
        List<Block> found = blocks.stream()
                .filter(block -> block.frequencyMhz == mhz && plane.contains(block.plane) && block.isCopolar())
                .toList();
        String which =
                "co-polar cut " + String.join(" or ", plane) + (mhz > 0 ? " at " + Numbers.plain(mhz) + " MHz" : "");
        if (found.isEmpty()) {
            throw new InputException(
                    file.toString(), "has no " + which + "; expected a horizontal and a vertical one (PATCUT, POLARI)");
        }
        Block chosen = found.stream()
                .filter(block -> block.polarisation.equals("V/V"))
                .findFirst()
                .orElse(found.get(0));
        if (found.size() > 1) {
            notes.warn(
                    file.toString(),
                    "has more than one " + which + ", so the first of " + Words.quoted(chosen.polarisation)
                            + " is read");
        }
        chosen.cut.checkWhole(notes);
        return chosen.cut;
    }

    private NavigableMap<Double, Double> lossesDb(PatternCut cut, String unit) {
        if (unit.equals("LIN") && cut.least() < 0) {
            throw new InputException(
                    file.toString(), "has a negative value in a cut, but GUNITS says LIN; expected DBR");
        }
        return switch (unit) {
            case "DBR" -> cut.relativeLossesDb(notes);
            case "LIN" -> cut.lossesDb(field -> -20 * StrictMath.log10(Math.max(field, LEAST_FIELD)));
            default -> cut.lossesDb(gain -> -gain);
        };
    }
}
