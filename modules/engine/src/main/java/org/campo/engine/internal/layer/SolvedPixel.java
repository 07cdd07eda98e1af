package org.campo.engine.internal.layer;

import java.util.function.ToDoubleFunction;
import org.campo.coverage.Estimate;
import org.campo.coverage.Pixel;
import org.campo.coverage.Server;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.carriers.Limit;
import org.jspecify.annotations.Nullable;

/**
 * What the layers' values are taken from. {@code server} is null if no cell is heard, and {@code carriers} unless cells
 * on carriers are.
 */
public record SolvedPixel(
        Pixel pixel,
        Settings settings,
        Estimate estimate,
        @Nullable Server server,
        @Nullable CarrierFigures carriers) {
    /** One of the carriers' figures, or NaN if there are none. */
    double ofCarriers(ToDoubleFunction<CarrierFigures> number) {
        return carriers == null ? Double.NaN : number.applyAsDouble(carriers);
    }

    /** A pixel that hears nothing lacks level. */
    String limitName() {
        return (carriers == null ? Limit.Cause.LEVEL : carriers.best().cause()).key();
    }

    /** A number of the best server's, or NaN if there is none. */
    double ofServer(ToDoubleFunction<Server> number) {
        return server == null ? Double.NaN : number.applyAsDouble(server);
    }

    @Nullable
    String serverName() {
        return server == null ? null : server.cell();
    }
}
