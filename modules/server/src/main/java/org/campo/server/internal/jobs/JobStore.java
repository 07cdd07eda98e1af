package org.campo.server.internal.jobs;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.campo.engine.Progress;
import org.campo.report.internal.Json;
import org.campo.site.InputException;
import org.sqlite.SQLiteConfig;

/** server.db: a row for each job. A change is on the disk when its method returns. */
final class JobStore implements AutoCloseable {
    /** Kept as SQLite's user_version. It stands for the whole data folder. */
    private static final int FORMAT = 1;

    /** "CAMS", kept as SQLite's application_id. */
    private static final int APPLICATION = 0x43414D53;

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final Connection connection;

    JobStore(Path file) throws SQLException {
        this.file = file;
        connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
        try (Statement statement = connection.createStatement()) {
            if (number("SELECT count(*) FROM sqlite_master") == 0) {
                statement.executeUpdate("""
                        BEGIN;
                        PRAGMA application_id = %d;
                        PRAGMA user_version = %d;
                        CREATE TABLE job (
                          number INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL UNIQUE, name TEXT NOT NULL,
                          request TEXT NOT NULL, created_ms INTEGER NOT NULL, state TEXT NOT NULL,
                          stored INTEGER NOT NULL, total INTEGER NOT NULL, warnings TEXT NOT NULL, error TEXT NOT NULL,
                          ended_ms INTEGER, tries INTEGER NOT NULL DEFAULT 0);
                        COMMIT""".formatted(APPLICATION, FORMAT));
            }
            long format = number("PRAGMA user_version");
            if (number("PRAGMA application_id") != APPLICATION || format != FORMAT) {
                throw new InputException(
                        file.toString(),
                        "has format " + format + " or is not Campo's, and this version reads format " + FORMAT
                                + "; choose another --data");
            }
            statement.execute("PRAGMA journal_mode = WAL");
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    void add(Job job) {
        change(
                "INSERT INTO job (id, name, request, created_ms, state, stored, total, warnings, error) VALUES"
                        + " (?, ?, ?, ?, ?, 0, ?, ?, '')",
                job.id(),
                job.name(),
                Json.of(job.submission()).toString(),
                job.created().toEpochMilli(),
                job.state().name(),
                job.progress().total(),
                Json.of(job.warnings()).toString());
    }

    void end(Job job, Instant now) {
        change(
                "UPDATE job SET state = ?, stored = ?, total = ?, warnings = ?, error = ?, ended_ms = ? WHERE id = ?",
                job.state().name(),
                job.progress().stored(),
                job.progress().total(),
                Json.of(job.warnings()).toString(),
                job.error(),
                now.toEpochMilli(),
                job.id());
    }

    /** Counts a start, and returns how many there have been since the job last got anywhere. */
    long countTry(String id) {
        change("UPDATE job SET tries = tries + 1 WHERE id = ?", id);
        return number("SELECT tries FROM job WHERE id = ?", id);
    }

    void forgetTries(String id) {
        change("UPDATE job SET tries = 0 WHERE id = ?", id);
    }

    void remove(String id) {
        change("DELETE FROM job WHERE id = ?", id);
    }

    Optional<Job> find(String id) {
        return jobs("WHERE id = ?", id).stream().findAny();
    }

    /** From the newest down. */
    List<Job> page(int offset, int limit) {
        return jobs("ORDER BY number DESC LIMIT ? OFFSET ?", limit, offset);
    }

    long count() {
        return number("SELECT count(*) FROM job");
    }

    List<Job> unfinished() {
        return jobs("WHERE ended_ms IS NULL ORDER BY number");
    }

    List<Job> endedBefore(Instant time) {
        return jobs("WHERE ended_ms < ?", time.toEpochMilli());
    }

    private List<Job> jobs(String condition, Object... values) {
        return with(
                "SELECT id, name, request, created_ms, state, stored, total, warnings, error FROM job " + condition,
                values,
                statement -> {
                    List<Job> jobs = new ArrayList<>();
                    for (ResultSet row = statement.executeQuery(); row.next(); ) {
                        jobs.add(new Job(
                                row.getString(1),
                                row.getString(2),
                                JSON.readValue(row.getString(3), Submission.class),
                                Instant.ofEpochMilli(row.getLong(4)),
                                Job.State.valueOf(row.getString(5)),
                                new Progress(row.getLong(6), row.getLong(7)),
                                List.of(JSON.readValue(row.getString(8), String[].class)),
                                row.getString(9)));
                    }
                    return jobs;
                });
    }

    private long number(String query, Object... values) {
        return with(query, values, statement -> statement.executeQuery().getLong(1));
    }

    private void change(String sql, Object... values) {
        with(sql, values, PreparedStatement::executeUpdate);
    }

    private interface Use<T> {
        T of(PreparedStatement statement) throws SQLException, IOException;
    }

    private synchronized <T> T with(String sql, Object[] values, Use<T> use) {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return use.of(statement);
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(Exception cause) {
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
