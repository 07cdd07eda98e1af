package org.campo.site.internal.network;

import java.nio.file.Path;
import java.util.List;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.radio.internal.Hata;
import org.campo.radio.internal.PathLoss;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.internal.earth.Crs;
import org.campo.site.internal.input.Range;
import org.campo.site.internal.input.Section;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's {@code network}. */
public final class NetworkKeys {
    private static final double RECEIVER_M = 1.5;

    private NetworkKeys() {}

    public static Network read(Section keys, @Nullable Crs crs, Metric metric, Path scenario) {
        keys.allowing(
                "cells",
                "crs",
                "columns",
                "where",
                "defaults",
                "arrays",
                "antennas",
                "sites",
                "transmitters",
                "carrier_mhz",
                "receiver_height_m",
                "propagation",
                "area");
        Path file = keys.file("cells", scenario);
        CellTable table = CellTable.read(file, keys, crs, metric, scenario);
        MapFrame frame = new MapFrame(table, crs, keys);
        List<Transmitter> cells = table.cells().stream().map(frame::locate).toList();
        List<Position> positions =
                cells.stream().map(Transmitter::position).distinct().toList();
        if (!table.inDegrees() && looksLikeDegrees(positions)) {
            keys.notes()
                    .warn(
                            file.toString(),
                            "x and y are read as map units, but look like degrees; if so, call them lon and lat");
        }
        double receiverM = keys.number("receiver_height_m", Range.from(0, 10_000), RECEIVER_M);
        PathLoss model = Propagation.read(keys.section("propagation"), table.frequencyMhz());
        if (model instanceof Hata && receiverM == 0) {
            throw keys.error("receiver_height_m", "is 0; expected a height above the ground for this model");
        }
        Footprint footprint = new Area(keys.section("area"), frame)
                .footprint(
                        table.together().stream()
                                .map(cell -> frame.locate(cell).position())
                                .toList(),
                        scenario);
        Raster raster = footprint.raster();
        Layout layout = frame.layoutOf(raster, keys.placeOf("area")).withMasts(positions);
        if (model instanceof Hata hata) {
            List<String> beyond = Propagation.extrapolations(
                    hata, table.frequencyMhz(), receiverM, cells, raster, layout.metresPerX());
            if (!beyond.isEmpty()) {
                keys.notes()
                        .warn(
                                keys.placeOf("propagation"),
                                "the path loss is extrapolated, never below free space: " + String.join("; ", beyond));
            }
        }
        List<Mast> masts =
                Mast.group(cells, frame, heightM -> model.curve(table.frequencyMhz(), heightM, receiverM), receiverM);
        return new Network(
                new Cells(metric, cells.stream().map(Transmitter::cell).toList()), masts, footprint, layout);
    }

    private static boolean looksLikeDegrees(List<Position> positions) {
        Position first = positions.get(0);
        return positions.size() > 1
                && positions.stream()
                        .allMatch(point -> Math.abs(point.x()) <= 180
                                && Math.abs(point.y()) <= 90
                                && Math.abs(point.x() - first.x()) + Math.abs(point.y() - first.y()) < 5);
    }
}
