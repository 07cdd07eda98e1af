package org.campo.engine.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.campo.engine.Cost;
import org.campo.engine.ShardCost;
import org.campo.engine.internal.work.ColumnCodec;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.ShardResult;
import org.campo.input.internal.FileFault;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;

/** A run's SQLite file, with a row for each shard. */
public final class RunStore implements AutoCloseable {
    private static final String COSTS =
            "SELECT first_pixel, pixels, methods, t_dis_ns, t_int_ns, memory_bytes, wall_ns";
    private static final String RESULTS = COSTS + ", crc32, outcomes";

    private final Path file;
    private final Connection connection;
    private final @Nullable FolderLock lock;
    private final Contents contents;
    private final double requiredProbability;

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private RunStore(Path file, Connection connection, @Nullable FolderLock lock, Scenario scenario)
            throws SQLException {
        this.file = file;
        this.connection = connection;
        this.lock = lock;
        requiredProbability = scenario.settings().probability();
        try {
            contents = StoreFile.upgrade(connection, scenario);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    /** Creates the store, or opens the one that an earlier run of this scenario left. It holds the folder's lock. */
    public static RunStore open(Path file, Scenario scenario) {
        FolderLock lock = FolderLock.take(Objects.requireNonNullElse(file.getParent(), Path.of("")));
        RunStore store = null;
        try {
            store = new RunStore(file, StoreFile.open(file, scenario), lock, scenario);
            return store;
        } catch (SQLException e) {
            throw StoreFile.failure(file, e);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(file + ": cannot be written: " + FileFault.inWords(e), e));
        } finally {
            if (store == null) {
                lock.close();
            }
        }
    }

    /** A store in a file that SQLite itself names, and deletes when it is closed. */
    public static RunStore temporary(Scenario scenario) {
        Path name = Path.of("the temporary store");
        try {
            Connection connection = StoreFile.connect("file:");
            StoreFile.addTables(connection, scenario);
            return new RunStore(name, connection, null, scenario);
        } catch (SQLException e) {
            throw StoreFile.failure(name, e);
        }
    }

    public Contents contents() {
        return contents;
    }

    /** Replaces a shard by parts of it, in one transaction. */
    public synchronized void replace(Shard shard, List<ShardResult> parts) {
        try (PreparedStatement delete = connection.prepareStatement("DELETE FROM shard WHERE first_pixel = ?")) {
            connection.setAutoCommit(false);
            delete.setLong(1, shard.first());
            delete.execute();
            parts.forEach(this::commit);
            connection.setAutoCommit(true);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    public synchronized void commit(ShardResult result) {
        ShardCost shard = result.cost();
        byte[] outcomes = ColumnCodec.encode(result.columns());
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO shard VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            insert.setLong(1, shard.firstPixel());
            insert.setInt(2, shard.pixels());
            insert.setString(3, shard.methods());
            insert.setLong(4, shard.cost().discretisation().toNanos());
            insert.setLong(5, shard.cost().integration().toNanos());
            insert.setLong(6, shard.cost().memoryBytes());
            insert.setLong(7, shard.wall().toNanos());
            insert.setLong(8, StoreFile.checksum(result.shard(), outcomes));
            insert.setBytes(9, outcomes);
            insert.execute();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** The stored shards in order. Each is read when it is reached, so the stream holds nothing open. */
    public Stream<ShardResult> results() {
        return inOrder(RESULTS, this::resultIn, result -> result.cost().firstPixel());
    }

    public Stream<ShardCost> costs() {
        return inOrder(COSTS, RunStore::costIn, ShardCost::firstPixel);
    }

    /** Nothing if that pixel is not stored yet. */
    public Optional<ShardResult> resultHolding(long pixel) {
        return first(RESULTS + " FROM shard WHERE first_pixel <= ? ORDER BY first_pixel DESC", pixel, this::resultIn)
                .filter(result -> pixel < result.shard().end());
    }

    private <T> Stream<T> inOrder(String columns, RowReader<T> reader, ToLongFunction<T> firstPixel) {
        String next = columns + " FROM shard WHERE first_pixel > ? ORDER BY first_pixel";
        return Stream.iterate(
                        first(next, -1, reader),
                        Optional::isPresent,
                        last -> first(next, firstPixel.applyAsLong(last.get()), reader))
                .map(Optional::get);
    }

    private synchronized <T> Optional<T> first(String query, long pixel, RowReader<T> reader) {
        try (PreparedStatement select = connection.prepareStatement(query + " LIMIT 1")) {
            select.setLong(1, pixel);
            try (ResultSet row = select.executeQuery()) {
                return row.next() ? Optional.of(reader.read(row)) : Optional.empty();
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private static ShardCost costIn(ResultSet row) throws SQLException {
        Cost cost = new Cost(Duration.ofNanos(row.getLong(4)), Duration.ofNanos(row.getLong(5)), row.getLong(6));
        return new ShardCost(row.getLong(1), row.getInt(2), row.getString(3), cost, Duration.ofNanos(row.getLong(7)));
    }

    private ShardResult resultIn(ResultSet row) throws SQLException {
        byte[] outcomes = row.getBytes(9);
        if (outcomes == null
                || StoreFile.checksum(new Shard(row.getLong(1), row.getInt(2)), outcomes) != row.getLong(8)) {
            throw StoreFile.refusal(file, "is damaged at pixel " + row.getLong(1));
        }
        return new ShardResult(costIn(row), ColumnCodec.decode(outcomes, row.getInt(2), requiredProbability));
    }

    private RuntimeException failure(SQLException cause) {
        return StoreFile.failure(file, cause);
    }

    @Override
    public synchronized void close() {
        try (lock) {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }
}
