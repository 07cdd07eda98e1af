package org.campo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Server;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.layer.SolvedPixel;
import org.campo.engine.internal.store.RunStore;
import org.campo.engine.internal.work.Numerics;
import org.campo.engine.internal.work.ShardResult;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class StoreTest {
    private static final double MARK = 0.123;

    private final Campo campo = Campo.builder().build();
    /** A store is the same whatever the values, so they need not be close. */
    private final Scenario town = Examples.read(
                    "town", Map.of("network.area.pixel_m", "200", "solver.tolerance", "0.05"))
            .withShardPixels(100);

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        campo.close();
    }

    private void execute(String sql) throws SQLException {
        try (Connection store = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve(Campo.STORE))) {
            store.createStatement().execute(sql);
        }
    }

    private void assertRefusedUntouched(String cause) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(Campo.STORE));

        assertThatThrownBy(() -> campo.start(town, folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("run.db", cause);

        assertThat(folder.resolve(Campo.STORE)).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(Campo.STORE, ".lock");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "PRAGMA user_version = 3 # has format 3",
                "ALTER TABLE run DROP revision # damaged",
                "PRAGMA application_id = 7 # not a store",
                "DROP TABLE shard # damaged",
                "UPDATE shard SET outcomes = zeroblob(9) WHERE first_pixel = 300 # damaged at pixel 300",
                "UPDATE shard SET pixels = 99 WHERE first_pixel = 300 # damaged at pixel 300"
            })
    void aChangedStoreIsRefusedAndLeftUntouched(String change, String cause) throws Exception {
        campo.start(town, folder).await().close();
        execute(change);

        assertRefusedUntouched(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 50, 20_000})
    void aStoreCutShortIsRefusedAndLeftUntouched(int bytes) throws IOException {
        campo.start(town, folder).await().close();
        Files.write(folder.resolve(Campo.STORE), Arrays.copyOf(Files.readAllBytes(folder.resolve(Campo.STORE)), bytes));

        assertRefusedUntouched("damaged");
    }

    @Test
    void aFolderTakesOneRunUntilItsMapIsClosed() {
        try (CoverageMap first = campo.start(town, folder).await()) {
            assertThatThrownBy(() -> campo.start(first.scenario(), folder))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("in use");
        }
        assertThat(Examples.probabilities(campo.start(town, folder))).hasSize(2000);
    }

    @Test
    void resumingTriesOnlyTheFailedPixelsAgain() {
        List<Double> whole = Examples.probabilities(campo.start(town, folder));
        try (RunStore store = RunStore.open(folder.resolve(Campo.STORE), town)) {
            ShardResult shard = store.resultHolding(500).orElseThrow();
            List.of(0, 40, 41, 70).forEach(row -> shard.columns().fail(row, "out of memory"));
            store.replace(shard.shard(), List.of(shard));
        }

        try (CoverageMap map = campo.start(town, folder).await()) {
            assertThat(map.summary().resumed()).isEqualTo(1996);
            assertThat(map.pixels().map(PixelResult::probability)).isEqualTo(whole);
        }
    }

    /** Stores a run, and then makes its pixel 500 one that no version computes. Returns the true probabilities. */
    private List<Double> storeWithAMarkedPixel() {
        List<Double> whole = Examples.probabilities(campo.start(town, folder));
        try (RunStore store = RunStore.open(folder.resolve(Campo.STORE), town)) {
            ShardResult shard = store.resultHolding(500).orElseThrow();
            SolvedPixel marked = new SolvedPixel(
                    town.site().pixel(500),
                    town.settings(),
                    new Estimate(MARK, 0, Method.QMC),
                    new Server("A", -80, 0),
                    null);
            shard.columns().solve(0, marked, Layers.of(town));
            store.replace(shard.shard(), List.of(shard));
        }
        return whole;
    }

    @ParameterizedTest
    @ValueSource(strings = {"revision = revision - 1", "revision = revision + 1", "layers = layers || ',later'"})
    void aFinishedRunOfAnotherVersionIsReportedAsItIs(String change) throws SQLException {
        storeWithAMarkedPixel();
        try (RunStore store = RunStore.open(folder.resolve(Campo.STORE), town)) {
            ShardResult shard = store.resultHolding(0).orElseThrow();
            shard.columns().fail(7, "out of memory");
            store.replace(shard.shard(), List.of(shard));
        }
        execute("UPDATE run SET " + change);

        try (CoverageMap map = campo.start(town, folder).await()) {
            assertThat(map.pixel(500).probability()).isEqualTo(MARK);
            assertThat(map.pixel(7).failure()).contains("out of memory");
            assertThat(map.summary().resumed()).isEqualTo(2000);
            assertThat(map.summary().recomputed()).isZero();
            assertThat(map.summary().warnings()).anyMatch(warning -> warning.contains("as another version"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"revision = revision - 1", "revision = revision + 1", "layers = layers || ',later'"})
    void anUnfinishedRunOfAnotherVersionIsComputedAgainAndSaysSoEvenAfterAStop(String change) throws SQLException {
        List<Double> whole = storeWithAMarkedPixel();
        execute("UPDATE run SET " + change);
        execute("DELETE FROM shard WHERE first_pixel >= 1200");
        RunStore.open(folder.resolve(Campo.STORE), town).close();

        try (CoverageMap map = campo.start(town, folder).await()) {
            assertThat(map.pixels().map(PixelResult::probability)).isEqualTo(whole);
            assertThat(map.summary().resumed()).isZero();
            assertThat(map.summary().recomputed()).isEqualTo(1200);
            assertThat(map.summary().numericsRevision()).isEqualTo(Numerics.REVISION);
            assertThat(map.summary().warnings()).anyMatch(warning -> warning.contains("1,200 stored pixels"));
        }
    }

    @Test
    void anUnfinishedRunOfThisVersionKeepsItsPixels() throws SQLException {
        storeWithAMarkedPixel();
        execute("DELETE FROM shard WHERE first_pixel >= 1200");

        try (CoverageMap map = campo.start(town, folder).await()) {
            assertThat(map.pixel(500).probability()).isEqualTo(MARK);
            assertThat(map.summary().resumed()).isEqualTo(1200);
            assertThat(map.summary().warnings()).isEmpty();
        }
    }

    @Test
    void pixelsAreNotDroppedUnlessTheNewRevisionIsRecordedToo() throws SQLException {
        storeWithAMarkedPixel();
        execute("DELETE FROM shard WHERE first_pixel >= 1200");
        execute("UPDATE run SET revision = revision - 1");
        execute("CREATE TRIGGER full BEFORE UPDATE ON run BEGIN SELECT RAISE(FAIL, 'the disk is full'); END");

        assertThatThrownBy(() -> campo.start(town, folder)).hasMessageContaining("the disk is full");

        execute("DROP TRIGGER full");
        try (CoverageMap map = campo.start(town, folder).await()) {
            assertThat(map.summary().recomputed()).isEqualTo(1200);
        }
    }
}
