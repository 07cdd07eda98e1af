package org.campo.input.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Real {@code campo} processes, which are all killed at the end of a test. */
public final class Processes implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(120);

    /** For many short processes: the quick compiler alone, and vectors too short to use, so the scalar path. */
    public static final String LIGHT = "-XX:TieredStopAtLevel=1 -XX:MaxVectorSize=8";

    private final Path folder;
    private final String javaOptions;
    private final List<Process> started = new ArrayList<>();

    /** A process, and the file that takes all it prints. */
    public record Started(Process process, Path log) {
        public String output() {
            try {
                return Files.readString(log);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public Started endsWith(int status) throws InterruptedException {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as(this::output)
                    .isTrue();
            assertThat(process.exitValue()).as(this::output).isEqualTo(status);
            return this;
        }

        public void signal(String name) throws IOException, InterruptedException {
            new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid())
                    .start()
                    .waitFor();
        }

        public void kill() throws InterruptedException {
            process.destroyForcibly().waitFor();
        }

        /** Waits for something that needs this process alive. */
        public void until(BooleanSupplier condition) throws InterruptedException {
            for (long end = System.nanoTime() + PATIENCE.toNanos(); !condition.getAsBoolean(); Thread.sleep(20)) {
                assertThat(process.isAlive() && System.nanoTime() < end)
                        .as(this::output)
                        .isTrue();
            }
        }
    }

    public Processes(Path folder) {
        this(folder, "");
    }

    public Processes(Path folder, String javaOptions) {
        this.folder = folder;
        this.javaOptions = javaOptions;
    }

    public static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    /** What another project's program prints, which must end well. */
    public static String outputOf(Path folder, String program, Object... arguments)
            throws IOException, InterruptedException {
        try (Processes processes = new Processes(folder)) {
            return processes
                    .start(Stream.concat(Stream.of(Fixtures.program(program)), Stream.of(arguments))
                            .toArray())
                    .endsWith(0)
                    .output();
        }
    }

    public Started campo(Object... arguments) throws IOException {
        return start(Stream.concat(Stream.of(Fixtures.ROOT.resolve("campo")), Stream.of(arguments))
                .toArray());
    }

    public Started start(Object... command) throws IOException {
        Path log = Files.createTempFile(folder, "process", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        javaOptions + " -Xmx256m -XX:+UseSerialGC -Djava.io.tmpdir=" + folder));
        started.add(builder.start());
        return new Started(started.get(started.size() - 1), log);
    }

    @Override
    public void close() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }
}
