package org.campo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.campo.coverage.internal.Solver;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.input.internal.Folders;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A map of 250 sites on actors with a store on disk, against bare threads that only make and solve its pixels. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class OverheadBenchmark {
    private static final double PIXEL_M = 40;

    @Param({"1", "2"})
    public int workers = 1;

    private final Scenario city = Workload.cityScenario(new SplittableRandom(1), PIXEL_M);
    private @Nullable Campo campo;

    @Setup
    public void start() {
        campo = Campo.builder().workers(workers).build();
    }

    @TearDown
    public void stop() {
        Objects.requireNonNull(campo).close();
    }

    @Benchmark
    public long actors() throws IOException {
        Path folder = Files.createTempDirectory("campo-benchmark");
        try (CoverageMap map = Objects.requireNonNull(campo).start(city, folder).await()) {
            return map.summary().covered();
        } finally {
            Folders.delete(folder);
        }
    }

    @Benchmark
    public long threads() throws InterruptedException {
        AtomicLong next = new AtomicLong();
        AtomicLong covered = new AtomicLong();
        List<Thread> threads = Stream.generate(() -> new Thread(() -> {
                    Solver solver = new Solver(city.settings());
                    long own = 0;
                    for (long index = next.getAndIncrement();
                            index < city.site().size();
                            index = next.getAndIncrement()) {
                        own += solver.solve(city.site().pixel(index)).probability()
                                        > city.settings().probability()
                                ? 1
                                : 0;
                    }
                    covered.addAndGet(own);
                }))
                .limit(workers)
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        return covered.get();
    }
}
