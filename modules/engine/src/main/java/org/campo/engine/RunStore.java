package org.campo.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.campo.site.Scenario;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** A run's SQLite file, with a row for each shard. */
final class RunStore implements AutoCloseable {
    private static final String COSTS =
            "SELECT first_pixel, pixels, methods, t_dis_ns, t_int_ns, memory_bytes, wall_ns";
    private static final String RESULTS = COSTS + ", crc32, outcomes";

    private final Path file;
    private final Connection connection;

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private RunStore(Path file, String location, Scenario scenario) {
        this.file = file;
        try {
            connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + location);
        } catch (SQLException e) {
            throw failure(e);
        }
        try {
            StoreSchema.prepare(connection, scenario, file);
        } catch (SQLException | RuntimeException e) {
            close();
            throw e instanceof SQLException sql ? failure(sql) : (RuntimeException) e;
        }
    }

    /** Creates the store, or opens the one that an earlier run of this scenario left. */
    static RunStore open(Path file, Scenario scenario) {
        return new RunStore(file, file.toAbsolutePath().toUri().toString(), scenario);
    }

    /** A store in a file that SQLite itself names, and deletes when it is closed. */
    static RunStore temporary(Scenario scenario) {
        return new RunStore(Path.of("the temporary store"), "file:", scenario);
    }

    synchronized void commit(ShardResult result) {
        ShardCost shard = result.cost();
        byte[] outcomes = OutcomeCodec.encode(result.outcomes());
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO shard VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
            insert.setLong(1, shard.firstPixel());
            insert.setInt(2, shard.pixels());
            insert.setString(3, shard.methods());
            insert.setLong(4, shard.cost().discretisation().toNanos());
            insert.setLong(5, shard.cost().integration().toNanos());
            insert.setLong(6, shard.cost().memoryBytes());
            insert.setLong(7, shard.wall().toNanos());
            insert.setLong(8, checksum(outcomes));
            insert.setBytes(9, outcomes);
            insert.execute();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** The stored shards in order. Each is read when it is reached, so the stream holds nothing open. */
    Stream<ShardResult> results() {
        return inOrder(RESULTS, this::resultIn, result -> result.cost().firstPixel());
    }

    Stream<ShardCost> costs() {
        return inOrder(COSTS, RunStore::costIn, ShardCost::firstPixel);
    }

    ShardResult resultHolding(long pixel) {
        return first(RESULTS + " FROM shard WHERE first_pixel <= ? ORDER BY first_pixel DESC", pixel, this::resultIn)
                .orElseThrow();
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
        if (outcomes == null || checksum(outcomes) != row.getLong(8)) {
            throw StoreSchema.refusal(file, "is damaged at pixel " + row.getLong(1));
        }
        return new ShardResult(costIn(row), OutcomeCodec.decode(outcomes));
    }

    private static long checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }

    private RuntimeException failure(SQLException cause) {
        if (cause.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code
                || cause.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code) {
            return StoreSchema.refusal(file, "is damaged, or is not a store of Campo's");
        }
        return new UncheckedIOException(new IOException(file + ": " + cause.getMessage(), cause));
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }
}
