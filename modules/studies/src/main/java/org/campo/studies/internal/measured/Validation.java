package org.campo.studies.internal.measured;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.criterion.Criterion;
import org.campo.coverage.internal.criterion.Feature;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.campo.studies.internal.drivetest.DriveLog;
import org.campo.studies.internal.drivetest.LogOptions;
import org.campo.studies.internal.drivetest.LogTarget;
import org.campo.studies.internal.drivetest.Reading;

/** Forecasts of being served, each beside what a drive test found. */
public final class Validation {
    private static final int LEAST_SCANS = 20;
    private static final double MOST_SINGLE_SHARE = 0.9;
    private static final int LEAST_TO_LEARN_FROM = 3;

    private final Criterion criterion;
    private final Solver fading;
    private final Solver atMeans;
    private final List<Trial> trials = new ArrayList<>();
    private final List<Shadowing> learnt = new ArrayList<>();

    /**
     * One scan.
     *
     * @param served what it found
     * @param probability the model's forecast
     * @param byMeans that of the method {@code mean}
     * @param constant the share of scans that are served
     */
    public record Trial(boolean served, double probability, double byMeans, double constant) {}

    private Validation(Settings settings) {
        criterion = Criterion.of(settings);
        fading = new Solver(settings);
        atMeans = new Solver(settings.withMethod(Method.MEAN));
    }

    /** Against a scenario's map. */
    public static Validation ofMap(Path file, LogOptions options, Scenario scenario, Notes notes) {
        Settings settings = scenario.settings();
        Site site = scenario.site();
        Layout layout = site.layout();
        Raster raster = layout.raster()
                .orElseThrow(() -> new InputException(
                        scenario.place(), "has scattered pixels; expected a raster to find the scans on"));
        Criterion criterion = Criterion.of(settings);
        if (criterion.has(Feature.SOFT_HANDOVER)) {
            throw new InputException(
                    scenario.place(), "has soft handover, but a scan is judged by its best cell; leave handover out");
        }
        criterion.obstacleTo(Scan.TAKES).ifPresent(obstacle -> {
            throw new InputException(scenario.place(), "has " + obstacle + ", which a scan cannot be judged by");
        });
        for (String key : List.of("coverage.rsrq_db", "coverage.downlink_mbps", "coverage.uplink_mbps")) {
            if (scenario.settingsUsed().containsKey(key)) {
                throw new InputException(
                        scenario.place(),
                        "has " + key + ", but a scan is judged by its RSRP and SINR; state only those");
            }
        }
        if (site.pixel(site.size() / 2) instanceof CellPixel pixel
                && pixel.cells().carriers().size() > 1) {
            throw new InputException(
                    scenario.place(),
                    "has several carriers, but a scan is on one; choose it with --set network.carrier_mhz=F");
        }
        Set<Reading.Part> needed = Stream.of(Reading.Part.RATIO, Reading.Part.LEVEL)
                .filter(part -> criterion.has(part == Reading.Part.RATIO ? Feature.RATIO : Feature.LEVEL))
                .collect(Collectors.toSet());
        List<Scan> scans = Scan.read(new DriveLog(file, options, LogTarget.ofMap(scenario), needed), notes);
        Function<Position, Position> centre = place -> raster.centreOf(raster.columnOf(place), raster.rowOf(place));
        Map<Position, List<Scan>> byPixel = scans.stream()
                .filter(scan -> raster.contains(scan.place()))
                .collect(Collectors.groupingBy(scan -> centre.apply(scan.place())));
        Validation validation = new Validation(settings);
        Map<Long, List<Scan>> found = new TreeMap<>();
        LongStream.range(0, site.size())
                .forEach(index -> Optional.ofNullable(byPixel.remove(centre.apply(site.position(index))))
                        .ifPresent(here -> found.put(index, here)));
        double share = validation.servedShare(found.values());
        found.forEach((index, here) -> validation.add(
                site.pixel(index).strongest(settings.maxCells().orElse(Integer.MAX_VALUE)), here, share));
        return validation.checked(file, scans.size(), "they are outside the map", notes);
    }

    /** From the log alone. The earlier half of a square's scans forecasts the later, and the later the earlier. */
    public static Validation ofScanner(Path file, LogOptions options, Settings settings, double squareM, Notes notes) {
        Set<Reading.Part> needed = Set.of(Reading.Part.CELL, Reading.Part.LEVEL, Reading.Part.RATIO);
        List<Scan> scans = Scan.read(new DriveLog(file, options, LogTarget.ITSELF, needed), notes);
        checkIsScanner(scans, file, notes);
        Map<List<Object>, List<Scan>> bySquare = new LinkedHashMap<>();
        for (Scan scan : scans) {
            double column = Math.floor(scan.place().x() / squareM);
            double row = Math.floor(scan.place().y() / squareM);
            bySquare.computeIfAbsent(List.of(scan.carrier(), column, row), any -> new ArrayList<>())
                    .add(scan);
        }
        List<List<Scan>> squares = bySquare.values().stream()
                .filter(square -> square.size() >= 2 * LEAST_TO_LEARN_FROM)
                .toList();
        Validation validation = new Validation(settings);
        for (boolean early : new boolean[] {true, false}) {
            List<List<Scan>> known =
                    squares.stream().map(square -> half(square, early)).toList();
            ScanPixels model = new ScanPixels();
            known.forEach(model::learn);
            validation.learnt.add(model.shadowing());
            double share = validation.servedShare(known);
            squares.forEach(square -> validation.add(model.pixelOf(half(square, early)), half(square, !early), share));
        }
        return validation.checked(
                file, scans.size(), "their square has under " + 2 * LEAST_TO_LEARN_FROM + " on their carrier", notes);
    }

    private static List<Scan> half(List<Scan> square, boolean early) {
        return early ? square.subList(0, square.size() / 2) : square.subList(square.size() / 2, square.size());
    }

    /** A phone logs its server alone, which is the strongest, so its levels say nothing of how the others fade. */
    private static void checkIsScanner(List<Scan> scans, Path file, Notes notes) {
        long single = scans.stream().filter(scan -> !scan.hasSeveralCells()).count();
        String found = "has one cell in " + Numbers.percent(single, scans.size())
                + " of its scans, as a phone's log of its serving cell has";
        if (single > MOST_SINGLE_SHARE * scans.size()) {
            throw new InputException(
                    file.toString(),
                    found
                            + "; expected a scanner's, with a row for each cell that is heard."
                            + " Hold a phone's log against a"
                            + " map with --scenario. If it is a scanner's,"
                            + " --column scan=HEADER names what the rows of a scan share");
        }
        if (2 * single > scans.size()) {
            notes.warn(file.toString(), found + ", so the other cells' levels and the shadowing are poorly known");
        }
    }

    private double servedShare(Collection<List<Scan>> scans) {
        return scans.stream()
                .flatMap(List::stream)
                .mapToInt(scan -> scan.isServed(criterion) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private void add(Pixel pixel, List<Scan> scans, double constant) {
        double probability = fading.solve(pixel).probability();
        double byMeans = atMeans.solve(pixel).probability();
        scans.forEach(scan -> trials.add(new Trial(scan.isServed(criterion), probability, byMeans, constant)));
    }

    private Validation checked(Path file, int scans, String whyNot, Notes notes) {
        String leftOut = Numbers.count(scans - trials.size(), "scan") + " not used, as " + whyNot;
        if (trials.size() < LEAST_SCANS) {
            throw new InputException(
                    file.toString(),
                    "has " + Numbers.count(trials.size(), "usable scan") + "; expected " + LEAST_SCANS + " or more"
                            + (scans > trials.size() ? " (" + leftOut + ")" : ""));
        }
        if (scans > trials.size()) {
            notes.warn(file.toString(), leftOut);
        }
        return this;
    }

    public List<Trial> trials() {
        return Collections.unmodifiableList(trials);
    }

    /** The shadowing that each half of a scanner's log gave; none against a map. */
    public List<Shadowing> learnt() {
        return Collections.unmodifiableList(learnt);
    }

    /** The mean squared difference between a forecast and what happened. */
    public double brier(ToDoubleFunction<Trial> forecast) {
        return trials.stream()
                .mapToDouble(trial -> Math.pow(forecast.applyAsDouble(trial) - (trial.served ? 1 : 0), 2))
                .average()
                .orElseThrow();
    }
}
