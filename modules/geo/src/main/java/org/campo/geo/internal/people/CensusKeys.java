package org.campo.geo.internal.people;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.land.ProjectedRaster;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.geo.internal.shape.Feature;
import org.campo.geo.internal.shape.Shapes;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.TextFile;
import org.campo.site.Census;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Site;

/** Reads a scenario's {@code population} and {@code regions}. */
public final class CensusKeys {
    public static final KeyGroup KEYS = new KeyGroup();

    /** A place is an int, and takes a bit of heap. */
    private static final long MOST_PIXELS = 2_000_000_000;

    private static final Source POPULATION = new Source(
            "population",
            "[Who lives where](people.md#population): a table of points, a file of shapes or a raster.",
            "column",
            "The column or attribute that counts the people.",
            "`population`, or a usual name for it");
    private static final Source REGIONS = new Source(
            "regions",
            "A file of shapes, for each of which [the coverage is reported](people.md#regions).",
            "name",
            "The attribute that holds a region's name.",
            "`name`, or the likeliest other");

    private static final Predicate<String> SHAPES =
            Archive.endingIn(".geojson", ".json", ".geojson.gz", ".json.gz", ".shp", ".dbf", ".gpkg", ".kml", ".kmz");
    private static final Predicate<String> RASTER =
            Archive.endingIn(".tif", ".tiff", ".tif.gz", ".asc", ".asc.gz", ".vrt", ".bil", ".flt", ".nc", ".img");

    private final Section scenario;
    private final Path document;
    private final MapGround ground;

    /** The keys for a file that is named alone, or with more about it. */
    private static final class Source {
        private final Key<Section> section;
        private final Key<String> file;
        private final Key<String> attribute;
        private final Key<String> layer;
        private final Key<String> crs;

        Source(String name, String meaning, String attributeKey, String attributeMeaning, String usualAttribute) {
            KeyGroup keys = new KeyGroup(name);
            KEYS.file(name, meaning);
            section = KEYS.section(name, () -> keys, "The same, with [more about the file](people.md#" + name + ").");
            file = keys.file("file", "The file.").required();
            attribute = keys.text(attributeKey, attributeMeaning).byDefault(usualAttribute);
            layer = keys.text("layer", "The layer of a GeoPackage, or of an archive with several.");
            crs = keys.text("crs", "The EPSG code of a file that states no system.");
        }

        Section keysIn(Section scenario) {
            return scenario.getAround(section, file);
        }
    }

    private CensusKeys(Section scenario, Path document, MapGround ground) {
        this.scenario = scenario;
        this.document = document;
        this.ground = ground;
    }

    /** Nothing if the scenario has neither key. It must be read last, as it closes the fingerprint. */
    public static Optional<Census> read(Section scenario, Path document, Site site) {
        boolean hasPeople = scenario.has(POPULATION.section);
        if (!hasPeople && !scenario.has(REGIONS.section)) {
            return Optional.empty();
        }
        scenario.notes().closeFingerprint();
        Key<Section> asking = hasPeople ? POPULATION.section : REGIONS.section;
        Layout layout = site.layout();
        Raster raster = layout.raster()
                .orElseThrow(() -> scenario.error(
                        asking, "cannot be used, as the pixels are scattered and so have no area; expected a raster"));
        if ((long) raster.columns() * raster.rows() > MOST_PIXELS) {
            throw scenario.error(asking, "cannot be used with a raster of over " + Numbers.count(MOST_PIXELS, "pixel"));
        }
        CensusKeys keys = new CensusKeys(
                scenario, document, MapGround.of(site, raster, layout.crs().map(Crs::of)));
        return Optional.of(new MapCensus(
                keys.ground,
                hasPeople ? Optional.of(keys.population()) : Optional.empty(),
                scenario.has(REGIONS.section) ? keys.regions() : new Regions()));
    }

    private Population population() {
        Section keys = POPULATION.keysIn(scenario);
        Path file = keys.file(POPULATION.file, document);
        List<String> names = namesIn(file);
        if (names.stream().anyMatch(SHAPES)) {
            return new ShapePopulation(
                    features(file, POPULATION), file.toString(), keys.find(POPULATION.attribute), ground, keys.notes());
        }
        warnOf(keys, POPULATION.layer, "a file of shapes");
        if (names.stream().anyMatch(RASTER)) {
            warnOf(keys, POPULATION.attribute, "a table or a file of shapes");
            GeoRaster values = GeoRaster.open(file, keys.notes());
            return new RasterPopulation(
                    ProjectedRaster.of(values, keys, POPULATION.crs, ground.crs()), ground, keys.notes());
        }
        return new TablePopulation(
                file, keys.find(POPULATION.attribute), Crs.read(keys, POPULATION.crs), ground, keys.notes());
    }

    private static void warnOf(Section keys, Key<String> unused, String suited) {
        if (keys.has(unused)) {
            keys.warn(unused, keys.nameOf(unused) + " is not used, as it is for " + suited);
        }
    }

    /** The names whose endings tell a file's kind. */
    private static List<String> namesIn(Path file) {
        try {
            return Archive.endingIn(".zip").test(file.toString()) && Archive.isZip(file)
                    ? Archive.members(file)
                    : List.of(file.toString());
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private Regions regions() {
        Section keys = REGIONS.keysIn(scenario);
        Path file = keys.file(REGIONS.file, document);
        return new Regions(
                features(file, REGIONS), file.toString(), keys.find(REGIONS.attribute), ground, keys.notes());
    }

    private List<Feature> features(Path file, Source source) {
        Section keys = source.keysIn(scenario);
        Shapes shapes = Shapes.read(file, keys.find(source.layer), keys.notes());
        if (shapes.crs().isPresent()) {
            warnOf(keys, source.crs, "a file that states no system");
        }
        UnaryOperator<Position> fromDegrees = ground.crs().map(Crs::fromDegrees).orElse(UnaryOperator.identity());
        return new Shapes(shapes.file(), shapes.features(), shapes.crs().or(() -> Crs.read(keys, source.crs)))
                .onMap(ground.crs(), fromDegrees, keys.notes());
    }
}
