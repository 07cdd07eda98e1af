package org.campo.site.internal.network;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.SectorPattern;
import org.campo.site.internal.input.Row;

/** Reads the antenna that a row describes. */
final class Antennas {
    private static final double BEAMWIDTH_DEG = 65;
    private static final double VERTICAL_BEAMWIDTH_DEG = 10;
    private static final double FRONT_TO_BACK_DB = 25;
    private static final Pattern INDEX = Pattern.compile("\\d{1,3}");

    private Antennas() {}

    static Antenna read(Row row, CellFields fields, int patternColumn) {
        if (INDEX.matcher(row.text(patternColumn)).matches()) {
            fields.warn(row, "antenna holds a number and not a pattern file, so it is not read");
        } else if (!row.isBlank(patternColumn)) {
            throw row.mismatch(
                    patternColumn,
                    "it blank, as pattern files cannot be applied; give beamwidth_deg and vertical_beamwidth_deg");
        }
        boolean saysOmni = row.text(fields.columnOf(Quantity.AZIMUTH_DEG))
                .toLowerCase(Locale.ROOT)
                .startsWith("omni");
        Optional<Double> azimuthDeg = saysOmni ? Optional.empty() : fields.given(row, Quantity.AZIMUTH_DEG);
        if (azimuthDeg.isEmpty() && !saysOmni) {
            fields.assume(Quantity.AZIMUTH_DEG, "none (omnidirectional)");
        }
        double beamwidthDeg = azimuthDeg.isEmpty() ? 360 : fields.number(row, Quantity.BEAMWIDTH_DEG, BEAMWIDTH_DEG);
        boolean sector = beamwidthDeg < 360;
        double verticalDeg = sector
                ? fields.number(row, Quantity.VERTICAL_BEAMWIDTH_DEG, VERTICAL_BEAMWIDTH_DEG)
                : fields.given(row, Quantity.VERTICAL_BEAMWIDTH_DEG).orElse(SectorPattern.EVEN);
        if (verticalDeg == SectorPattern.EVEN) {
            return new Antenna(new SectorPattern(SectorPattern.EVEN, SectorPattern.EVEN, 0, 0), 0, 0);
        }
        SectorPattern pattern = new SectorPattern(
                sector ? beamwidthDeg : SectorPattern.EVEN,
                verticalDeg,
                fields.number(row, Quantity.TILT_DEG, 0),
                fields.number(row, Quantity.FRONT_TO_BACK_DB, FRONT_TO_BACK_DB));
        // With no azimuth, there is no direction to tip towards.
        double mechanicalDeg = azimuthDeg.isEmpty() ? 0 : fields.number(row, Quantity.MECHANICAL_TILT_DEG, 0);
        return new Antenna(pattern, azimuthDeg.orElse(0.0), mechanicalDeg);
    }
}
