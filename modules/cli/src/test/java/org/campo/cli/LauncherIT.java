package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.campo.coverage.internal.math.Vectors;
import org.campo.input.testing.Fixtures;
import org.campo.input.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The launcher and the packaged jar, as a user runs them. */
@Timeout(300)
@Execution(ExecutionMode.CONCURRENT)
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void theCheckoutsDrawsAMapFromAnyFolderThroughALink() throws Exception {
        assertDrawsTheTown(Fixtures.ROOT);
    }

    @Test
    void soDoesTheArchivesInAPathWithSpaces() throws Exception {
        Path home = Files.createDirectory(folder.resolve("my programs"));
        try (Processes processes = new Processes(folder)) {
            processes
                    .start("tar", "-xzf", System.getProperty("campo.archive"), "--strip-components=1", "-C", home)
                    .endsWith(0);
        }

        assertDrawsTheTown(home);

        assertThat(home.resolve("lib"))
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
        assertThat(home.resolve("config/scenario.schema.json")).exists();
    }

    private void assertDrawsTheTown(Path home) throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("a link"), home.resolve("campo"));
        ProcessBuilder launcher = new ProcessBuilder(
                        link.toString(),
                        "run",
                        home.resolve("config/examples/town.yaml").toString(),
                        "--set=network.area.pixel_m=400")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        launcher.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", "-Xmx128m -Duser.language=de"));

        Process process = launcher.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Files.delete(link);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("of 500 pixels", "500/500").doesNotContain("WARNING", "[warning]", "SLF4J");
        assertThat(output.contains("vector path")).as(output).isEqualTo(Vectors.areUsable());
        assertThat(folder.resolve("campo-out")).isDirectoryRecursivelyContaining("glob:**/example-town-*/coverage.png");
    }
}
