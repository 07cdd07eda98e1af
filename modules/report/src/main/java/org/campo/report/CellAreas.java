package org.campo.report;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.campo.engine.PixelResult;
import org.campo.engine.internal.layer.Layers;
import org.campo.report.internal.ResultTable;
import org.campo.site.Layout;

/** For each cell, the ground on which it is the best server, and how much of that is covered. */
final class CellAreas {
    private final Map<String, Tally> byCell = new HashMap<>();

    void add(PixelResult pixel) {
        pixel.category(Layers.BEST_SERVER.name())
                .ifPresent(
                        cell -> byCell.computeIfAbsent(cell, any -> new Tally()).add(pixel));
    }

    ResultTable table(Layout layout) {
        ResultTable table =
                new ResultTable("cell", "pixels", "served_km2", "covered_km2", "covered_fraction", "mean_probability");
        new TreeMap<>(byCell)
                .forEach((cell, tally) -> table.add(
                        cell,
                        tally.pixels,
                        tally.pixels * layout.pixelKm2(),
                        tally.covered * layout.pixelKm2(),
                        (double) tally.covered / tally.pixels,
                        tally.probabilities / tally.pixels));
        return table;
    }

    private static final class Tally {
        private long pixels;
        private long covered;
        private double probabilities;

        void add(PixelResult pixel) {
            pixels++;
            covered += pixel.covered() ? 1 : 0;
            probabilities += pixel.probability();
        }
    }
}
