package org.campo.scenario.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.campo.coverage.Metric;
import org.campo.coverage.Shadowing;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.people.CensusKeys;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Section;
import org.campo.outdoor.internal.cells.CellTable;
import org.campo.outdoor.internal.network.Network;
import org.campo.scenario.internal.keys.NetworkKeys;
import org.campo.scenario.internal.keys.ReceptionKeys;
import org.campo.scenario.internal.keys.ServiceKeys;
import org.campo.scenario.internal.keys.SolverKeys;
import org.campo.scenario.internal.keys.TechnologyKeys;
import org.campo.scenario.internal.predictions.PlacedSite;
import org.campo.scenario.internal.predictions.PredictionsTable;
import org.campo.scenario.internal.predictions.RasterSite;
import org.campo.scenario.internal.predictions.RawPixels;
import org.campo.site.Census;
import org.campo.site.FileResolver;
import org.campo.site.InputException;
import org.campo.site.Site;
import org.campo.site.internal.Provenance;

/** A scenario's top level. Its parts are read on demand, since not every command needs them all. */
public final class ScenarioFile {
    /** A scenario has exactly one of these. */
    public static final KeyGroup SOURCES = new KeyGroup();

    private static final KeyGroup OWN_KEYS = new KeyGroup();

    /** Every key of a scenario can be reached from here. */
    public static final KeyGroup KEYS = new KeyGroup(
            "scenario",
            SOURCES,
            OWN_KEYS,
            TechnologyKeys.KEYS,
            ReceptionKeys.KEYS,
            ServiceKeys.KEYS,
            SolverKeys.KEYS,
            CensusKeys.KEYS);

    private static final Key<String> PREDICTIONS = SOURCES.file(
            "predictions", "A table of [mean powers](scenario.md#predictions), or a `.jsonl` file of raw pixels.");
    private static final Key<Section> RASTERS =
            SOURCES.section("predictions", () -> RasterSite.KEYS, "A [raster for each cell](scenario.md#predictions).");
    private static final Key<Section> NETWORK = SOURCES.section(
            "network", () -> NetworkKeys.KEYS, "[Cells](scenario.md#network) whose powers Campo predicts.");
    private static final Key<Section> BUILDING =
            SOURCES.section("building", () -> BuildingSite.KEYS, "A [building](indoor.md) whose powers Campo traces.");
    private static final Key<String> NAME = OWN_KEYS.text("name", "The map's title.")
            .byDefault("the file's name")
            .unnoted();
    private static final Key<String> CRS =
            OWN_KEYS.text("crs", "An EPSG code, as in `EPSG:32632`, that places `x` and `y` on the earth.");

    static {
        OWN_KEYS.file("$schema", "The JSON Schema, for editors. Campo passes over it.");
    }

    private final Path file;
    private final Map<String, String> overrides;
    private final Notes notes;
    private final Section scenario;
    private final ReceptionKeys reception;

    public ScenarioFile(Path file, Map<String, String> overrides, FileResolver resolver) {
        this.file = file;
        this.overrides = overrides;
        notes = new Notes(resolver);
        Node document = hasEnding(file, ".yaml", ".yml", ".json") ? Documents.read(file, notes) : aroundTable();
        scenario = Section.of(Overrides.apply(document, overrides, file), "the scenario", KEYS, notes);
        if (SOURCES.names().stream().filter(scenario.names()::contains).count() != 1) {
            throw new InputException(
                    file.toString(), "expected exactly one of the keys predictions, network and building");
        }
        reception = new ReceptionKeys(scenario, hasBuilding() ? Metric.SINR : Metric.ECIO);
        if (hasBuilding() && scenario.has(TechnologyKeys.TECHNOLOGY)) {
            throw scenario.error(
                    TechnologyKeys.TECHNOLOGY, "is given with a building, whose powers are totals; use metric: sinr");
        }
        if (scenario.has(NETWORK) && scenario.has(TechnologyKeys.CARRIER)) {
            throw scenario.error(
                    TechnologyKeys.CARRIER,
                    "is for predictions; a network's channels are in its table, or under network.defaults");
        }
    }

    private static boolean hasEnding(Path file, String... endings) {
        return Arrays.stream(endings).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    private static boolean isRaw(Path predictions) {
        return hasEnding(predictions, ".jsonl", ".ndjson", ".jsonl.gz", ".ndjson.gz");
    }

    /** The scenario that a table given alone stands for. */
    private Node aroundTable() {
        String place = file.toString();
        boolean cells = !isRaw(file) && CellTable.isOne(file);
        Node name = new Node.Scalar(place, String.valueOf(file.getFileName()));
        return new Node.Mapping(
                place,
                cells
                        ? Map.of(NETWORK.name(), new Node.Mapping(place, Map.of(CellTable.CELLS.name(), name)))
                        : Map.of(PREDICTIONS.name(), name));
    }

    public String name() {
        return scenario.find(NAME)
                .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    public SolverKeys solver() {
        return new SolverKeys(scenario, reception.isEcio());
    }

    public Site site() {
        if (scenario.has(NETWORK)) {
            return networkKeys().site();
        }
        if (scenario.has(BUILDING)) {
            Building building = building();

            return new BuildingSite(
                    building,
                    scenario.get(BUILDING),
                    reception.metric(),
                    reception.noiseDbm(),
                    new Shadowing(reception.sigmaDb(BuildingSite.usualSigmaDb(building)), reception.correlation()));
        }
        if (scenario.hasKeysUnder(RASTERS)) {
            RasterSite rasters = new RasterSite(scenario.get(RASTERS), file, reception);
            Optional<Crs> stated = Crs.read(scenario, CRS);
            if (stated.isPresent() && !rasters.mayBeIn(stated.get())) {
                throw scenario.error(
                        CRS,
                        "is " + stated.get().code() + ", but the rasters are in "
                                + rasters.crs().orElseThrow().code());
            }
            return placed(
                    rasters,
                    stated.or(() -> rasters.crs().filter(own -> own.epsg().isPresent())));
        }
        Path predictions = scenario.file(PREDICTIONS, file);
        Optional<Crs> crs = Crs.read(scenario, CRS);
        Site site;
        if (isRaw(predictions)) {
            if (reception.technology().isPresent()) {
                throw scenario.error(
                        TechnologyKeys.TECHNOLOGY, "is given with raw pixels, which have no cells; leave it out");
            }
            ReceptionKeys.KEYS.all().stream()
                    .filter(scenario::has)
                    .forEach(key -> scenario.warn(key, key.name() + " is not used, as raw pixels carry their own"));
            site = RawPixels.read(predictions, notes);
        } else {
            double metresPerUnit = crs.filter(system -> !system.isGeographic())
                    .map(Crs::metresPerUnit)
                    .orElse(1.0);
            site = PredictionsTable.read(predictions, metresPerUnit, reception, notes);
        }
        return placed(site, crs);
    }

    private Site placed(Site site, Optional<Crs> crs) {
        return crs.<Site>map(system -> PlacedSite.of(site, system, scenario, CRS))
                .orElse(site);
    }

    public Metric metric() {
        return reception.metric();
    }

    /** NaN if the scenario states none. */
    public double bandwidthHz() {
        return reception.bandwidthHz();
    }

    public boolean hasBuilding() {
        return scenario.has(BUILDING);
    }

    public Building building() {
        if (!scenario.has(BUILDING)) {
            throw new InputException(file.toString(), "has no building; expected one to trace");
        }
        if (scenario.has(CRS)) {
            throw scenario.error(CRS, "is given with a building, whose coordinates are metres of its own");
        }
        return new Building(scenario.get(BUILDING), file);
    }

    /** Its powers are those outdoors, and no criterion is read. */
    public Network network() {
        return networkKeys().network();
    }

    private NetworkKeys networkKeys() {
        if (!scenario.has(NETWORK)) {
            throw new InputException(file.toString(), "has no network; expected one to predict");
        }
        Section network = scenario.get(NETWORK);
        if (scenario.has(CRS) && network.has(NetworkKeys.CRS)) {
            throw scenario.error(CRS, "is given beside network.crs; expected only one of them");
        }
        Optional<Crs> crs = Crs.read(scenario, CRS).or(() -> Crs.read(network, NetworkKeys.CRS));
        return new NetworkKeys(network, crs.orElse(null), reception, file);
    }

    /** Nothing that is read after this counts in the fingerprint. */
    public Optional<Census> census(Site site) {
        return CensusKeys.read(scenario, file, site);
    }

    /** What is known about what has been read so far. */
    public Provenance provenance() {
        return notes.provenance(file, overrides);
    }
}
