package org.campo.site.internal.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.campo.coverage.Metric;
import org.campo.coverage.Shadowing;
import org.campo.site.FileResolver;
import org.campo.site.InputException;
import org.campo.site.Site;
import org.campo.site.internal.building.Building;
import org.campo.site.internal.earth.Crs;
import org.campo.site.internal.input.Documents;
import org.campo.site.internal.input.Node;
import org.campo.site.internal.input.Notes;
import org.campo.site.internal.input.Provenance;
import org.campo.site.internal.input.Reception;
import org.campo.site.internal.input.Section;
import org.campo.site.internal.network.CellTable;
import org.campo.site.internal.network.Network;
import org.campo.site.internal.network.NetworkKeys;
import org.campo.site.internal.network.NetworkSite;
import org.campo.site.internal.predictions.PlacedSite;
import org.campo.site.internal.predictions.PredictionsTable;
import org.campo.site.internal.predictions.RasterSite;
import org.campo.site.internal.predictions.RawPixels;
import org.campo.site.internal.technique.BuildingSite;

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
                    Reception.KEYS.stream())
            .toList();

    private final Path file;
    private final Map<String, String> overrides;
    private final Notes notes;
    private final Section scenario;
    private final Reception reception;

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
        reception = new Reception(scenario);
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
            return new BuildingSite(building(), scenario.section("building"), reception);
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
            Reception.KEYS.stream()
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
        return new Building(scenario.section("building"), file);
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
