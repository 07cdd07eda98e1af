package org.campo.engine.internal.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.campo.engine.internal.layer.Layers;
import org.campo.engine.internal.work.Numerics;
import org.campo.site.Scenario;

/**
 * What all of a store's pixels have in common.
 *
 * @param revision of the numerics that computed them
 * @param layers the names of their layers
 * @param recomputed how many pixels of another revision, or with other layers, were dropped to be computed again
 */
public record Contents(int revision, List<String> layers, long recomputed) {
    /** What this version computes. */
    static Contents current(Scenario scenario, long recomputed) {
        return new Contents(Numerics.REVISION, Layers.namesOf(Layers.of(scenario)), recomputed);
    }

    /** Whether pixels that this version computes may be added. */
    public boolean isCurrentFor(Scenario scenario) {
        return equals(current(scenario, recomputed));
    }

    /** Keeps a finished run as it is, and empties an unfinished one that this version cannot add to. */
    static Contents reconcile(Connection connection, Scenario scenario) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            Contents found;
            long stored;
            try (ResultSet row = statement.executeQuery(
                    "SELECT revision, layers, recomputed, (SELECT sum(pixels) FROM shard) FROM run")) {
                row.next();
                found = new Contents(row.getInt(1), List.of(row.getString(2).split(",")), row.getLong(3));
                stored = row.getLong(4);
            }
            if (found.isCurrentFor(scenario) || stored == scenario.site().size()) {
                return found;
            }
            statement.execute("DELETE FROM shard");
            Contents emptied = current(scenario, stored);
            emptied.write(connection);
            return emptied;
        }
    }

    void write(Connection connection) throws SQLException {
        try (PreparedStatement update =
                connection.prepareStatement("UPDATE run SET revision = ?, layers = ?, recomputed = ?")) {
            update.setInt(1, revision);
            update.setString(2, String.join(",", layers));
            update.setLong(3, recomputed);
            update.execute();
        }
    }
}
