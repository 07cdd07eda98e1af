package org.campo.outdoor.internal.cells;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.Metric;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.table.Row;
import org.campo.radio.internal.cellular.Channel;
import org.campo.site.InputException;

/**
 * What a cell sends, from whichever of the ways to state it a row uses.
 *
 * @param eirpDbm in the main beam: the pilot's for Ec/I0, the whole signal's for SINR, and one resource element's for
 *     LTE and NR
 * @param pilotFraction the pilot's share of the total
 * @param load the share that interferes
 * @param referenceDbm one resource element's before gain and loss; NaN if there is none, or only an EIRP is known
 */
record TransmitPower(double eirpDbm, double pilotFraction, double load, double referenceDbm) {
    /** ERP is relative to a half-wave dipole, which has this gain. */
    private static final double DIPOLE_DBI = 2.15;

    private static final double DBM_PER_DBW = 30;
    static final CellColumn[] TOTALS = {
        CellColumn.EIRP_DBM, CellColumn.ERP_DBW, CellColumn.POWER_DBM, CellColumn.POWER_W
    };

    private TransmitPower(double eirpDbm, double pilotFraction, double load) {
        this(eirpDbm, pilotFraction, load, Double.NaN);
    }

    /** For a cell of LTE or NR. */
    static TransmitPower read(Row row, CellFields fields, Channel channel, Optional<Double> ownGainDbi) {
        CellColumn[] ways = Stream.concat(Stream.of(CellColumn.REFERENCE_POWER_DBM), Arrays.stream(TOTALS))
                .toArray(CellColumn[]::new);
        CellColumn way = fields.firstOf(row, ways).orElseThrow(() -> fields.missing(row, ways));
        double value = fields.given(row, way).orElseThrow();
        boolean radiated = way == CellColumn.EIRP_DBM || way == CellColumn.ERP_DBW;
        double netGainDb = radiated
                        && ownGainDbi.isEmpty()
                        && fields.given(row, CellColumn.GAIN_DBI).isEmpty()
                ? Double.NaN
                : netGainDb(row, fields, ownGainDbi);
        double eirpDbm = way == CellColumn.REFERENCE_POWER_DBM
                ? value + netGainDb
                : totalEirpDbm(value, way, () -> netGainDb) - channel.subcarriersDb();
        return new TransmitPower(
                eirpDbm, Cell.DEFAULT_PILOT_FRACTION, fields.number(row, CellColumn.LOAD), eirpDbm - netGainDb);
    }

    /** {@code ownGainDbi} is that of the antenna's pattern, which serves if no gain is stated. */
    static TransmitPower read(Row row, CellFields fields, Metric metric, Optional<Double> ownGainDbi) {
        DoubleSupplier netGainDb = () -> netGainDb(row, fields, ownGainDbi);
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

    private static double netGainDb(Row row, CellFields fields, Optional<Double> ownGainDbi) {
        return fields.given(row, CellColumn.GAIN_DBI)
                        .or(() -> ownGainDbi)
                        .orElseGet(() -> fields.assume(CellColumn.GAIN_DBI, CellColumn.GAIN_DBI.usual()))
                - fields.number(row, CellColumn.LOSS_DB);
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
