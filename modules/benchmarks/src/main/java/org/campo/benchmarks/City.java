package org.campo.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.campo.outdoor.internal.network.NetworkSite;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.SectorPattern;
import org.campo.radio.internal.sectors.Sector;
import org.campo.site.Scenario;

/** Whole runs of a network by Ec/I0 over level ground: the one that the property {@code city} names, or the town. */
final class City {
    private static final String HEAP = "-Xmx512m";
    private static final int ROUNDS = 2;
    private static final List<String> SINR_AND_LEVEL = List.of(
            "--set=metric=sinr",
            "--set=network.defaults.load=0.5",
            "--set=coverage.threshold_db=-3",
            "--set=coverage.level_dbm=-75");

    private City() {}

    private static Path scenario() {
        return Path.of(System.getProperty("city", "config/examples/town.yaml"));
    }

    /** The property {@code release} may name an earlier version's jar, which then maps the network too. */
    static List<String> wholeCommands() throws IOException, InterruptedException {
        Map<String, JsonNode> quickest = new LinkedHashMap<>();
        String release = System.getProperty("release");
        for (int round = 0; round < ROUNDS; round++) {
            try (Commands commands = new Commands()) {
                quickest.merge("mean", map(commands, List.of("--method=mean")), City::quicker);
                quickest.merge("auto", map(commands, List.of()), City::quicker);
                quickest.merge("SINR and a level", map(commands, SINR_AND_LEVEL), City::quicker);
            }
            if (release != null) {
                try (Commands commands = new Commands(Path.of(release))) {
                    quickest.merge("the release", map(commands, List.of()), City::quicker);
                }
            }
        }
        List<String> lines = new ArrayList<>();
        quickest.forEach((name, summary) -> lines.add(Scale.describe(name, summary)));
        lines.add(ratio(quickest, "auto", "mean"));
        lines.add(ratio(quickest, "SINR and a level", "auto"));
        lines.add(release == null ? "-Drelease=JAR adds an earlier version" : ratio(quickest, "the release", "auto"));
        return lines;
    }

    private static JsonNode map(Commands commands, List<String> flags) throws IOException, InterruptedException {
        return commands.run(
                HEAP,
                Stream.concat(Stream.of(scenario().toString()), flags.stream()).toArray());
    }

    private static double secondsOf(JsonNode summary) {
        return summary.get("command_s").asDouble();
    }

    private static JsonNode quicker(JsonNode one, JsonNode other) {
        return secondsOf(one) <= secondsOf(other) ? one : other;
    }

    private static String ratio(Map<String, JsonNode> runs, String slow, String fast) {
        return Speedups.ratio(
                slow + " / " + fast + ", the whole command",
                secondsOf(Objects.requireNonNull(runs.get(slow))) / secondsOf(Objects.requireNonNull(runs.get(fast))));
    }

    /** Campo's time includes compiling its code and storing its results. NumPy's is that of the sums alone. */
    static List<String> againstNumPy() throws IOException, InterruptedException {
        Scenario scenario = Scenario.read(scenario());
        NetworkSite site = (NetworkSite) scenario.site();
        try (Commands commands = new Commands();
                InputStream script = City.class.getResourceAsStream("mean.py")) {
            Path folder = commands.folder();
            Files.copy(Objects.requireNonNull(script), folder.resolve("mean.py"));
            List<Sector> sectors = site.network().sectors();
            write(
                    folder.resolve("sectors"),
                    IntStream.range(0, sectors.size())
                            .mapToObj(n ->
                                    rowOf(sectors.get(n), site.network().cells().weight(n))));
            write(
                    folder.resolve("points"),
                    LongStream.range(0, site.size()).mapToObj(site::position).map(point ->
                            new double[] {point.x(), point.y()}));
            String[] theirs = commands.output(
                            System.getProperty("python", "python3"),
                            "mean.py",
                            "sectors",
                            "points",
                            "" + site.noiseDbm(),
                            "" + scenario.settings().thresholdDb())
                    .strip()
                    .split(" ", -1);
            JsonNode ours = commands.run(HEAP, scenario(), "--method=mean", "--workers=1", "--formats=png");
            if (Math.abs(Double.parseDouble(theirs[1])
                            - ours.get("covered_fraction").asDouble())
                    > 1e-4) {
                throw new IllegalStateException(
                        "NumPy serves " + theirs[1] + ", and Campo " + ours.get("covered_fraction"));
            }
            return List.of(
                    Scale.describe("mean on one worker", ours),
                    Speedups.ratio(
                            "NumPy / mean, on one core",
                            Double.parseDouble(theirs[0]) / ours.get("wall_s").asDouble()));
        }
    }

    /** In the order that mean.py unpacks. */
    private static double[] rowOf(Sector sector, double weight) {
        SectorPattern pattern = (SectorPattern) sector.antenna().pattern();
        LossCurve.Line near = sector.loss().near();
        LossCurve.Line far = sector.loss().far();
        return new double[] {
            sector.x(),
            sector.y(),
            sector.alongX().x(),
            sector.alongX().y(),
            sector.alongY().x(),
            sector.alongY().y(),
            sector.aboveM(),
            Math.toRadians(sector.antenna().azimuthDeg()),
            Math.toRadians(sector.antenna().mechanicalTiltDeg()),
            Math.toRadians(pattern.beamwidthDeg()),
            Math.toRadians(pattern.verticalBeamwidthDeg()),
            Math.toRadians(pattern.tiltDeg()),
            pattern.frontToBackDb(),
            sector.eirpDbm(),
            weight,
            near.atOneMetreDb(),
            near.perGroundDb(),
            near.perSlantDb(),
            far.atOneMetreDb(),
            far.perGroundDb(),
            far.perSlantDb()
        };
    }

    private static void write(Path file, Stream<double[]> rows) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (double value : rows.flatMapToDouble(Arrays::stream).toArray()) {
                out.writeDouble(value);
            }
        }
    }
}
