package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.testing.Fixtures;
import org.campo.input.testing.Processes;
import org.campo.radio.PropagationModel;
import org.campo.radio.internal.Models;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models from a user's own jar. They are the whole process's, so no other test may run meanwhile. */
@Isolated
class OwnModelTest {
    private static final String PROVIDERS = "META-INF/services/" + PropagationModel.class.getName();

    /** Not straight in log d, and with a parameter that log-distance has too. */
    private static final String CURVED = """
            public class Curved implements PropagationModel.ByDistance {
                static final Parameter<Double> EXPONENT = Parameter.number("exponent", new Interval(0, 20), 2, "N.");
                public String name() { return "curved"; }
                public java.util.List<Parameter<?>> parameters() { return java.util.List.of(EXPONENT); }
                public Interval fittedDistanceM() { return new Interval(0, 1000); }
                public DistanceLoss lossOf(Link link) {
                    double n = link.get(EXPONENT);
                    return (groundM, slantM) -> 40 + 10 * n * Math.log10(groundM) + groundM / 100 - link.mastM() / 10;
                }
            }""";

    private static final String RISE = """
            public class Rise implements PropagationModel.ByProfile {
                public String name() { return "rise"; }
                public ProfileLoss lossOf(Link link) {
                    return ground -> 90 + ground.lengthM() / 100
                            + ground.heightM(ground.points() - 1) - ground.heightM(0);
                }
            }""";

    private static final String NOT_FAR = """
            public class NotFar implements PropagationModel.ByDistance {
                public String name() { return "not-far"; }
                public DistanceLoss lossOf(Link link) { return (groundM, slantM) -> 90 + Math.sqrt(1000 - groundM); }
            }""";

    /** Fails at one pixel for as long as a system property is set. */
    private static final String UNSTEADY = """
            public class Unsteady implements PropagationModel.ByDistance {
                public String name() { return "unsteady"; }
                public DistanceLoss lossOf(Link link) {
                    return (groundM, slantM) -> {
                        if (Boolean.getBoolean("unsteady") && groundM == 1230) throw new IllegalStateException("busy");
                        return 90;
                    };
                }
            }""";

    private static final String FAULTY = """
            public class Faulty implements PropagationModel.ByDistance {
                public String name() { return "hata"; }
                public DistanceLoss lossOf(Link link) { return null; }
                public static class Spaced extends Faulty { public String name() { return "My model"; } }
                public static class Unbuilt extends Faulty {
                    public Unbuilt() { throw new IllegalStateException("no licence"); }
                }
                public static class Empty extends Faulty { public String name() { return "empty"; } }
            }""";

    @TempDir
    static Path shared;

    private static Path jar;

    @TempDir
    Path folder;

    private static void tool(String name, List<?> arguments) {
        String[] words = arguments.stream().map(String::valueOf).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }

    private static Path compile(Path into, String providers, String... sources) throws IOException {
        Path services = into.resolve(PROVIDERS);
        Files.createDirectories(services.getParent());
        Files.writeString(services, providers.replace(' ', '\n'));
        List<Object> arguments = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (String source : sources) {
            Path file = into.resolve(source.split(" ", -1)[2] + ".java");
            arguments.add(Files.writeString(file, "import org.campo.radio.*;\n" + source));
        }
        if (sources.length > 0) {
            tool("javac", arguments);
        }
        return into;
    }

    @BeforeAll
    static void buildJar() throws IOException {
        Path classes = compile(
                shared.resolve("classes"),
                "Curved Rise NotFar Unsteady Faulty$Empty",
                CURVED,
                RISE,
                NOT_FAR,
                UNSTEADY,
                FAULTY);
        jar = shared.resolve("my models.jar");
        tool("jar", List.of("--create", "--file", jar, "-C", classes, "."));
    }

    @BeforeEach
    void load() {
        ModelJars.load(jar.toString());
    }

    @AfterEach
    void unload() {
        Models.use(getClass().getClassLoader());
    }

    /** Four pixels, 500 to 2,000 m east of a mast of 30 m, with enough cells for the vector path. */
    private Path scenario(String keys) throws IOException {
        Files.writeString(
                folder.resolve("cells.csv"),
                IntStream.range(0, 12)
                        .mapToObj(n -> "0," + 10 * n + ",30,900,50\n")
                        .collect(Collectors.joining("", "x,y,height_m,frequency_mhz,eirp_dbm\n", "")));
        // The ground rises eastwards by 1 m in 100.
        Files.writeString(
                folder.resolve("slope.asc"),
                "ncols 5\nnrows 3\nxllcorner -1500\nyllcorner -1500\ncellsize 1000\n" + "0 10 20 30 40\n".repeat(3));
        return Files.writeString(
                folder.resolve("s.yaml"),
                "network: {cells: cells.csv, area: {bounds: [250, -250, 2250, 250], pixel_m: 500}, " + keys + "}");
    }

    private static void assertLosses(Scenario scenario, DoubleUnaryOperator lossDb) {
        for (int pixel = 0; pixel < 4; pixel++) {
            assertThat(scenario.site().pixel(pixel).toMatrix().meanDbm(0))
                    .isCloseTo(50 + 10 * Math.log10(0.2) - lossDb.applyAsDouble(500 * (pixel + 1)), within(1e-3));
        }
    }

    @Test
    void aCurvedModelMakesAMapWithItsParameterTheCorrectionsAndItsRange() throws IOException {
        Scenario scenario = Scenario.read(
                scenario("propagation: {model: curved, exponent: 0.5, offset_db: 4, slope_db: 6, city: large}"));

        assertLosses(scenario, d -> 37 + 5 * Math.log10(d) + d / 100 + 4 + 6 * Math.log10(d / 1000));
        assertThat(String.join("\n", scenario.warnings()))
                .contains("network.propagation.city is not used", "extrapolated: ", "paths are outside 0-1000 m");
    }

    /** On an even slope nothing is in the way, and the mean ground from 0.2 d to d lies 0.6 d / 100 higher. */
    @Test
    void terrainGivesADistanceModelItsEffectiveHeight() throws IOException {
        Path file =
                scenario("propagation: {model: curved}, terrain: {files: slope.asc, step_m: 10, earth_factor: 1e6}");
        Files.writeString(folder.resolve("cells.csv"), "x,y,height_m,frequency_mhz,eirp_dbm\n0,0,100,60000,50\n");

        assertLosses(Scenario.read(file), d -> 40 + 20 * Math.log10(d) + d / 100 - (100 - 0.006 * d) / 10);
    }

    @Test
    void aProfileModelSeesTheTerrainOrElseLevelGround() throws IOException {
        assertLosses(Scenario.read(scenario("propagation: {model: rise}")), d -> 90 + d / 100);

        Scenario sloping = Scenario.read(scenario("propagation: {model: rise, offset_db: 3},"
                + " terrain: {files: slope.asc, step_m: 50, diffraction: deygout}"));
        assertLosses(sloping, d -> 93 + d / 100 + d / 100);
        assertThat(String.join("\n", sloping.warnings())).contains("terrain.diffraction is not used");
    }

    private static Invocation link(Object... flags) {
        return campo(
                Stream.concat(Stream.of("link", "--frequency-mhz=900", "--power-dbm=50", "--json"), Stream.of(flags))
                        .toArray());
    }

    @Test
    void aLinkTakesEitherKindWithItsOwnDefaultsAndRanges() throws IOException {
        assertThat(link("--model=curved", "--distance-m=1000")
                        .json()
                        .at("/paths/0/path_loss_db")
                        .asDouble())
                .isCloseTo(107, within(1e-6));
        Invocation far = link("--model=curved", "--set=exponent=15", "--distance-m=10000");
        assertThat(far.json().at("/paths/0/path_loss_db").asDouble()).isCloseTo(737, within(1e-6));
        assertThat(far.err()).contains("curved is extrapolated: the distance is outside 0-1000 m");
        assertThat(link("--model=rise", "--sensitivity-dbm=-100", "--reliability=0.5")
                        .json()
                        .at("/outages/0/range_m")
                        .asDouble())
                .isCloseTo(6000, within(0.1));

        link("--model=curved", "--set=exponent=21", "--distance-m=1").refused("exponent", "from 0 to 20");
        link("--model=curved", "--set=exponnent=2", "--distance-m=1").refused("did you mean exponent?");
    }

    @Test
    void calibrationFindsItsOffsetAndSlope() throws IOException {
        Path table = Files.writeString(
                folder.resolve("losses.csv"),
                IntStream.rangeClosed(1, 60)
                        .map(n -> 50 * n)
                        .mapToObj(d -> d + "," + (90 + d / 100.0 + 7 + 3 * Math.log10(d / 1000.0)) + "\n")
                        .collect(Collectors.joining("", "distance_m,loss_db\n", "")));

        JsonNode fit = campo("calibrate", table, "--model=rise", "--frequency-mhz=900", "--json")
                .json();

        assertThat(fit.findValue("network.propagation.offset_db").asDouble()).isCloseTo(7, within(0.01));
        assertThat(fit.findValue("network.propagation.slope_db").asDouble()).isCloseTo(3, within(0.01));
    }

    @Test
    void aLossThatIsNoNumberIsPutDownToTheModel() throws IOException {
        link("--model=not-far", "--distance-m=2000").refused("the model not-far fails", "at 2000 m is NaN");
        link("--model=empty", "--distance-m=2000").refused("the model empty fails", "NullPointerException");

        Invocation run = campo("run", scenario("propagation: {model: not-far}"), "--out", folder.resolve("out"));
        run.refused("s.yaml", "the model not-far fails", "is NaN");
    }

    @Test
    void aFailedPixelGivesStatus3AndTheSameCommandTriesItAgain() throws IOException {
        Path out = folder.resolve("out");
        Object[] command = {
            "run",
            scenario("propagation: {model: unsteady}"),
            "--out",
            out,
            "--formats=csv",
            "--set=network.area.bounds=[5, -5, 3005, 5]",
            "--set=network.area.pixel_m=10"
        };
        System.setProperty("unsteady", "true");
        try {
            Invocation run = campo(command);
            assertThat(run.status()).as(run.err()).isEqualTo(3);
        } finally {
            System.clearProperty("unsteady");
        }
        assertThat(Files.readAllLines(out.resolve("failures.csv")))
                .hasSize(2)
                .last()
                .asString()
                .startsWith("1230,0,")
                .contains("the model unsteady fails", "busy");
        assertThat(Files.readAllLines(out.resolve("pixels.csv")))
                .hasSize(301)
                .filteredOn(row -> row.endsWith("failed"))
                .hasSize(1);

        campo(command).succeeded();
        assertThat(Files.readAllLines(out.resolve("pixels.csv"))).hasSize(301).noneMatch(row -> row.endsWith("failed"));
    }

    @Test
    void anUnknownModelGetsTheKnownOnes() throws IOException {
        campo("run", scenario("propagation: {model: mine}")).refused("s.yaml", "\"mine\"", "cost231", "curved, rise");
        link("--model=mine", "--distance-m=1").refused("--model", "cost231", "curved, rise");
    }

    @Test
    void aChangedModelCannotResumeARunButARebuiltOneCan() throws IOException {
        Path file = scenario("propagation: {model: curved}");
        Path out = folder.resolve("out");
        campo("run", file, "--out", out, "--formats=csv").succeeded();
        Scenario first = Scenario.read(file);

        ModelJars.load(compile(folder.resolve("rebuilt"), "Curved", CURVED).toString());
        assertThat(Scenario.read(file).fingerprint()).isEqualTo(first.fingerprint());

        ModelJars.load(compile(folder.resolve("changed"), "Curved", CURVED.replace("40 +", "41 +"))
                .toString());
        campo("run", file, "--out", out, "--formats=csv").refused("run.db");
    }

    @Test
    void aJarLeavesTheFingerprintOfABuiltInModelAlone() {
        Map<String, String> coarse = Map.of("network.area.pixel_m", "500");
        Scenario with = Scenario.read(Fixtures.example("town"), coarse);
        unload();

        assertThat(Scenario.read(Fixtures.example("town"), coarse).fingerprint())
                .isEqualTo(with.fingerprint());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Faulty | Faulty is called \"hata\", and so is org.campo.radio.internal.Hata",
                "Faulty$Spaced | expected lower-case letters",
                "Faulty$Unbuilt | no licence",
                "Absent | Absent not found",
                "org.campo.radio.Interval | not a subtype"
            })
    void aProviderThatCannotBeUsedIsRefused(String provider, String message) throws IOException {
        assertRefused(jar + File.pathSeparator + compile(folder, provider), message);
    }

    @Test
    void aJarThatCannotBeUsedIsRefused() throws IOException {
        assertRefused(folder.resolve("absent.jar").toString(), "there is no such jar or folder");
        assertRefused(Files.writeString(folder.resolve("text.jar"), "text").toString(), "cannot be read as a jar");
        assertRefused(folder.toString(), "holds no model");
    }

    private static void assertRefused(String list, String message) {
        assertThatThrownBy(() -> ModelJars.load(list))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("CAMPO_MODELS", message);
    }

    private static Processes.Started start(Processes processes, Object models, Object... arguments) throws IOException {
        Stream<Object> java = Stream.of(
                "env",
                "CAMPO_MODELS=" + models,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return processes.start(Stream.concat(java, Stream.of(arguments)).toArray());
    }

    @Test
    void onlyAWorkerWithTheModelComputesTheRun() throws Exception {
        Path file = scenario("propagation: {model: curved}");
        campo("run", file, "--out", folder.resolve("alone"), "--formats=csv").succeeded();
        int port = Processes.freePort();
        try (Processes processes = new Processes(folder)) {
            Processes.Started run = start(
                    processes,
                    jar,
                    "run",
                    file,
                    "--out",
                    folder.resolve("out"),
                    "--formats=csv",
                    "--listen",
                    port,
                    "--workers=0");
            Processes.Started without = start(processes, "", "worker", "--join", port, "--workers=1");
            without.until(() -> without.output().contains("is \"curved\"; expected one of free-space"));
            start(processes, jar, "worker", "--join", port, "--workers=1");
            run.endsWith(0);
        }

        assertThat(folder.resolve("out/pixels.csv")).hasSameBinaryContentAs(folder.resolve("alone/pixels.csv"));
    }
}
