package org.campo.scenario.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.coverage.Metric;
import org.campo.coverage.Shadowing;
import org.campo.geo.internal.crs.Crs;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Section;
import org.campo.outdoor.internal.cells.CellTable;
import org.campo.outdoor.internal.network.Network;
import org.campo.outdoor.internal.network.NetworkSite;
import org.campo.scenario.internal.keys.ArrayKeys;
import org.campo.scenario.internal.keys.IndoorArrays;
import org.campo.scenario.internal.keys.NetworkKeys;
import org.campo.scenario.internal.keys.ReceptionKeys;
import org.campo.scenario.internal.keys.SolverKeys;
import org.campo.scenario.internal.predictions.PlacedSite;
import org.campo.scenario.internal.predictions.PredictionsTable;
import org.campo.scenario.internal.predictions.RasterSite;
import org.campo.scenario.internal.predictions.RawPixels;
import org.campo.site.FileResolver;
import org.campo.site.InputException;
import org.campo.site.Site;
import org.campo.site.internal.Provenance;

/** A scenario's top level. Its parts are read on demand, since not every command needs them all. */
public final class ScenarioFile {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "$schema",
                            "name",
                            "predictions",
                            "crs",
                            "network",
                            "building",
                            "coverage",
                            "handover",
                            "fading",
                            "solver"),
                    ReceptionKeys.KEYS.stream())
            .toList();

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
        scenario = new Section(Overrides.apply(document, overrides, file), "the scenario", notes).allowing(KEYS);
        if (Stream.of("predictions", "network", "building")
                        .filter(scenario::has)
                        .count()
                != 1) {
            throw new InputException(
                    file.toString(), "expected exactly one of the keys predictions, network and building");
        }
        reception = new ReceptionKeys(scenario);
    }

    private static boolean hasEnding(Path file, String... endings) {
        return Arrays.stream(endings).anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    private static boolean isRaw(Path predictions) {
        return hasEnding(predictions, ".jsonl", ".ndjson");
    }

    /** The scenario that a table given alone stands for. */
    private Node aroundTable() {
        String place = file.toString();
        boolean cells = !isRaw(file) && CellTable.isOne(file);
        Node name = new Node.Scalar(place, String.valueOf(file.getFileName()));
        return new Node.Mapping(
                place,
                cells
                        ? Map.of("network", new Node.Mapping(place, Map.of("cells", name)))
                        : Map.of("predictions", name));
    }

    public String name() {
        return scenario.node("name")
                .map(name -> name.text("name"))
                .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
    }

    public SolverKeys solver() {
        return new SolverKeys(
                scenario, scenario.has("metric") ? reception.metric() == Metric.ECIO : !scenario.has("building"));
    }

    public Site site() {
        if (scenario.has("network")) {
            return new NetworkSite(
                    network(), reception.noiseDbm(), new Shadowing(reception.sigmaDb(), reception.correlation()));
        }
        if (scenario.has("building")) {
            Building building = building();
            // A slip is an error whether or not the technique reads the array.
            scenario.section("building").section("array").allowing(ArrayKeys.KEYS);
            return new BuildingSite(
                    building,
                    scenario.section("building"),
                    reception.metric(),
                    reception.noiseDbm(),
                    new Shadowing(reception.sigmaDb(BuildingSite.usualSigmaDb(building)), reception.correlation()));
        }
        if (scenario.node("predictions").orElseThrow() instanceof Node.Mapping) {
            RasterSite rasters = new RasterSite(scenario.section("predictions"), file, reception);
            Optional<Crs> stated = Crs.read(scenario);
            if (stated.isPresent()
                    && rasters.crs()
                            .filter(own -> !own.equals(stated.get().code()))
                            .isPresent()) {
                throw scenario.error(
                        "crs",
                        "is " + stated.get().code() + ", but the rasters are in "
                                + rasters.crs().orElseThrow());
            }
            return placed(
                    rasters,
                    stated.or(() -> rasters.crs().map(code -> Crs.named(code, scenario.placeOf("predictions")))));
        }
        Path predictions = scenario.file("predictions", file);
        Site site;
        if (isRaw(predictions)) {
            ReceptionKeys.KEYS.stream()
                    .filter(scenario::has)
                    .forEach(key ->
                            notes.warn(scenario.placeOf(key), key + " is not used, as raw pixels carry their own"));
            site = RawPixels.read(predictions, notes);
        } else {
            site = PredictionsTable.read(predictions, reception, notes);
        }
        return placed(site, Crs.read(scenario));
    }

    private Site placed(Site site, Optional<Crs> crs) {
        return crs.<Site>map(system -> PlacedSite.of(site, system, scenario)).orElse(site);
    }

    public boolean hasBuilding() {
        return scenario.has("building");
    }

    public Building building() {
        if (!scenario.has("building")) {
            throw new InputException(file.toString(), "has no building; expected one to trace");
        }
        if (scenario.has("crs")) {
            throw scenario.error("crs", "is given with a building, whose coordinates are metres of its own");
        }
        return new Building(scenario.section("building"), file, new IndoorArrays());
    }

    public Network network() {
        if (!scenario.has("network")) {
            throw new InputException(file.toString(), "has no network; expected one to predict");
        }
        if (scenario.has("crs") && scenario.section("network").has("crs")) {
            throw scenario.error("crs", "is given beside network.crs; expected only one of them");
        }
        Optional<Crs> crs = Crs.read(scenario.has("crs") ? scenario : scenario.section("network"));
        return NetworkKeys.read(scenario.section("network"), crs.orElse(null), reception.metric(), file);
    }

    /** What is known about what has been read so far. */
    public Provenance provenance() {
        return notes.provenance(file, overrides);
    }
}
