package org.campo.scenario.internal.predictions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.coverage.Cell;
import org.campo.coverage.Cells;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Columns;
import org.campo.input.internal.table.Row;
import org.campo.outdoor.internal.cells.CellSignal;
import org.campo.scenario.internal.keys.CarrierKeys;
import org.campo.scenario.internal.keys.CellularService;
import org.campo.site.InputException;
import org.campo.site.Site;

/** The LTE or NR signals of the cells in a table of predictions. Once the table is read, any thread may use it. */
final class CellularRows {
    private final CellularService service;
    private final CarrierKeys carrier;
    private final Columns columns;
    private final Notes notes;
    private final int[] signalColumns;
    /** By the texts that describe them, since a table repeats a few of those many times. */
    private final Map<List<String>, CellSignal> known = new HashMap<>();

    private final List<CellSignal> byCell = new ArrayList<>();
    private final Map<Double, Integer> spacingsKhz = new HashMap<>();

    CellularRows(CellularService service, Columns columns, Notes notes) {
        this.service = service;
        this.columns = columns;
        this.notes = notes;
        carrier = service.carrier();
        signalColumns = CarrierKeys.TERMS.stream()
                .mapToInt(term -> columns.of(term.name()))
                .filter(column -> column != Columns.ABSENT)
                .toArray();
    }

    /** Nothing if the row is left out. */
    Optional<CellSignal> signalIn(Row row) {
        List<String> texts = Arrays.stream(signalColumns).mapToObj(row::text).toList();
        if (!known.containsKey(texts)) {
            carrier.signalIn(row, columns, cause -> notes.tally(row.place(), cause + ", so the row is left out"))
                    .ifPresent(signal -> known.put(texts, signal));
        }
        return Optional.ofNullable(known.get(texts));
    }

    /** Cells are numbered in the order in which they first come. */
    void add(Row row, int cell, CellSignal signal, double load) {
        if (cell == byCell.size()) {
            int spacingKhz = signal.channel().spacingKhz();
            if (spacingsKhz.computeIfAbsent(signal.frequencyMhz(), any -> spacingKhz) != spacingKhz) {
                throw new InputException(
                        row.place(),
                        "the subcarrier spacing is " + spacingKhz
                                + " kHz, and differs in an earlier row on the same carrier;"
                                + " check carrier_mhz and spacing_khz");
            }
            byCell.add(signal);
        } else if (!byCell.get(cell).equals(signal)) {
            throw new InputException(
                    row.place(), "the cell's channel or reference power differs from that in an earlier row");
        }
        service.admit(signal, load);
    }

    /** Refuses what would otherwise fail pixel by pixel. */
    void check(Site site, Path file) {
        if (byCell.isEmpty()) {
            throw new InputException(
                    file.toString(),
                    "has no power on a channel of the standard: " + String.join("; ", notes.warnings()));
        }
        service.check();
        for (long index = 0; (columns.has("noise_dbm") || columns.has("sigma_db")) && index < site.size(); index++) {
            try {
                site.pixel(index);
            } catch (IllegalArgumentException e) {
                throw new InputException(
                        file.toString(),
                        "at " + Numbers.pair(site.position(index)) + ", " + e.getMessage()
                                + ", which a technology does not allow",
                        e);
            }
        }
    }

    double carrierMhzOf(int cell) {
        return byCell.get(cell).frequencyMhz();
    }

    /**
     * A pixel's cells, with these numbers. It takes the entry loss off their powers, and fills the gaps in their
     * noises.
     */
    Cells receive(List<Cell> cells, int[] numbers, double[] powersDbm, double[] noisesDbm) {
        List<CellSignal> signals = Arrays.stream(numbers).mapToObj(byCell::get).toList();
        for (int n = 0; n < numbers.length; n++) {
            powersDbm[n] -= service.entryLossDb(signals.get(n));
            noisesDbm[n] = Double.isNaN(noisesDbm[n]) ? service.noiseDbm(signals.get(n)) : noisesDbm[n];
        }
        return service.cellsOf(cells, signals, n -> noisesDbm[n]);
    }
}
