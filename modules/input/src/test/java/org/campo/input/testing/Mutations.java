package org.campo.input.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.campo.site.InputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Whatever happens to a file, reading it ends in a result or in an {@link InputException} that names a file. A test in
 * any module extends this and lists its samples:
 *
 * <pre>{@code
 * protected List<Sample> samples() {
 *     return List.of(Sample.of("a.asc", "ncols 2 ...", file -> read(file)).beside("a.prj", "..."));
 * }
 * }</pre>
 *
 * <p>The long profile damages each sample as many times as {@code -Dcampo.mutations} says. A file that fails is kept.
 */
public abstract class Mutations {
    private static final int FEW = 40;
    private static final int MANY = 30_000;
    private static final int PATIENCE_S = 60;
    private static final List<String> SCRAPS = List.of(
            "",
            "\n",
            ",",
            ";",
            "\"",
            " ",
            "-",
            "0",
            "-1",
            "1e999",
            "1e-320",
            "nan",
            "2147483647",
            "9999999999",
            "\0",
            "°",
            "[",
            "{",
            "(",
            "<",
            "&",
            "\t",
            ".");
    private static final byte[] EXTREMES = {0, 1, 0x7F, (byte) 0x80, (byte) 0xFF};

    /** {@code scratch} is an empty folder, for samples that a library or a program has to write. */
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    protected Path scratch;

    protected abstract List<Sample> samples() throws Exception;

    @TestFactory
    protected Stream<DynamicTest> aDamagedFileGivesAResultOrAMessage() throws Exception {
        return tests(FEW);
    }

    @Tag("long")
    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    protected Stream<DynamicTest> soDoManyMore() throws Exception {
        return tests(Integer.getInteger("campo.mutations", MANY));
    }

    private Stream<DynamicTest> tests(int rounds) throws Exception {
        return samples().stream().map(sample -> DynamicTest.dynamicTest(sample.name(), () -> test(sample, rounds)));
    }

    private void test(Sample sample, int rounds) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "sample");
        for (Map.Entry<String, byte[]> other : sample.others().entrySet()) {
            write(folder.resolve(other.getKey()), other.getValue());
        }
        Path file = folder.resolve(sample.name());
        write(file, sample.packing().apply(sample.bytes()));
        sample.reader().read(file);
        SplittableRandom random = new SplittableRandom(sample.name().hashCode());
        // A reader that hangs cannot be stopped, so it must not keep the JVM alive.
        ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
            Thread daemon = new Thread(task, "mutations");
            daemon.setDaemon(true);
            return daemon;
        });
        int refusals = 0;
        try {
            // Much of a binary file may be padding, so a short run goes on until it has met a refusal.
            for (int round = 0; round < rounds || (refusals == 0 && round < 50 * FEW); round++) {
                byte[] bytes = damaged(sample.bytes(), random);
                Files.write(file, sample.packing().apply(bytes));
                try {
                    refusals += thread.submit(() -> isRefused(sample, file)).get(PATIENCE_S, TimeUnit.SECONDS) ? 1 : 0;
                } catch (ExecutionException | TimeoutException e) {
                    String shown = isText(sample.bytes()) ? ":\n" + new String(bytes, StandardCharsets.UTF_8) : "";
                    throw new AssertionError("mutation " + round + " of " + file + shown, e);
                }
            }
        } finally {
            thread.shutdownNow();
        }
        assertThat(refusals).as("refusals of %s", sample.name()).isPositive();
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    private boolean isRefused(Sample sample, Path file) throws Exception {
        try {
            sample.reader().read(file);
            return false;
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains(scratch.toString()).doesNotContain("Exception");
            return true;
        }
    }

    private static boolean isText(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).indexOf('\0') < 0;
    }

    /** One or two edits. Most of those to a binary file keep its length, so that its offsets still lead somewhere. */
    private static byte[] damaged(byte[] whole, SplittableRandom random) {
        boolean text = isText(whole);
        byte[] bytes = whole.clone();
        for (int edits = random.nextInt(1, 3); edits > 0 && bytes.length > 0; edits--) {
            int at = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, at + random.nextInt(5));
            int kind = random.nextInt(20);
            if (kind == 0) {
                bytes = Arrays.copyOf(bytes, at);
            } else if (kind == 1) {
                int from = random.nextInt(bytes.length);
                bytes = spliced(bytes, at, at, Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + 40)));
            } else if (kind == 2) {
                bytes = spliced(bytes, at, Math.min(bytes.length, at + random.nextInt(40)), new byte[0]);
            } else if (kind == 3 || (!text && kind < 12)) {
                bytes[at] ^= (byte) (1 << random.nextInt(8));
            } else if (text) {
                byte[] scrap = SCRAPS.get(random.nextInt(SCRAPS.size())).getBytes(StandardCharsets.UTF_8);
                bytes = spliced(bytes, at, end, scrap);
            } else {
                Arrays.fill(bytes, at, Math.max(end, at + 1), EXTREMES[random.nextInt(EXTREMES.length)]);
            }
        }
        return bytes;
    }

    private static byte[] spliced(byte[] bytes, int from, int to, byte[] insert) {
        byte[] result = Arrays.copyOf(bytes, bytes.length - (to - from) + insert.length);
        System.arraycopy(insert, 0, result, from, insert.length);
        System.arraycopy(bytes, to, result, from + insert.length, bytes.length - to);
        return result;
    }
}
