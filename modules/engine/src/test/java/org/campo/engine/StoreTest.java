package org.campo.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.campo.engine.internal.store.RunStore;
import org.campo.engine.internal.work.Outcome;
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
    private final Campo campo = Campo.builder().build();
    private final Scenario town = Examples.smallTown().withShardPixels(100);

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
                "PRAGMA user_version = 2 # has format 2",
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
            List<Outcome> outcomes = new ArrayList<>(shard.outcomes());
            List.of(0, 40, 41, 70).forEach(at -> outcomes.set(at, new Outcome.Failed("out of memory")));
            store.replace(shard.shard(), List.of(new ShardResult(shard.cost(), outcomes)));
        }

        try (CoverageMap map = campo.start(town, folder).await()) {
            assertThat(map.summary().resumed()).isEqualTo(1996);
            assertThat(map.pixels().map(PixelResult::probability)).isEqualTo(whole);
        }
    }
}
