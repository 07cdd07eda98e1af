package org.campo.report.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.internal.math.Powers;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Overwrites;
import org.campo.input.internal.table.Formulas;
import org.campo.outdoor.internal.network.Network;
import org.campo.scenario.internal.ScenarioFile;
import org.campo.scenario.internal.keys.CarrierKeys;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.internal.Provenance;

/** A network's mean powers, which it writes as the table of predictions that a scenario can read back. */
public final class PredictionsCsv {
    private final Network network;
    private final int cellsPerPixel;
    private final List<String> headers;
    /** For each cell, the fields of its LTE or NR signal. */
    private final List<List<String>> signals;

    private final List<String> warnings;
    private final List<Path> inputs;

    /** Takes a network, with no need of a threshold or noise. {@code solver.max_cells} keeps the strongest cells. */
    public PredictionsCsv(ScenarioFile source) {
        network = source.network();
        signals = network.transmitters().stream()
                .map(one -> one.signal().map(CarrierKeys::fieldsOf).orElse(List.of()))
                .toList();
        headers = new ArrayList<>(List.of(
                "x", "y", "cell", "site", "power_dbm", network.cells().metric().shareKey()));
        CarrierKeys.TERMS.subList(0, signals.get(0).size()).forEach(term -> headers.add(term.name()));
        if (network.hasSigmas()) {
            headers.add("sigma_db");
        }
        cellsPerPixel = Math.min(source.solver().maxCells(), network.cells().size());
        Provenance provenance = source.provenance();
        warnings = provenance.warnings();
        inputs = provenance.files();
    }

    public long pixels() {
        return network.size();
    }

    public long rows() {
        return network.size() * cellsPerPixel;
    }

    public List<String> warnings() {
        return warnings;
    }

    /**
     * Writes the table, and tells {@code progress} how many pixels are done as it goes.
     *
     * @throws InputException if the file is a folder or one of the inputs
     */
    public void write(Path file, LongConsumer progress) {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "is a folder; expected the name of a file to write");
        }
        Overwrites.refuseAmong(inputs, file);

        CsvFile.write(file, headers, LongStream.range(0, network.size()).boxed().flatMap(index -> {
            progress.accept(index + 1);
            return rowsAt(network.position(index));
        }));
    }

    private Stream<List<String>> rowsAt(Position position) {
        double[] powersDbm = network.powersDbm(position);
        double sigmaDb = network.coverAt(position).sigmaDb();
        String x = Numbers.plain(position.x());
        String y = Numbers.plain(position.y());
        return Arrays.stream(Powers.strongest(powersDbm, cellsPerPixel)).mapToObj(n -> {
            Cell cell = network.cells().get(n);
            double weight = network.cells().metric().shareOf(cell);
            List<String> fields = new ArrayList<>(List.of(
                    x,
                    y,
                    Formulas.guard(cell.name()),
                    Formulas.guard(cell.site()),
                    CsvFile.fixed(powersDbm[n], 4),
                    Numbers.plain(weight)));
            fields.addAll(signals.get(n));
            fields.add(Double.isNaN(sigmaDb) ? "" : Numbers.plain(sigmaDb));
            return fields.subList(0, headers.size());
        });
    }
}
