package org.campo.engine;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.campo.site.InputException;
import org.campo.site.Scenario;

/** The tables of a run's store, and the checks that a file is a store of this very run. */
final class StoreSchema {
    /** Kept as SQLite's user_version. */
    static final int FORMAT = 1;

    /** "CAMP", kept as SQLite's application_id. */
    private static final int APPLICATION = 0x43414D50;

    private StoreSchema() {}

    /** Makes the tables in an empty database. Any other is only read, and refused unless it holds this run. */
    static void prepare(Connection connection, Scenario scenario, Path file) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (number(statement, "SELECT count(*) FROM sqlite_schema") == 0) {
                create(connection, statement, scenario);
            } else {
                check(statement, scenario, file);
            }
            // A commit then survives the process being killed, without waiting for the disk each time.
            statement.execute("PRAGMA journal_mode = WAL");
            statement.execute("PRAGMA synchronous = NORMAL");
        }
    }

    private static void create(Connection connection, Statement statement, Scenario scenario) throws SQLException {
        connection.setAutoCommit(false);
        statement.execute("PRAGMA application_id = " + APPLICATION);
        statement.execute("PRAGMA user_version = " + FORMAT);
        statement.execute("CREATE TABLE run (name TEXT NOT NULL, fingerprint TEXT, pixels INTEGER NOT NULL)");
        statement.execute("""
                CREATE TABLE shard (
                  first_pixel INTEGER PRIMARY KEY, pixels INTEGER NOT NULL, methods TEXT NOT NULL,
                  t_dis_ns INTEGER NOT NULL, t_int_ns INTEGER NOT NULL, memory_bytes INTEGER NOT NULL,
                  wall_ns INTEGER NOT NULL, crc32 INTEGER NOT NULL, outcomes BLOB NOT NULL)""");
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO run VALUES (?, ?, ?)")) {
            insert.setString(1, scenario.name());
            insert.setString(2, scenario.fingerprint().orElse(null));
            insert.setLong(3, scenario.site().size());
            insert.execute();
        }
        connection.commit();
        connection.setAutoCommit(true);
    }

    private static void check(Statement statement, Scenario scenario, Path file) throws SQLException {
        if (number(statement, "PRAGMA application_id") != APPLICATION) {
            throw refusal(file, "is not a store of Campo's");
        }
        long format = number(statement, "PRAGMA user_version");
        if (format != FORMAT) {
            throw refusal(file, "has format " + format + ", and this version of Campo reads format " + FORMAT);
        }
        try (ResultSet run = statement.executeQuery("SELECT name, fingerprint FROM run")) {
            if (!run.next() || !scenario.fingerprint().equals(Optional.of(String.valueOf(run.getString(2))))) {
                throw refusal(file, "holds a run with other settings or inputs");
            }
        }
    }

    static InputException refusal(Path file, String cause) {
        return new InputException(file.toString(), cause + "; choose another folder, or replace it with --overwrite");
    }

    private static long number(Statement statement, String query) throws SQLException {
        try (ResultSet result = statement.executeQuery(query)) {
            result.next();
            return result.getLong(1);
        }
    }
}
