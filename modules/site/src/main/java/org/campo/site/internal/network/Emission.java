package org.campo.site.internal.network;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.coverage.internal.math.Decibels;
import org.campo.site.InputException;
import org.campo.site.internal.input.Numbers;
import org.campo.site.internal.input.Row;

/**
 * What a cell sends, from whichever of the ways to state it a row uses.
 *
 * @param eirpDbm in the main beam: the pilot's for Ec/I0, and the whole signal's for SINR
 * @param pilotFraction the pilot's share of the total
 * @param load the share that interferes
 */
record Emission(double eirpDbm, double pilotFraction, double load) {
    /** ERP is relative to a half-wave dipole, which has this gain. */
    private static final double DIPOLE_DBI = 2.15;

    private static final double DBM_PER_DBW = 30;
    static final Quantity[] TOTALS = {Quantity.EIRP_DBM, Quantity.ERP_DBW, Quantity.POWER_DBM, Quantity.POWER_W};

    /** {@code ownGainDbi} is that of the antenna's pattern, which serves if no gain is stated. */
    static Emission read(Row row, CellFields fields, Metric metric, Optional<Double> ownGainDbi) {
        DoubleSupplier netGainDb = () -> fields.given(row, Quantity.GAIN_DBI)
                        .or(() -> ownGainDbi)
                        .orElseGet(() -> fields.assume(Quantity.GAIN_DBI, 0.0))
                - fields.number(row, Quantity.LOSS_DB, 0);
        Optional<Double> pilotDbm =
                metric == Metric.ECIO ? fields.given(row, Quantity.PILOT_POWER_DBM) : Optional.empty();
        Optional<Double> totalDbm = fields.firstOf(row, TOTALS)
                .map(total -> totalEirpDbm(fields.given(row, total).orElseThrow(), total, netGainDb));
        if (pilotDbm.isPresent()) {
            double eirpDbm = pilotDbm.get() + netGainDb.getAsDouble();
            double fraction = totalDbm.isPresent() && !fields.inRow(row, Quantity.PILOT_FRACTION)
                    ? Decibels.toRatio(eirpDbm - totalDbm.get())
                    : fields.number(row, Quantity.PILOT_FRACTION, Cell.DEFAULT_PILOT_FRACTION);
            if (fraction > 1 + 1e-9) {
                throw new InputException(
                        row.place(),
                        "pilot_power_dbm is " + Numbers.plain(pilotDbm.get())
                                + "; expected no more than the cell's total power");
            }
            return new Emission(eirpDbm, Math.min(fraction, 1), Cell.DEFAULT_LOAD);
        }
        double eirpDbm = totalDbm.orElseThrow(() -> fields.missing(row, TOTALS));
        if (metric == Metric.SINR) {
            return new Emission(
                    eirpDbm, Cell.DEFAULT_PILOT_FRACTION, fields.number(row, Quantity.LOAD, Cell.DEFAULT_LOAD));
        }
        double fraction = fields.number(row, Quantity.PILOT_FRACTION, Cell.DEFAULT_PILOT_FRACTION);
        return new Emission(eirpDbm + Decibels.of(fraction), fraction, Cell.DEFAULT_LOAD);
    }

    private static double totalEirpDbm(double value, Quantity total, DoubleSupplier netGainDb) {
        return switch (total) {
            case ERP_DBW -> value + DBM_PER_DBW + DIPOLE_DBI;
            case POWER_DBM -> value + netGainDb.getAsDouble();
            case POWER_W -> Decibels.of(value) + DBM_PER_DBW + netGainDb.getAsDouble();
            default -> value;
        };
    }
}
