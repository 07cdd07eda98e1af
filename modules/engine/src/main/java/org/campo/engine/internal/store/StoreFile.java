package org.campo.engine.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.campo.engine.internal.work.Shard;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Makes a store's file, and checks that one which is there holds this very run, whole. A check never writes. */
public final class StoreFile {
    /** Kept as SQLite's user_version. */
    private static final int FORMAT = 2;
    /** "CAMP", kept as SQLite's application_id. */
    private static final int APPLICATION = 0x43414D50;

    private StoreFile() {}

    /** The store, and what SQLite keeps beside one that was not closed. */
    public static List<Path> partsOf(Path file) {
        return Stream.of("", "-wal", "-shm", "-journal")
                .map(ending -> file.resolveSibling(file.getFileName() + ending))
                .toList();
    }

    static Connection connect(String location) throws SQLException {
        return new SQLiteConfig().createConnection("jdbc:sqlite:" + location);
    }

    static Connection open(Path file, Scenario scenario) throws SQLException, IOException {
        if (Files.exists(file)) {
            check(file, scenario);
        } else {
            create(file, scenario);
        }
        Connection connection = connect(file.toAbsolutePath().toUri().toString());
        // A commit then survives the process being killed, without waiting for the disk each time.
        try (Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA synchronous = NORMAL");
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
        return connection;
    }

    /** Under another name at first, so that a store is never half made. */
    private static void create(Path file, Scenario scenario) throws SQLException, IOException {
        Path part = file.resolveSibling("." + file.getFileName() + ".part");
        for (Path leftover :
                Stream.concat(partsOf(part).stream(), partsOf(file).stream()).toList()) {
            Files.deleteIfExists(leftover);
        }
        try (Connection connection = connect(part.toAbsolutePath().toUri().toString());
                Statement statement = connection.createStatement()) {
            addTables(connection, scenario);
            statement.execute("PRAGMA journal_mode = WAL");
        }
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static void addTables(Connection connection, Scenario scenario) throws SQLException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA application_id = " + APPLICATION);

            statement.execute("CREATE TABLE run (name TEXT NOT NULL, fingerprint TEXT, pixels INTEGER NOT NULL)");
            statement.execute("""
                    CREATE TABLE shard (
                        first_pixel INTEGER PRIMARY KEY, pixels INTEGER NOT NULL, methods TEXT NOT NULL,
                        t_dis_ns INTEGER NOT NULL, t_int_ns INTEGER NOT NULL, memory_bytes INTEGER NOT NULL,
                        wall_ns INTEGER NOT NULL, crc32 INTEGER NOT NULL, outcomes BLOB NOT NULL)""");
        }
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO run VALUES (?, ?, ?)")) {
            insert.setString(1, scenario.name());
            insert.setString(2, scenario.fingerprint().orElse(null));
            insert.setLong(3, scenario.site().size());
            insert.execute();
        }
        migrate(connection);
        Contents.current(scenario, 0).write(connection);
        connection.setAutoCommit(true);
    }

    /** Brings an open store to this format and to this run, in one transaction. If it fails, close the connection. */
    static Contents upgrade(Connection connection, Scenario scenario) throws SQLException {
        connection.setAutoCommit(false);
        migrate(connection);
        Contents contents = Contents.reconcile(connection, scenario);
        connection.setAutoCommit(true);
        return contents;
    }

    /** The defaults describe a store of format 1. Its shards stay as they are, so this needs no time and no room. */
    private static void migrate(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (Integer.parseInt(text(statement, "PRAGMA user_version")) < FORMAT) {
                statement.execute("ALTER TABLE run ADD revision INTEGER NOT NULL DEFAULT 1");
                statement.execute("ALTER TABLE run ADD layers TEXT NOT NULL DEFAULT "
                        + "'probability,error,covered,best_server,best_power_dbm,mean_ratio_db'");
                statement.execute("ALTER TABLE run ADD recomputed INTEGER NOT NULL DEFAULT 0");
                statement.execute("PRAGMA user_version = " + FORMAT);
            }
        }
    }

    private static void check(Path file, Scenario scenario) throws SQLException {
        String mode = Files.exists(partsOf(file).get(1)) ? "?mode=ro" : "?immutable=1";
        SQLiteConfig readOnly = new SQLiteConfig();
        readOnly.setReadOnly(true);
        try (Connection connection = readOnly.createConnection(
                        "jdbc:sqlite:" + file.toAbsolutePath().toUri() + mode);
                Statement statement = connection.createStatement()) {
            if (!text(statement, "PRAGMA application_id").equals(Integer.toString(APPLICATION))) {
                throw damaged(file);
            }
            int format = Integer.parseInt(text(statement, "PRAGMA user_version"));
            if (format < 1 || format > FORMAT) {
                throw refusal(
                        file, "has format " + format + ", and this version of Campo reads formats 1 to " + FORMAT);
            }
            if (!scenario.fingerprint().equals(Optional.of(text(statement, "SELECT fingerprint FROM run")))) {
                throw refusal(file, "holds a run with other settings or inputs");
            }
            if (!text(statement, "PRAGMA quick_check(1)").equals("ok")) {
                throw damaged(file);
            }
            if (format == FORMAT
                    && text(statement, "SELECT revision || layers || recomputed FROM run")
                            .isEmpty()) {
                throw damaged(file);
            }
            checkShards(statement, file, scenario.site().size());
        } catch (SQLException e) {
            throw e.getErrorCode() == SQLiteErrorCode.SQLITE_ERROR.code ? damaged(file) : failure(file, e);
        }
    }

    private static void checkShards(Statement statement, Path file, long pixels) throws SQLException {
        try (ResultSet row =
                statement.executeQuery("SELECT first_pixel, pixels, crc32, outcomes FROM shard ORDER BY first_pixel")) {
            for (long end = 0; row.next(); ) {
                Shard shard = new Shard(row.getLong(1), row.getInt(2));
                byte[] outcomes = row.getBytes(4);
                if (shard.first() < end
                        || shard.end() > pixels
                        || outcomes == null
                        || checksum(shard, outcomes) != row.getLong(3)) {
                    throw refusal(file, "is damaged at pixel " + shard.first());
                }
                end = shard.end();
            }
        }
    }

    static long checksum(Shard shard, byte[] outcomes) {
        CRC32 crc = new CRC32();
        crc.update(ByteBuffer.allocate(Long.BYTES + Integer.BYTES)
                .putLong(shard.first())
                .putInt(shard.pixels())
                .flip());
        crc.update(outcomes);
        return crc.getValue();
    }

    private static String text(Statement statement, String query) throws SQLException {
        try (ResultSet result = statement.executeQuery(query)) {
            return result.next() ? String.valueOf(result.getString(1)) : "";
        }
    }

    static RuntimeException failure(Path file, SQLException cause) {
        if (cause.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code
                || cause.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code) {
            return damaged(file);
        }
        return new UncheckedIOException(new IOException(
                file + ": " + cause.getMessage() + "; what it holds is kept, and the same command resumes it", cause));
    }

    private static InputException damaged(Path file) {
        return refusal(file, "is damaged, or is not a store of Campo's");
    }

    static InputException refusal(Path file, String cause) {
        return new InputException(file.toString(), cause + "; choose another folder, or replace it with --overwrite");
    }
}
