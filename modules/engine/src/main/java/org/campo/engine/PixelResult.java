package org.campo.engine;

import java.util.Optional;
import org.campo.coverage.Server;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.work.Columns;
import org.campo.site.Position;

/** One pixel of a {@link CoverageMap}. */
public final class PixelResult {
    private final Position position;
    private final Columns columns;
    private final int row;

    PixelResult(Position position, Columns columns, int row) {
        this.position = position;
        this.columns = columns;
        this.row = row;
    }

    public Position position() {
        return position;
    }

    public Status status() {
        return columns.status(row);
    }

    /** The chance that some link exceeds the threshold; NaN if the pixel failed. */
    public double probability() {
        return number(Layers.PROBABILITY.name());
    }

    /** A bound on the probability's numerical error; NaN if the pixel failed. */
    public double error() {
        return number(Layers.ERROR.name());
    }

    /** Whether the probability exceeds P_thr. It is false for a failed pixel too, so look at the status first. */
    public boolean covered() {
        return number(Layers.COVERED.name()) == 1;
    }

    /** The best link with no fading, if the status is {@link Status#OK}. */
    public Optional<Server> bestServer() {
        return category(Layers.BEST_SERVER.name())
                .map(cell -> new Server(cell, number(Layers.BEST_POWER.name()), number(Layers.MEAN_RATIO.name())));
    }

    /** Why the pixel failed, if it did. */
    public Optional<String> failure() {
        return Optional.ofNullable(columns.failure(row));
    }

    /**
     * Its value in one of the map's {@linkplain CoverageMap#layers layers}; NaN if it has none there.
     *
     * @throws IllegalArgumentException if the map has no such layer of numbers
     */
    public double number(String layer) {
        return columns.get(layer).number(row);
    }

    /**
     * Its value in a layer of categories, such as {@code best_server}.
     *
     * @throws IllegalArgumentException if the map has no such layer of categories
     */
    public Optional<String> category(String layer) {
        return Optional.ofNullable(columns.get(layer).category(row));
    }
}
