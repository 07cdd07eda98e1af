package org.campo.outdoor.internal.cells;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Row;
import org.campo.site.InputException;

/**
 * What a cell sends, from whichever of the ways to state it a row uses.
 *
 * @param eirpDbm in the main beam: the pilot's for Ec/I0, and the whole signal's for SINR
 * @param pilotFraction the pilot's share of the total
 * @param load the share that interferes
 */
record TransmitPower(double eirpDbm, double pilotFraction, double load) {
    /** ERP is relative to a half-wave dipole, which has this gain. */
    private static final double DIPOLE_DBI = 2.15;

    private static final double DBM_PER_DBW = 30;
    static final CellColumn[] TOTALS = {
        CellColumn.EIRP_DBM, CellColumn.ERP_DBW, CellColumn.POWER_DBM, CellColumn.POWER_W
    };

    /** {@code ownGainDbi} is that of the antenna's pattern, which serves if no gain is stated. */
    static TransmitPower read(Row row, CellFields fields, Metric metric, Optional<Double> ownGainDbi) {
        DoubleSupplier netGainDb = () -> fields.given(row, CellColumn.GAIN_DBI)
                        .or(() -> ownGainDbi)
                        .orElseGet(() -> fields.assume(CellColumn.GAIN_DBI, CellColumn.GAIN_DBI.usual()))
                - fields.number(row, CellColumn.LOSS_DB);
        Optional<Double> pilotDbm =
                metric == Metric.ECIO ? fields.given(row, CellColumn.PILOT_POWER_DBM) : Optional.empty();
        Optional<Double> totalDbm = fields.firstOf(row, TOTALS)
                .map(total -> totalEirpDbm(fields.given(row, total).orElseThrow(), total, netGainDb));
        if (pilotDbm.isPresent()) {
            double eirpDbm = pilotDbm.get() + netGainDb.getAsDouble();
            double fraction = totalDbm.isPresent() && !fields.inRow(row, CellColumn.PILOT_FRACTION)
                    ? Decibels.toRatio(eirpDbm - totalDbm.get())
                    : fields.number(row, CellColumn.PILOT_FRACTION);
            if (fraction > 1 + 1e-9) {
                throw new InputException(
                        row.place(),
                        "pilot_power_dbm is " + Numbers.plain(pilotDbm.get())
                                + "; expected no more than the cell's total power");
            }
            return new TransmitPower(eirpDbm, Math.min(fraction, 1), Cell.DEFAULT_LOAD);
        }
        double eirpDbm = totalDbm.orElseThrow(() -> fields.missing(row, TOTALS));
        if (metric == Metric.SINR) {
            return new TransmitPower(eirpDbm, Cell.DEFAULT_PILOT_FRACTION, fields.number(row, CellColumn.LOAD));
        }
        double fraction = fields.number(row, CellColumn.PILOT_FRACTION);
        return new TransmitPower(eirpDbm + Decibels.of(fraction), fraction, Cell.DEFAULT_LOAD);
    }

    private static double totalEirpDbm(double value, CellColumn total, DoubleSupplier netGainDb) {
        return switch (total) {
            case ERP_DBW -> value + DBM_PER_DBW + DIPOLE_DBI;
            case POWER_DBM -> value + netGainDb.getAsDouble();
            case POWER_W -> Decibels.of(value) + DBM_PER_DBW + netGainDb.getAsDouble();
            default -> value;
        };
    }
}
