package org.campo.outdoor.internal.network;

import java.util.Arrays;
import java.util.List;
import org.campo.coverage.internal.math.Decibels;
import org.campo.outdoor.internal.far.CellField;
import org.campo.radio.internal.Sightline;
import org.campo.site.Position;

/**
 * Any cells over any ground, a mast at a time.
 *
 * @param masts with their cells numbered from 0
 * @param size the number of cells
 * @param propagation for the ground and the receivers
 */
record MastField(List<Mast> masts, int size, Propagation propagation) implements CellField {
    @Override
    public CellField only(int[] cells) {
        int[] numbers = new int[size];
        Arrays.fill(numbers, -1);
        for (int n = 0; n < cells.length; n++) {
            numbers[cells[n]] = n;
        }
        return new MastField(
                masts.stream()
                        .flatMap(mast -> mast.renumbered(numbers).stream())
                        .toList(),
                cells.length,
                propagation);
    }

    @Override
    public Reader reader() {
        return (point, furtherDb) -> {
            double[] powersDbm = powersDbm(point, furtherDb);
            return cell -> Decibels.toRatio(powersDbm[cell]);
        };
    }

    double[] powersDbm(Position point, double furtherDb) {
        double[] powersDbm = new double[size];
        double receiverM = propagation.groundM(point) + propagation.model().receiverM();
        Sightline line = new Sightline();
        for (Mast mast : masts) {
            mast.predict(point, receiverM, furtherDb, line, powersDbm);
        }
        return powersDbm;
    }
}
