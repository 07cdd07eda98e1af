package org.campo.coverage.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.coverage.Carrier;
import org.campo.coverage.Cells;
import org.campo.coverage.internal.math.Decibels;

/** The cells of one carrier, site by site, with their needs as ratios and milliwatts. Immutable. */
public final class CarrierCells {
    private final Carrier carrier;

    /** Each entry's number among all the cells. A site's entries are neighbours. */
    final int[] cells;

    final double[] loads;
    final double[] perThresholds;
    final double[] levelsMw;

    /** For each site that has the carrier: its number among all the sites, and the end of its entries. */
    final int[] sites;

    final int[] ends;

    private CarrierCells(Cells all, int number) {
        carrier = all.carriers().get(number);
        cells = IntStream.range(0, all.size())
                .filter(cell -> all.carrierOf(cell) == number)
                .mapToLong(cell -> (long) all.siteOf(cell) << Integer.SIZE | cell)
                .sorted()
                .mapToInt(siteAndCell -> (int) siteAndCell)
                .toArray();
        loads = Arrays.stream(cells).mapToDouble(all::weight).toArray();
        perThresholds = Arrays.stream(cells)
                .mapToDouble(cell -> Decibels.toRatio(-all.serviceOf(cell).leastSinrDb()))
                .toArray();
        levelsMw = Arrays.stream(cells)
                .mapToDouble(cell -> Decibels.toRatio(all.serviceOf(cell).uplinkRsrpDbm()))
                .toArray();
        ends = IntStream.rangeClosed(1, cells.length)
                .filter(end -> end == cells.length || all.siteOf(cells[end]) != all.siteOf(cells[end - 1]))
                .toArray();
        sites = Arrays.stream(ends).map(end -> all.siteOf(cells[end - 1])).toArray();
    }

    /** In the order of {@link Cells#carriers}. */
    public static List<CarrierCells> of(Cells all) {
        return IntStream.range(0, all.carriers().size())
                .mapToObj(number -> new CarrierCells(all, number))
                .toList();
    }

    public Carrier carrier() {
        return carrier;
    }
}
