package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.campo.input.internal.Line;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.radio.internal.MeasuredPattern;

/**
 * An antenna from a maker's file, in the MSI or the NSMA format. Its contents tell which, and not its name.
 *
 * @param bands at least one
 */
public record PatternFile(List<Band> bands) {
    static final double DIPOLE_DBI = 2.15;

    private static final double STEEPEST_TILT_DEG = 45;

    /**
     * The antenna at one frequency.
     *
     * @param frequencyMhz that it was measured at, or 0 if the file does not tell its patterns apart by that
     * @param pattern its two cuts
     * @param gainDbi nothing if the file states none
     */
    public record Band(double frequencyMhz, MeasuredPattern pattern, Optional<Double> gainDbi) {}

    public static PatternFile read(Path file, Notes notes) {
        List<Line> lines = Line.allOf(file, notes);
        List<Band> bands = NsmaFile.recognises(lines)
                ? NsmaFile.read(file, lines, notes)
                : List.of(MsiFile.read(file, lines, notes));
        for (Band band : bands) {
            double tiltDeg = band.pattern.tiltDeg();
            if (Math.abs(tiltDeg) > STEEPEST_TILT_DEG) {
                notes.warn(
                        file.toString(),
                        "its vertical cut peaks " + Numbers.plain(Math.rint(Math.abs(tiltDeg))) + "° "
                                + (tiltDeg > 0 ? "under" : "over") + " the horizon; check that its 0° is the horizon");
            }
        }
        return new PatternFile(bands);
    }

    /** The line's first field is a gain in dBi if {@code unit} says so, and else in dBd. */
    static double gainDbi(Line gain, String unit) {
        return gain.field(0).number("the gain", Range.from(-30, 60)) + (unit.equalsIgnoreCase("dBi") ? 0 : DIPOLE_DBI);
    }

    Band nearest(double frequencyMhz) {
        return Collections.min(bands, Comparator.comparingDouble(band -> Math.abs(band.frequencyMhz - frequencyMhz)));
    }

    /** The one nearest to the middle of the file's frequencies. */
    public Band middle() {
        return nearest(bands.stream().mapToDouble(Band::frequencyMhz).average().orElseThrow());
    }
}
