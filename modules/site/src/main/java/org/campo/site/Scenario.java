package org.campo.site;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.campo.coverage.Settings;
import org.campo.site.internal.Pacing;
import org.campo.site.internal.Provenance;
import org.campo.site.internal.ScenarioReader;

/** A site and the settings to judge it by: all that a run needs. Immutable. */
public final class Scenario {
    private final String name;
    private final Site site;
    private final Settings settings;
    private final Pacing pacing;
    private final List<Double> thresholdsDb;
    private final Optional<Census> census;
    private final Provenance provenance;

    private Scenario(
            String name,
            Site site,
            Settings settings,
            Pacing pacing,
            List<Double> thresholdsDb,
            Optional<Census> census,
            Provenance provenance) {
        this.name = name;
        this.site = site;
        this.settings = settings;
        this.pacing = pacing;
        this.thresholdsDb = List.copyOf(thresholdsDb);
        this.census = census;
        this.provenance = provenance;
    }

    /**
     * Reads a scenario in YAML or JSON, or a table of predictions or cells alone.
     *
     * @throws InputException if it, or a file that it names, cannot be used
     */
    public static Scenario read(Path file) {
        return read(file, Map.of());
    }

    /** As {@link #read(Path)}, with values replaced by dotted key: {@code "shadowing.sigma_db"} to {@code "6"}. */
    public static Scenario read(Path file, Map<String, String> overrides) {
        return read(file, overrides, FileResolver.RELATIVE);
    }

    /** As {@link #read(Path, Map)}, with the files that it names found by {@code resolver}. */
    public static Scenario read(Path file, Map<String, String> overrides, FileResolver resolver) {
        ScenarioReader.Contents read = ScenarioReader.find().read(file, overrides, resolver);
        return new Scenario(
                read.name(),
                read.site(),
                read.settings(),
                read.pacing(),
                List.of(read.settings().thresholdDb()),
                read.census(),
                read.provenance());
    }

    /** A scenario built in code. */
    public static Scenario of(String name, Site site, Settings settings) {
        return new Scenario(
                name,
                site,
                settings,
                Pacing.USUAL,
                List.of(settings.thresholdDb()),
                Optional.empty(),
                ScenarioReader.find().describe(settings));
    }

    /** This scenario with each pixel made once and solved at all of these thresholds. It has no fingerprint. */
    public Scenario withThresholdsDb(List<Double> thresholdsDb) {
        List<Settings> checked =
                thresholdsDb.stream().map(settings::withThresholdDb).toList();
        if (checked.isEmpty()) {
            throw new IllegalArgumentException("a scenario needs at least 1 threshold");
        }
        Map<String, Object> keys = new LinkedHashMap<>(settingsUsed());
        keys.put("coverage.threshold_db", thresholdsDb);
        return new Scenario(
                name,
                site,
                checked.get(0),
                pacing,
                thresholdsDb,
                census,
                new Provenance(keys, defaults(), warnings(), files(), listings(), overrides(), Optional.empty()));
    }

    /** This scenario cut into shards of a fixed number of pixels. No result depends on it. */
    public Scenario withShardPixels(int pixels) {
        return new Scenario(
                name,
                site,
                settings,
                new Pacing(OptionalInt.of(pixels), stallTimeout()),
                thresholdsDb,
                census,
                provenance);
    }

    public Scenario withStallTimeout(Duration timeout) {
        return new Scenario(name, site, settings, new Pacing(shardPixels(), timeout), thresholdsDb, census, provenance);
    }

    public String name() {
        return name;
    }

    /** What messages call it: its file, or else its name. */
    public String place() {
        return files().isEmpty() ? name : files().get(0).toString();
    }

    public Site site() {
        return site;
    }

    public Settings settings() {
        return settings;
    }

    /** Its population and its regions, if it names either. Neither counts in the {@link #fingerprint}. */
    public Optional<Census> census() {
        return census;
    }

    /** The settings' threshold alone, unless {@link #withThresholdsDb} gave others. */
    public List<Double> thresholdsDb() {
        return thresholdsDb;
    }

    /** Nothing if shards are sized to take about 100 ms. */
    public OptionalInt shardPixels() {
        return pacing.shardPixels();
    }

    /** How long a pixel may show no progress before its actor is replaced. A slow method does show progress. */
    public Duration stallTimeout() {
        return pacing.stallTimeout();
    }

    /** Every setting that shapes the map, by dotted key. A value is a number, a string or a list of them. */
    public Map<String, Object> settingsUsed() {
        return provenance.settings();
    }

    /** The defaults that were taken, by key, in words. */
    public Map<String, String> defaults() {
        return provenance.defaults();
    }

    /** What was odd about the input but did not stop it being read. */
    public List<String> warnings() {
        return provenance.warnings();
    }

    /** The file that it was read from, and then each that the resolver found, in order. */
    public List<Path> files() {
        return provenance.files();
    }

    /** The names that were taken from each {@link FileResolver#list}, in order, for reading a copy of its files. */
    public List<List<String>> listings() {
        return provenance.listings();
    }

    /** The values that replaced the file's own. */
    public Map<String, String> overrides() {
        return provenance.overrides();
    }

    /** A hash of the settings and the input files, in hexadecimal. A scenario built in code has none. */
    public Optional<String> fingerprint() {
        return provenance.fingerprint();
    }
}
