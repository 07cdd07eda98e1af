package org.campo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CampoTest {
    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final Campo campo =
            Campo.builder().workers(2).meterRegistry(registry).build();

    @AfterEach
    void close() {
        campo.close();
    }

    @Test
    void theGridsStagesRunInActorsWithOnePixelAShardAndAgreeWithAuto() {
        List<Double> auto = Examples.probabilities(campo.start(
                Examples.read("two-cells", Map.of("solver.method", "auto", "network.area.pixel_m", "375"))));

        try (CoverageMap map = campo.start(
                        Examples.read("two-cells", Map.of("solver.shard_pixels", "1", "network.area.pixel_m", "375")))
                .await()) {
            assertThat(map.pixels())
                    .zipSatisfy(
                            auto,
                            (pixel, expected) -> assertThat(pixel.probability()).isCloseTo(expected, within(1e-3)));
            assertThat(map.shards()).hasSize(64).allSatisfy(shard -> {
                assertThat(shard.methods()).isEqualTo("grid");
                assertThat(shard.cost().discretisation()).isPositive();
                assertThat(shard.cost().integration()).isPositive();
            });
            Cost cost = map.summary().cost();
            assertThat(registry.get("campo.t_dis").tag("method", "grid").timer().totalTime(TimeUnit.NANOSECONDS))
                    .isEqualTo(cost.discretisation().toNanos());
            assertThat(registry.get("campo.t_int").tag("method", "grid").timer().totalTime(TimeUnit.NANOSECONDS))
                    .isEqualTo(cost.integration().toNanos());
            assertThat(registry.get("campo.memory")
                            .tag("method", "grid")
                            .summary()
                            .max())
                    .isPositive()
                    .isEqualTo(cost.memoryBytes());
        }
    }

    @Test
    void pixelsBuiltInCodeRunOnTheCallersSystemWhichStaysUp() {
        Cells one = new Cells(Metric.SINR, List.of(new Cell("a", "A")));
        Map<Position, Pixel> pixels = new LinkedHashMap<>();
        pixels.put(new Position(0, 0), CellPixel.ofDbm(one, new double[] {-92}, -100, new Shadowing(8, 0)));
        pixels.put(
                new Position(1, 0),
                CellPixel.ofDbm(new Cells(Metric.SINR, List.of()), new double[0], -100, new Shadowing(8, 0)));
        ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "host");

        try (Campo guest = Campo.builder().actorSystem(system).build();
                CoverageMap map = guest.start(Scenario.of("code", Site.of(pixels), Settings.forThresholdDb(0)))
                        .await()) {
            assertThat(map.pixel(0).probability()).as("Φ(1)").isCloseTo(0.841345, within(1e-6));
            assertThat(map.pixel(1).status()).isEqualTo(Status.NO_SIGNAL);
        }
        assertThat(system.getWhenTerminated().toCompletableFuture()).isNotDone();
        system.terminate();
    }

    @Test
    void aFailedPixelIsNeitherCoveredNorUncovered() {
        Scenario scenario = Examples.townThat(index -> {
            if (index == 1025) {
                throw new IllegalStateException("no such ground");
            }
        });

        try (CoverageMap map = campo.start(scenario).await()) {
            assertThat(map.pixels().filter(pixel -> pixel.status() == Status.FAILED))
                    .hasSize(1);
            assertThat(map.pixel(1025).failure().orElseThrow()).contains("no such ground");
            assertThat(map.summary().coveredFraction())
                    .isEqualTo(map.pixels().filter(PixelResult::covered).count() / 1999.0);
        }
    }

    @Test
    void aRunReportsProgressAndCanBeCancelled() {
        CompletableFuture<Run> started = new CompletableFuture<>();
        Run run = campo.start(Examples.townThat(index -> {
                    if (index == 500) {
                        started.join().cancel();
                    }
                })
                .withShardPixels(1));
        started.complete(run);

        assertThatThrownBy(run::await).isInstanceOf(CancellationException.class);
        assertThat(run.progress().total()).isEqualTo(2000);
        assertThat(run.progress().stored()).isBetween(400L, 1999L);
    }

    @Test
    void aFolderResumesItsOwnRunAndRefusesAnother(@TempDir Path folder) throws SQLException {
        List<Double> whole =
                Examples.probabilities(campo.start(Examples.smallTown().withShardPixels(100), folder));
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(Campo.STORE))) {
            store.createStatement().execute("DELETE FROM shard WHERE first_pixel IN (0, 700, 1900)");
        }

        try (CoverageMap map = campo.start(Examples.smallTown(), folder).await()) {
            assertThat(map.summary().resumed()).isEqualTo(1700);
            assertThat(map.pixels().map(PixelResult::probability)).isEqualTo(whole);
        }
        assertThatThrownBy(() -> campo.start(Examples.read("reports", Map.of()), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("other settings or inputs");
    }

    @Test
    void severalThresholdsMakeEachPixelOnceAndGiveEachThresholdsOwnMap() {
        AtomicInteger made = new AtomicInteger();
        Scenario scenario =
                Examples.townThat(index -> made.incrementAndGet()).withThresholdsDb(List.of(-15.0, -12.0, -9.0));

        try (CoverageMap map = campo.start(scenario).await()) {
            CoverageMap usual = map.atEachThreshold().get(1);

            assertThat(made).hasValue(2000);
            assertThat(usual.pixels().map(PixelResult::probability))
                    .isEqualTo(Examples.probabilities(campo.start(Examples.smallTown())));
            assertThat(usual.summary().covered())
                    .isEqualTo(usual.pixels().filter(PixelResult::covered).count());
        }
    }

    @Test
    void aGridThatCannotFinishIsRefusedAtOnce() {
        assertThatThrownBy(() -> campo.start(Examples.read("two-cells", Map.of("solver.intervals", "1000000"))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("two-cells.yaml", "1.0e+12 samples", "4.0e+14", "method auto");
    }
}
