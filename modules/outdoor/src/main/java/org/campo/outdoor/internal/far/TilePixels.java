package org.campo.outdoor.internal.far;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.site.Position;

/**
 * Makes the pixels of a tile that is not divided. A crowd becomes a number of equal sites. On each carrier such a site
 * has a main cell, and one or more lesser ones that carry the rest of its interference.
 */
final class TilePixels {
    /** A lesser cell has at least this share of the main one's power. */
    private static final double LEAST_SHARE = 1e-6;

    private final Tile tile;
    private final Cells cells;
    private final int crowds;
    private final List<Part> parts = new ArrayList<>();

    /** A crowd on one carrier. Its first carrier sets the number of its sites. */
    @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
    private record Part(int crowd, boolean first, double[] logarithms, double perWeight, int lesserCells) {}

    TilePixels(Cells all, Tile tile) {
        this.tile = tile;
        crowds = tile.crowds().size();
        List<Integer> models =
                new ArrayList<>(Arrays.stream(tile.near()).boxed().toList());
        List<Cell> named = new ArrayList<>(models.stream().map(all::get).toList());
        for (int crowd = 0; crowd < crowds; crowd++) {
            List<Sums> byCarrier = tile.crowds().get(crowd).byCarrier();
            for (int i = 0; i < byCarrier.size(); i++) {
                Sums sums = byCarrier.get(i);
                // No table can name a site so, since its fields are stripped.
                Cell cell = all.metric().cell(all.get(sums.cell).name(), "  crowd " + crowd, shareOf(all, sums));
                double perWeight = 1 / (all.hasOneWeight() ? all.weight(0) + Sums.LEAST_WEIGHT : sums.meanWeight());
                Part part = new Part(crowd, i == 0, sums.logarithms(), perWeight, lesserCells(sums, perWeight));
                parts.add(part);
                for (int copy = 0; copy <= part.lesserCells; copy++) {
                    named.add(cell);
                    models.add(sums.cell);
                }
            }
        }
        List<CellService> services =
                all.hasCarriers() ? models.stream().map(all::serviceOf).toList() : List.of();
        cells = all.hasCarriers() ? Cells.onCarriers(named, services) : new Cells(all.metric(), named);
    }

    private static double shareOf(Cells all, Sums sums) {
        Metric metric = all.metric();
        if (all.hasOneWeight()) {
            return metric.shareOf(all.get(0));
        }
        return Math.min(metric.countsOwnCell() ? 1 / sums.meanWeight() : sums.meanWeight(), 1);
    }

    private static int lesserCells(Sums sums, double perWeight) {
        double most = 0;
        for (int point = 0; point < Square.POINTS; point++) {
            most = Math.max(
                    most, sums.values[Sums.INTERFERENCE + point] * perWeight / sums.values[Sums.POWER + point] - 1);
        }
        return 1 + (int) (most * 1.1);
    }

    Tile tile() {
        return tile;
    }

    /** A reader belongs to one thread. */
    final class Reader {
        private final CellField.Reader near = tile.field().reader();
        private final double[] weights = new double[Square.NODES];
        private final double[] farMw = new double[cells.size() - tile.near().length];

        TilePixels pixels() {
            return TilePixels.this;
        }

        CellPixel pixelAt(int column, int row, Position point, double furtherDb, double noiseMw, Shadowing shadowing) {
            tile.square().weigh(column + 0.5, row + 0.5, weights);
            double[] copies = new double[crowds];
            int cell = 0;
            for (Part part : parts) {
                double power = Square.interpolate(part.logarithms, Sums.POWER, weights);
                if (part.first) {
                    double square = Square.interpolate(part.logarithms, Sums.SQUARE, weights);
                    copies[part.crowd] = Math.max(Decibels.exp(2 * power - square), 1);
                }
                double mainMw = Decibels.exp(power - furtherDb * Decibels.NEPERS) / copies[part.crowd];
                double interference = Square.interpolate(part.logarithms, Sums.INTERFERENCE, weights);
                double rest = Decibels.exp(interference - power) * part.perWeight - 1;
                farMw[cell++] = mainMw;
                for (int lesser = 0; lesser < part.lesserCells; lesser++) {
                    farMw[cell++] = mainMw * Math.max(rest / part.lesserCells, LEAST_SHARE);
                }
            }
            IntToDoubleFunction nearMw = near.powersMw(point, furtherDb);
            int nearCells = tile.near().length;
            return CellPixel.ofMw(
                            cells,
                            n -> n < nearCells ? nearMw.applyAsDouble(n) : farMw[n - nearCells],
                            noiseMw,
                            shadowing)
                    .withCrowds(tile.error(), copies);
        }
    }
}
