package org.campo.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.campo.input.internal.Folders;

/** Runs the packaged {@code campo} in processes of its own, in a temporary folder. */
final class Commands implements AutoCloseable {
    private static final Path LAUNCHER = Path.of("./campo");

    private final Path folder = Files.createTempDirectory("campo-benchmark");
    private final Path launcher;

    Commands() throws IOException {
        launcher = LAUNCHER;
    }

    /** Runs another version's jar, behind the same launcher, so that it has a class archive too. */
    Commands(Path jar) throws IOException {
        launcher = Files.copy(LAUNCHER, folder.resolve("campo"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.copy(jar, Files.createDirectory(folder.resolve("lib")).resolve("campo.jar"));
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    Path folder() {
        return folder;
    }

    /** The working folder must be the project's. */
    Process start(String javaOptions, Object... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                                Stream.of(launcher.toString()),
                                Stream.of(arguments).map(String::valueOf))
                        .toList())
                .inheritIO();
        builder.environment().putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", javaOptions));
        return builder.start();
    }

    /** Runs another program in the folder, and returns its time. */
    double seconds(String... command) throws IOException, InterruptedException {
        long started = System.nanoTime();
        output(command);
        return (System.nanoTime() - started) / 1e9;
    }

    /** Runs another program in the folder, and returns what it prints. */
    String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " ended with status " + process.exitValue());
        }
        return output;
    }

    /** Runs a map, and returns its summary with the whole command's time as {@code command_s}. */
    JsonNode run(String javaOptions, Object... arguments) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        // The launcher's first start builds the jar and its class archive.
        start("", "--version").waitFor();
        long started = System.nanoTime();
        int status = start(
                        javaOptions,
                        Stream.concat(Stream.of("run", "--quiet", "--overwrite", "--out", out), Stream.of(arguments))
                                .toArray())
                .waitFor();
        double seconds = (System.nanoTime() - started) / 1e9;
        if (status != 0) {
            throw new IOException("campo ended with status " + status);
        }
        ObjectNode summary = (ObjectNode)
                new ObjectMapper().readTree(out.resolve("summary.json").toFile());
        // Deleting gigabytes would otherwise be timed as part of the next run.
        Folders.delete(out);
        return summary.put("command_s", seconds);
    }

    @Override
    public void close() throws IOException {
        Folders.delete(folder);
    }
}
