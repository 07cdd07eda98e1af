package org.campo.engine.internal;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.LongFunction;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.grid.GridMethod;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.campo.site.Site;

/** Refuses a grid that would not finish, before any of it is run. */
public final class GridSize {
    private GridSize() {}

    public static void check(Scenario scenario) {
        Site site = scenario.site();
        check(scenario, site.size(), site::pixel, scenario.thresholdsDb().size());
    }

    /** For so many of the scenario's pixels, each integrated so many times. */
    public static void check(Scenario scenario, long count, LongFunction<Pixel> pixels, int times) {
        Settings settings = scenario.settings();
        BigDecimal samples = BigDecimal.ZERO;
        for (long index = 0; settings.method() == Method.GRID && index < count; index++) {
            Pixel pixel = pixels.apply(index).strongest(settings.maxCells().orElse(Integer.MAX_VALUE));
            BigDecimal own = GridMethod.samplesFor(pixel, settings.grid());
            samples = samples.add(own.multiply(BigDecimal.valueOf(times)));
            if (samples.doubleValue() > settings.grid().mostSamples()) {
                throw new InputException(
                        scenario.place(),
                        String.format(
                                Locale.ROOT,
                                "the grid is too large to finish: a pixel with %d axes takes %.1e samples, and the"
                                        + " whole about %.1e, against a limit of %.1e (solver.max_samples). Use the"
                                        + " method auto, or lower solver.max_cells or solver.intervals",
                                GridMethod.axesOf(pixel),
                                own,
                                samples.multiply(BigDecimal.valueOf(count / (index + 1.0))),
                                settings.grid().mostSamples()));
            }
        }
    }
}
