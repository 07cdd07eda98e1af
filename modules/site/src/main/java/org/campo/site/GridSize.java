package org.campo.site;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.IntStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;

/** Refuses a grid that would not finish, before any of it is run. */
final class GridSize {
    /** At about 100 ns a sample, a quarter of an hour on one core. */
    static final double DEFAULT_MOST_SAMPLES = 1e10;

    private GridSize() {}

    static void check(Site site, Settings settings, double mostSamples, String place) {
        if (settings.method() != Method.GRID) {
            return;
        }
        BigDecimal samples = BigDecimal.ZERO;
        for (long index = 0; index < site.size(); index++) {
            Pixel pixel = site.pixel(index).strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
            int axes = pixel instanceof CellPixel cells ? cells.cells().sites() : pixel.size();
            BigDecimal own = IntStream.range(0, axes)
                    .mapToObj(axis -> BigDecimal.valueOf(settings.grid().intervalsOn(axis)))
                    .reduce(BigDecimal.ONE, BigDecimal::multiply);
            samples = samples.add(own);
            if (samples.doubleValue() > mostSamples) {
                BigDecimal total = samples.multiply(BigDecimal.valueOf(site.size() / (index + 1.0)));
                throw new InputException(
                        place,
                        String.format(
                                Locale.ROOT,
                                "the grid is too large to finish: a pixel with %d axes takes %.1e samples, and"
                                        + " the site about"
                                        + " %.1e, against a limit of %.1e (solver.max_samples). Use the method"
                                        + " auto, or lower"
                                        + " solver.max_cells or solver.intervals",
                                axes,
                                own,
                                total,
                                mostSamples));
            }
        }
    }
}
