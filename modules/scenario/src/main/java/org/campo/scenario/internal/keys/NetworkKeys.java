package org.campo.scenario.internal.keys;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.campo.coverage.Cells;
import org.campo.coverage.Shadowing;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.land.LandCover;
import org.campo.geo.internal.land.Terrain;
import org.campo.indoor.internal.building.ArrayKeys;
import org.campo.input.internal.Entries;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.outdoor.internal.cells.CellSignal;
import org.campo.outdoor.internal.cells.CellTable;
import org.campo.outdoor.internal.cells.Transmitter;
import org.campo.outdoor.internal.network.Area;
import org.campo.outdoor.internal.network.AreaPixels;
import org.campo.outdoor.internal.network.MapFrame;
import org.campo.outdoor.internal.network.Network;
import org.campo.outdoor.internal.network.NetworkSite;
import org.campo.outdoor.internal.network.Propagation;
import org.campo.outdoor.internal.network.TerrainLoss;
import org.campo.radio.internal.PathLoss;
import org.campo.radio.internal.array.ArrayDesign;
import org.campo.radio.internal.terrain.Diffraction;
import org.campo.radio.internal.terrain.TerrainCorrection;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's {@code network}. */
public final class NetworkKeys {
    private static final KeyGroup OWN_KEYS = new KeyGroup();
    public static final KeyGroup KEYS = new KeyGroup("network", CellTable.KEYS, OWN_KEYS);
    private static final KeyGroup TERRAIN_KEYS = new KeyGroup();

    private static final Key<Entries<Section>> ARRAYS = OWN_KEYS.section(
                    "arrays", () -> ArrayKeys.KEYS, "[Arrays](antennas.md#an-array) by name, for the `antenna` column.")
            .byName();
    public static final Key<String> CRS = OWN_KEYS.text(
            "crs", "The EPSG code of `x` and `y`. Cells in degrees are drawn on it, or else in their UTM zone.");
    private static final Key<Double> RECEIVER_HEIGHT_M = OWN_KEYS.number(
                    "receiver_height_m", Range.from(0, 10_000), "The height over the ground.")
            .orAssume(1.5);
    private static final Key<Section> AREA = OWN_KEYS.section("area", () -> Area.KEYS, "The ground to map.");

    private static final Key<Section> PROPAGATION =
            OWN_KEYS.section("propagation", ModelKeys::keys, "The model of path loss, and its parameters.");

    private static final Key<Section> TERRAIN = OWN_KEYS.section(
                    "terrain",
                    () -> new KeyGroup("terrain", Terrain.KEYS, TERRAIN_KEYS),
                    "The [heights of the ground](terrain.md).")
            .byDefault("flat");
    private static final Key<Section> LAND_COVER =
            OWN_KEYS.section("land_cover", () -> LandCover.KEYS, "[Classes of ground](terrain.md#land-cover).");

    private static final Key<Diffraction> DIFFRACTION = TERRAIN_KEYS
            .choice("diffraction", Diffraction.class, "How the loss over hills is found.")
            .orAssume(Diffraction.BULLINGTON);
    private static final Key<Double> EARTH_FACTOR = TERRAIN_KEYS
            .number(
                    "earth_factor",
                    Range.from(0.3, 1e6),
                    "k, for the air's refraction. The earth's radius is k × 6,371 km.")
            .orAssume(1.333);

    private final Section keys;
    private final Path scenario;
    private final ReceptionKeys reception;
    private final CellTable table;
    private final MapFrame frame;
    private final List<Transmitter> cells;
    private final List<Position> masts;

    public NetworkKeys(Section keys, @Nullable Crs crs, ReceptionKeys reception, Path scenario) {
        this.reception = reception;
        CellTable.Judged judged =
                new CellTable.Judged(reception.metric(), reception.technology().map(TechnologyKeys::technology));
        this.keys = keys;
        this.scenario = scenario;
        Path file = keys.file(CellTable.CELLS, scenario);
        table = CellTable.read(file, keys, arraysIn(keys), crs, judged, scenario);
        frame = new MapFrame(table, crs, keys);
        cells = table.cells().stream().map(frame::locate).toList();
        masts = cells.stream().map(Transmitter::position).distinct().toList();
        if (!table.inDegrees() && looksLikeDegrees(masts)) {
            keys.notes()
                    .warn(
                            file.toString(),
                            "x and y are read as map units, but look like degrees; if so, call them lon and lat");
        }
    }

    /** The powers outdoors, for which no criterion and no noise is needed. */
    public Network network() {
        return network(
                cells,
                new Cells(
                        reception.metric(),
                        cells.stream().map(Transmitter::cell).toList()));
    }

    public NetworkSite site() {
        CellularService service = reception.service().orElse(null);
        if (service == null) {
            return new NetworkSite(network(), reception.noiseDbm(), shadowing());
        }
        List<CellSignal> signals =
                cells.stream().map(one -> one.signal().orElseThrow()).toList();
        cells.forEach(
                one -> service.admit(one.signal().orElseThrow(), one.cell().load()));
        service.check();
        List<Transmitter> heard = cells.stream()
                .map(one -> one.weakerBy(service.entryLossDb(one.signal().orElseThrow())))
                .toList();
        Cells judged = service.cellsOf(
                cells.stream().map(Transmitter::cell).toList(), signals, n -> service.noiseDbm(signals.get(n)));
        return new NetworkSite(network(heard, judged), service.noiseDbm(signals.get(0)), shadowing());
    }

    private Shadowing shadowing() {
        return new Shadowing(reception.sigmaDb(), reception.correlation());
    }

    /** The files enter the fingerprint in the order in which these steps read them. */
    private Network network(List<Transmitter> transmitters, Cells judged) {
        List<ModelKeys> models =
                table.frequenciesMhz().stream().map(this::model).toList();
        AreaPixels pixels = pixels();
        Layout layout = frame.layoutOf(pixels.raster(), keys.placeOf(AREA)).withMasts(masts);
        ModelKeys.review(models, cells, pixels.raster(), layout.metresPerX());
        return new Network(transmitters, judged, frame, propagations(models, pixels.raster()), pixels, layout);
    }

    private static Map<String, ArrayDesign> arraysIn(Section network) {
        Entries<Section> designs = network.get(ARRAYS);
        Map<String, ArrayDesign> arrays = new LinkedHashMap<>();
        designs.names().forEach(name -> arrays.put(name, new ArrayKeys(designs.get(name))));
        return arrays;
    }

    private ModelKeys model(double frequencyMhz) {
        ModelKeys model = new ModelKeys(keys, PROPAGATION, frequencyMhz, keys.get(RECEIVER_HEIGHT_M));
        if (model.refusesReceiverOnGround()) {
            throw keys.error(RECEIVER_HEIGHT_M, "is 0; expected a height above the ground for this model");
        }
        return model;
    }

    private AreaPixels pixels() {
        List<Position> together = table.together().stream()
                .map(cell -> frame.locate(cell).position())
                .toList();
        return new Area(keys.get(AREA), frame).pixels(together, scenario);
    }

    private List<Propagation> propagations(List<ModelKeys> models, Raster raster) {
        double offsetDb = models.get(0).offsetDb();
        double slopeDb = models.get(0).slopeDb();
        Optional<Terrain> terrain =
                keys.find(TERRAIN).map(ground -> new Terrain(ground, scenario, frame.crs(), reach(raster)));
        List<Optional<TerrainLoss>> losses = models.stream()
                .map(model -> terrain.flatMap(heights -> terrainLoss(heights, model.pathLoss(), raster)))
                .toList();
        Optional<LandCover> cover =
                keys.find(LAND_COVER).map(classes -> new LandCover(classes, scenario, frame.crs(), raster));
        return IntStream.range(0, models.size())
                .mapToObj(n ->
                        new Propagation(models.get(n).pathLoss(), offsetDb, slopeDb, terrain, losses.get(n), cover))
                .toList();
    }

    /** Nothing for a model that reads the profile itself. */
    private Optional<TerrainLoss> terrainLoss(Terrain heights, PathLoss loss, Raster raster) {
        Section ground = keys.get(TERRAIN);
        if (loss.needsProfile()) {
            ground.warnOfUnused(List.of(DIFFRACTION, EARTH_FACTOR));
            return Optional.empty();
        }
        TerrainCorrection correction = new TerrainCorrection(loss, ground.get(DIFFRACTION));
        return Optional.of(
                new TerrainLoss(heights, correction, ground.get(EARTH_FACTOR), cells.size(), raster.pixelWidth()));
    }

    /** The box round the masts and the pixels' centres. */
    private Rectangle2D reach(Raster raster) {
        Position first = raster.centreOf(0, 0);
        Position last = raster.centreOf(raster.columns() - 1, raster.rows() - 1);
        Rectangle2D reach = new Rectangle2D.Double(first.x(), first.y(), 0, 0);
        masts.forEach(point -> reach.add(point.x(), point.y()));
        reach.add(last.x(), last.y());
        return reach;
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
