package org.campo.scenario.internal.keys;

import java.util.ArrayList;
import java.util.List;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.outdoor.internal.cells.Transmitter;
import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.Hata;
import org.campo.radio.internal.LogDistance;
import org.campo.radio.internal.PathLoss;
import org.campo.radio.internal.PathLoss.Model;
import org.campo.site.Position;
import org.campo.site.Raster;

/** Reads the path-loss model, and warns where a network leaves the ranges that the model was fitted on. */
final class ModelKeys {

    private static final double REFERENCE_M = 1;

    private ModelKeys() {}

    static PathLoss read(Section keys, double frequencyMhz) {
        keys.allowing(
                "model",
                "environment",
                "city",
                "exponent",
                "reference_m",
                "reference_loss_db",
                "offset_db",
                "slope_db");
        Model model = keys.choice("model", Model.usualAt(frequencyMhz));
        if (model != Model.LOG_DISTANCE) {
            keys.warnOfUnused(List.of("exponent", "reference_m", "reference_loss_db"));
        }
        if (model == Model.FREE_SPACE || model == Model.LOG_DISTANCE) {
            keys.warnOfUnused(List.of("environment", "city"));
        }
        return switch (model) {
            case FREE_SPACE -> new FreeSpace();
            case LOG_DISTANCE ->
                new LogDistance(
                        keys.number("exponent", Range.from(1, 10), LogDistance.USUAL_EXPONENT),
                        keys.number("reference_m", Range.from(1, 100_000), REFERENCE_M),
                        keys.number("reference_loss_db", Range.from(0, 300)).stream()
                                .mapToDouble(Double::doubleValue)
                                .findAny());
            case HATA, COST231 ->
                new Hata(
                        model == Model.HATA ? Hata.Fit.OKUMURA_HATA : Hata.Fit.COST_231,
                        keys.choice("environment", Hata.Environment.URBAN),
                        keys.choice("city", Hata.City.MEDIUM));
        };
    }

    /** The ways in which a network leaves Hata's ranges, each with its count. */
    static List<String> extrapolations(
            Hata model, double frequencyMhz, double receiverM, List<Transmitter> cells, Raster raster, double unitM) {
        List<String> found = new ArrayList<>();
        if (!model.fit().frequencyMhz().contains(frequencyMhz)) {
            found.add(Numbers.plain(frequencyMhz) + " MHz is"
                    + outside(model.fit().frequencyMhz(), "MHz"));
        }
        if (!Hata.RECEIVER_M.contains(receiverM)) {
            found.add("the receiver is" + outside(Hata.RECEIVER_M, "m"));
        }
        long masts = cells.stream()
                .filter(cell -> !Hata.MAST_M.contains(cell.heightM()))
                .count();
        if (masts > 0) {
            found.add(Numbers.count(masts) + " of " + Numbers.count(cells.size(), "antenna") + " stand"
                    + outside(Hata.MAST_M, "m"));
        }
        long links = (long) raster.columns() * raster.rows() * cells.size();
        long fitted = cells.stream()
                .mapToLong(cell -> pixelsWithin(Hata.DISTANCE_M.most() / unitM, cell.position(), raster)
                        - pixelsWithin(Hata.DISTANCE_M.least() / unitM, cell.position(), raster))
                .sum();
        if (fitted < links) {
            found.add(Numbers.count(links - fitted) + " of " + Numbers.count(links, "path") + " are"
                    + outside(Hata.DISTANCE_M, "m"));
        }
        return found;
    }

    private static String outside(Hata.Span span, String unit) {
        return " outside " + Numbers.plain(span.least()) + "-" + Numbers.plain(span.most()) + " " + unit;
    }

    private static long pixelsWithin(double radius, Position centre, Raster raster) {
        double column = (centre.x() - raster.west()) / raster.pixelWidth() - 0.5;
        long pixels = 0;
        for (int row = 0; row < raster.rows(); row++) {
            double dy = raster.north() - (row + 0.5) * raster.pixelHeight() - centre.y();
            if (Math.abs(dy) < radius) {
                double reach = Math.sqrt(radius * radius - dy * dy) / raster.pixelWidth();
                double first = Math.max(0, Math.ceil(column - reach));
                double last = Math.min(raster.columns() - 1, Math.floor(column + reach));
                pixels += (long) Math.max(0, last - first + 1);
            }
        }
        return pixels;
    }
}
