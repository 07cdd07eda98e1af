package org.campo.outdoor.internal.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.LossPattern;
import org.campo.radio.internal.SectorPattern;
import org.campo.radio.internal.array.ArrayDesign;
import org.campo.radio.internal.array.Lobes;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.field.Radiator;
import org.campo.site.InputException;

/** Reads the antenna that a row describes. */
final class Antennas {
    static final KeyGroup KEYS = new KeyGroup();
    private static final Key<String> FOLDER =
            KEYS.file("antennas", "The folder of the pattern files.").byDefault("beside the table");
    /** A real array's nulls are filled in. */
    private static final double DEEPEST_NULL_DB = 40;

    private static final Pattern FILE_NAME =
            Pattern.compile("(?i)\\.(msi|pln|pla|adf|nsma?|ant|txt|dat)$|^[/\\\\]|\\.\\.[/\\\\]");
    private static final int MOST_MODELS_NAMED = 5;
    private static final Pattern INDEX = Pattern.compile("\\d{1,3}");

    private final CellFields fields;
    private final int column;
    private final Optional<String> usual;
    private final Notes notes;
    private final String folder;
    private final List<Path> bases;
    private final Map<String, PatternFile> files = new HashMap<>();
    private final Map<String, Path> paths = new HashMap<>();
    /** What a warning calls each model that has no file. */
    private final Map<String, String> withoutFile = new HashMap<>();

    private final Map<String, ArrayDesign> arrays;
    private final Map<List<Object>, Shape> shapes = new HashMap<>();

    /** An antenna as mounted, and its gain if its pattern has one of its own. */
    record Fitted(Antenna antenna, Optional<Double> gainDbi) {}

    private record Shape(LossPattern pattern, Optional<Double> gainDbi) {}

    /** Pattern files lie in {@code network.antennas}, or else beside the table, or beside the scenario. */
    Antennas(
            Section network,
            Map<String, ArrayDesign> arrays,
            CellFields fields,
            int column,
            Path table,
            Path scenario) {
        this.fields = fields;
        this.column = column;
        notes = network.notes();
        folder = network.find(FOLDER).map(name -> name + "/").orElse("");
        bases = folder.isEmpty() ? List.of(table, scenario) : List.of(scenario);
        usual = network.get(CellFields.DEFAULTS).find(CellFields.ANTENNA);
        this.arrays = arrays;
    }

    Fitted read(Row row, double frequencyMhz) {
        boolean saysOmni = row.text(fields.columnOf(CellColumn.AZIMUTH_DEG))
                .toLowerCase(Locale.ROOT)
                .startsWith("omni");
        Optional<Double> azimuthDeg = saysOmni ? Optional.empty() : fields.given(row, CellColumn.AZIMUTH_DEG);
        Optional<String> name = nameIn(row);
        if (name.isPresent()) {
            Shape shape = shapeOf(row, name.get(), frequencyMhz);
            Antenna antenna = new Antenna(
                    shape.pattern,
                    azimuthDeg.orElseGet(() -> fields.assume(CellColumn.AZIMUTH_DEG, 0.0)),
                    fields.number(row, CellColumn.MECHANICAL_TILT_DEG));
            return new Fitted(antenna, shape.gainDbi);
        }
        if (azimuthDeg.isEmpty() && !saysOmni) {
            fields.assume(CellColumn.AZIMUTH_DEG, "none (omnidirectional)");
        }
        return new Fitted(parabolic(row, azimuthDeg), Optional.empty());
    }

    private Optional<String> nameIn(Row row) {
        if (INDEX.matcher(row.text(column)).matches() && !arrays.containsKey(row.text(column))) {
            notes.tally(row.place(), "antenna holds a number and not a pattern file, so it is not read");
            return usual;
        }
        return row.isBlank(column) || isModelWithoutFile(row) ? usual : Optional.of(row.text(column));
    }

    /**
     * Whether the row names a model that has no pattern file, and can do without. Where the scenario names a folder of
     * patterns, the name may be a slip, so a beamwidth or a default antenna must be there to take the file's place.
     */
    private boolean isModelWithoutFile(Row row) {
        String name = row.text(column);
        boolean replaceable = folder.isEmpty()
                || usual.isPresent()
                || fields.given(row, CellColumn.BEAMWIDTH_DEG).isPresent();
        if (!replaceable || arrays.containsKey(name) || FILE_NAME.matcher(name).find()) {
            return false;
        }
        if (!withoutFile.containsKey(name)) {
            try {
                pathOf(name, row);
                return false;
            } catch (InputException notThere) {
                withoutFile.put(
                        name,
                        withoutFile.size() < MOST_MODELS_NAMED
                                ? "the antenna " + Words.quoted(name)
                                : "a further antenna");
            }
        }
        notes.tally(
                row.place(),
                withoutFile.get(name) + " has no pattern file, so "
                        + (usual.isPresent()
                                ? "the default antenna takes its place"
                                : "its beamwidths and gain_dbi describe it"));
        return true;
    }

    private Path pathOf(String name, Row row) {
        return paths.computeIfAbsent(name, any -> find(name, row));
    }

    private Shape shapeOf(Row row, String name, double frequencyMhz) {
        ArrayDesign array = arrays.get(name);
        if (array == null) {
            PatternFile.Band file = files.computeIfAbsent(name, any -> PatternFile.read(pathOf(name, row), notes))
                    .nearest(frequencyMhz);
            // The file holds a tilt of its own, so a stated one replaces it.
            double furtherDeg = fields.given(row, CellColumn.TILT_DEG)
                    .map(tilt -> tilt - file.pattern().tiltDeg())
                    .orElse(0.0);
            return shapes.computeIfAbsent(
                    List.of(name, file.frequencyMhz(), furtherDeg),
                    any -> new Shape(
                            (asideDeg, belowDeg) -> file.pattern().lossDb(asideDeg, belowDeg - furtherDeg),
                            file.gainDbi()));
        }
        double tiltDeg = fields.number(row, CellColumn.TILT_DEG);
        return shapes.computeIfAbsent(List.of(name, tiltDeg), any -> {
            Radiator beam = array.beam(tiltDeg);
            double gainDbi = Lobes.of(beam, array.aim(tiltDeg)).directivityDbi();
            return new Shape(
                    (asideDeg, belowDeg) -> Math.min(
                            gainDbi
                                    - Decibels.of(beam.towards(PlanarArray.direction(-asideDeg, -belowDeg))
                                            .power()),
                            DEEPEST_NULL_DB),
                    Optional.of(gainDbi));
        });
    }

    private Path find(String name, Row row) {
        List<InputException> failures = new ArrayList<>();
        for (Path base : bases) {
            for (String ending : List.of("", ".msi", ".MSI", ".pln", ".PLN", ".adf", ".ADF")) {
                try {
                    return notes.find(
                            base,
                            folder + name.replace('\\', '/') + ending,
                            cause -> new InputException(
                                    row.place(),
                                    "the antenna " + cause
                                            + "; expected an MSI or NSMA file (network.antennas names their folder), or"
                                            + " one of network.arrays"));
                } catch (InputException notThere) {
                    failures.add(notThere);
                }
            }
        }
        throw failures.get(0);
    }

    private Antenna parabolic(Row row, Optional<Double> azimuthDeg) {
        double beamwidthDeg = azimuthDeg.isEmpty() ? 360 : fields.number(row, CellColumn.BEAMWIDTH_DEG);
        boolean sector = beamwidthDeg < 360;
        double verticalDeg = sector
                ? fields.number(row, CellColumn.VERTICAL_BEAMWIDTH_DEG)
                : fields.given(row, CellColumn.VERTICAL_BEAMWIDTH_DEG).orElse(SectorPattern.EVEN);
        if (verticalDeg == SectorPattern.EVEN) {
            return new Antenna(new SectorPattern(SectorPattern.EVEN, SectorPattern.EVEN, 0, 0), 0, 0);
        }
        SectorPattern pattern = new SectorPattern(
                sector ? beamwidthDeg : SectorPattern.EVEN,
                verticalDeg,
                fields.number(row, CellColumn.TILT_DEG),
                fields.number(row, CellColumn.FRONT_TO_BACK_DB));
        // With no azimuth, there is no direction to tip towards.
        double mechanicalDeg = azimuthDeg.isEmpty() ? 0 : fields.number(row, CellColumn.MECHANICAL_TILT_DEG);
        return new Antenna(pattern, azimuthDeg.orElse(0.0), mechanicalDeg);
    }
}
