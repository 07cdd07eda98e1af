package org.campo.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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

    private City() {}

    private static Path scenario() {
        return Path.of(System.getProperty("city", "config/examples/town.yaml"));
    }

    static List<String> againstMean() throws IOException, InterruptedException {
        try (Commands commands = new Commands()) {
            JsonNode mean = commands.run(HEAP, scenario(), "--method=mean");
            JsonNode auto = commands.run(HEAP, scenario(), "--method=auto");
            return List.of(
                    Scale.describe("mean", mean),
                    Scale.describe("auto", auto),
                    Speedups.ratio(
                            "auto / mean, the whole command",
                            auto.get("command_s").asDouble()
                                    / mean.get("command_s").asDouble()));
        }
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
