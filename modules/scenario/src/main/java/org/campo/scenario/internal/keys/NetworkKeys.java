package org.campo.scenario.internal.keys;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.coverage.Metric;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.land.LandCover;
import org.campo.geo.internal.land.Terrain;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.outdoor.internal.cells.CellTable;
import org.campo.outdoor.internal.cells.Transmitter;
import org.campo.outdoor.internal.network.Area;
import org.campo.outdoor.internal.network.AreaPixels;
import org.campo.outdoor.internal.network.MapFrame;
import org.campo.outdoor.internal.network.Network;
import org.campo.outdoor.internal.network.Propagation;
import org.campo.outdoor.internal.network.TerrainLoss;
import org.campo.radio.internal.PathLoss;
import org.campo.radio.internal.array.ArrayDesign;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.terrain.Diffraction;
import org.campo.radio.internal.terrain.TerrainCorrection;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's {@code network}. */
public final class NetworkKeys {
    private static final double RECEIVER_M = 1.5;
    private static final List<String> KEYS = List.of(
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
            "terrain",
            "land_cover",
            "area");

    private NetworkKeys() {}

    public static Network read(Section keys, @Nullable Crs crs, Metric metric, Path scenario) {
        keys.allowing(KEYS);
        Path file = keys.file("cells", scenario);
        Section designs = keys.section("arrays");
        Map<String, ArrayDesign> arrays = new LinkedHashMap<>();
        designs.keys().forEach(name -> arrays.put(name, new ArrayKeys(designs.section(name), Element.PATCH)));
        CellTable table = CellTable.read(file, keys, arrays, crs, metric, scenario);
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
        ModelKeys model = new ModelKeys(keys, table.frequencyMhz(), receiverM);
        if (model.refusesReceiverOnGround()) {
            throw keys.error("receiver_height_m", "is 0; expected a height above the ground for this model");
        }
        AreaPixels footprint = new Area(keys.section("area"), frame)
                .footprint(
                        table.together().stream()
                                .map(cell -> frame.locate(cell).position())
                                .toList(),
                        scenario);
        Raster raster = footprint.raster();
        Layout layout = frame.layoutOf(raster, keys.placeOf("area")).withMasts(positions);
        model.warnOfExtrapolation(cells, raster, layout.metresPerX());
        Rectangle2D reach = new Rectangle2D.Double(
                raster.centreOf(0, 0).x(), raster.centreOf(0, 0).y(), 0, 0);
        Stream.concat(positions.stream(), Stream.of(raster.centreOf(raster.columns() - 1, raster.rows() - 1)))
                .forEach(point -> reach.add(point.x(), point.y()));
        double offsetDb = model.offsetDb();
        double slopeDb = model.slopeDb();
        Section ground = keys.section("terrain");
        Optional<Terrain> terrain = keys.node("terrain").map(any -> new Terrain(ground, scenario, frame.crs(), reach));
        PathLoss loss = model.pathLoss();
        if (loss.needsProfile()) {
            ground.warnOfUnused(List.of("diffraction", "earth_factor"));
        }
        Propagation propagation = new Propagation(
                loss,
                offsetDb,
                slopeDb,
                terrain,
                terrain.filter(any -> !loss.needsProfile())
                        .map(heights -> new TerrainLoss(
                                heights,
                                new TerrainCorrection(loss, ground.choice("diffraction", Diffraction.BULLINGTON)),
                                ground.number("earth_factor", Range.from(0.3, 1e6), 1.333),
                                cells.size(),
                                raster.pixelWidth())),
                keys.node("land_cover")
                        .map(any -> new LandCover(keys.section("land_cover"), scenario, frame.crs(), raster)));
        return new Network(cells, metric, frame, propagation, footprint, layout);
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
