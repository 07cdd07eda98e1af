package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.input.testing.Fixtures;
import org.campo.input.testing.Processes;
import org.campo.server.Client;
import org.campo.server.internal.WebServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Runs what the manual and the commands' help show. Large maps get larger pixels, and rays fewer reflections. */
class ManualTest {
    private static final Map<String, String> COARSER = Map.of(
            "/lte-town.yaml",
            "--set=network.area.pixel_m=500",
            "/town.yaml",
            "--set=network.area.pixel_m=500",
            "/hill-town.yaml",
            "--set=network.area.pixel_m=500",
            "/two-offices.yaml",
            "--set=building.propagation.reflections=1",
            "/nine-cells.yaml",
            "--set=building.area.pixel_m=12",
            "/studio.yaml",
            "--set=building.area.pixel_m=2");

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheUsersFiles() throws IOException {
        Files.writeString(folder.resolve("cells.csv"), Manual.blocks("csv").get(0));
        table("losses.csv", "distance_m,loss_db", i -> 10 * i + "," + (60 + 30 * Math.log10(i) + i % 5));
        table("drive.csv", "x,y,ratio_db", i -> 100 * i + ",4000," + (i % 9 - 16));
    }

    private void table(String name, String header, IntFunction<String> row) throws IOException {
        Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.rangeClosed(1, 50).mapToObj(row))
                        .toList());
    }

    static Stream<String> shown() throws IOException {
        String help = Main.commandLine().getSubcommands().values().stream()
                .map(ManualTest::exampleOf)
                .collect(Collectors.joining("\n"));
        return Manual.commands(String.join("", Manual.blocks("sh")).replace("./campo ", "campo ") + help, "campo")
                .distinct();
    }

    private static String exampleOf(CommandLine command) {
        return String.join("\n", command.getCommandSpec().usageMessage().footer());
    }

    @ParameterizedTest
    @MethodSource("shown")
    void aCommandRuns(String line) {
        List<String> words = new ArrayList<>(List.of(line.split(" +")));
        words.remove(0);
        // These wait for others, some at addresses that are not ours. ServerIT and FailureIT run them on loopback.
        if (line.matches("campo (serve|worker) .*|.* --listen .*")) {
            assertThat(Main.commandLine()
                            .parseArgs(words.toArray(String[]::new))
                            .hasSubcommand())
                    .isTrue();
            return;
        }
        if (line.matches("campo (run|study) (?!.*--out).*")) {
            words.addAll(List.of("--out", "out"));
        }
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            if (word.startsWith("config/")) {
                words.set(i, Fixtures.ROOT.resolve(word).toString());
            } else if (word.endsWith(".csv") || words.get(i - 1).equals("--out")) {
                words.set(i, folder.resolve(word).toString());
            }
        }
        COARSER.forEach((example, flag) -> words.addAll(line.contains(example) ? List.of(flag) : List.of()));

        assertThat(Invocation.campo(words.toArray()).succeeded().out()).isNotBlank();
    }

    @Test
    void everyCommandsHelpHasAnExampleAndItsFlagsAreCompleted() {
        String completion = Invocation.campo("completion").succeeded().out();

        Main.commandLine().getSubcommands().forEach((name, command) -> {
            if (!name.equals("help")) {
                assertThat(Invocation.campo(name, "--help").succeeded().out()).contains("Example:", "campo " + name);
                assertThat(completion)
                        .contains("_picocli_campo_" + name)
                        .contains(command.getCommandSpec().optionsMap().keySet());
            }
        });
    }

    @Test
    @Timeout(60)
    void curlStartsARun() throws Exception {
        Fixtures.program("curl");
        String line = Manual.commands(String.join("", Manual.blocks("sh")), "curl")
                .findFirst()
                .orElseThrow();
        try (WebServer server = Client.serverOn(folder.resolve("data"), Optional.empty());
                Processes processes = new Processes(folder)) {
            Object[] words = Stream.of((line + " --noproxy *").split(" +"))
                    .map(word -> word.replace(":8080", ":" + server.address().getPort())
                            .replace("@config", "@" + Fixtures.ROOT.resolve("config")))
                    .toArray();

            assertThat(processes.start(words).endsWith(0).output()).contains("\"id\"", "Example town");
        }
    }

    /** The build runs those files as a project of their own. */
    @Test
    void theEmbeddingExamplesAreThoseThatAreBuilt() throws IOException {
        Path project = Fixtures.ROOT.resolve("modules/cli/src/it/embedding");

        assertThat(Manual.blocks("java"))
                .containsExactly(
                        Files.readString(project.resolve("with-engine/src/main/java/Example.java")),
                        Files.readString(project.resolve("with-coverage/src/main/java/Example.java")),
                        Files.readString(project.resolve("with-model/src/main/java/PlaneEarth.java")));
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : Manual.pages()) {
            for (Matcher link = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
                    link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).exists();
                if (link.group(2) != null) {
                    assertThat(Files.readAllLines(target))
                            .as("%s in %s", link.group(), page)
                            .filteredOn(line -> line.startsWith("#"))
                            .map(heading -> heading.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^\\w -]", "")
                                    .strip()
                                    .replace(' ', '-'))
                            .contains(link.group(2));
                }
            }
        }
    }
}
