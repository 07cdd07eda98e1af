package org.campo.geo.internal.shape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.sqlite.SQLiteConfig;

/**
 * Reads a table of features from a GeoPackage (OGC 12-128). It reads only stored values, since a view or a computed
 * column is a program that the file's author wrote.
 */
final class GeoPackage {
    /** The doubles in a geometry's envelope, by the code in its flags. */
    private static final List<Integer> ENVELOPE = List.of(0, 4, 6, 6, 8);

    private final Path file;
    private final Statement statement;

    private GeoPackage(Path file, Statement statement) {
        this.file = file;
        this.statement = statement;
    }

    static Shapes read(Path file, Optional<String> layer) throws IOException {
        Shapes.refuseIfLarge(file);
        if (file.resolveSibling(file.getFileName() + "-wal").toFile().length() > 0) {
            throw new InputException(
                    file.toString(), "has changes that are still in its -wal file; close it in the GIS first");
        }
        SQLiteConfig readOnly = new SQLiteConfig();
        readOnly.setReadOnly(true);
        try (Connection connection = readOnly.createConnection(
                        "jdbc:sqlite:" + file.toAbsolutePath().toUri() + "?immutable=1");
                Statement statement = connection.createStatement()) {
            statement.execute("pragma trusted_schema = off");
            return new GeoPackage(file, statement).shapes(layer);
        } catch (SQLException e) {
            throw new InputException(
                    file.toString(),
                    "is damaged, or is no GeoPackage: " + Words.printable(String.valueOf(e.getMessage())),
                    e);
        }
    }

    private Shapes shapes(Optional<String> wanted) throws SQLException {
        List<Map<String, String>> layers = new ArrayList<>();
        try (ResultSet rows = rowsOf("gpkg_geometry_columns")) {
            while (rows.next()) {
                layers.add(values(rows));
            }
        }
        List<String> names =
                layers.stream().map(row -> row.getOrDefault("table_name", "")).toList();
        int chosen = Shapes.choose(file, names, wanted);
        Optional<Crs> crs = system(layers.get(chosen).getOrDefault("srs_id", ""));
        List<Feature> features = new ArrayList<>();
        try (ResultSet rows = rowsOf(names.get(chosen))) {
            for (int row = 1; rows.next(); row++) {
                byte[] blob = rows.getBytes(layers.get(chosen).getOrDefault("column_name", ""));
                String place = file + ", feature " + row;
                if (blob != null) {
                    features.add(new Feature(place, Wkb.read(body(blob, place), place), values(rows)));
                }
            }
        }
        features.removeIf(feature -> feature.geometry().isEmpty());
        return new Shapes(file.toString(), features, crs);
    }

    private ResultSet rowsOf(String table) throws SQLException {
        String name = "'" + table.replace("'", "''") + "'";
        try (ResultSet plain =
                statement.executeQuery("select 1 from pragma_table_list(" + name + ") where type = 'table'"
                        + " and not exists (select 1 from pragma_table_xinfo(" + name + ") where hidden = 2)")) {
            if (!plain.next()) {
                throw new InputException(
                        file.toString(),
                        "has no stored table " + Words.quoted(table) + "; expected a GeoPackage, and no view");
            }
        }
        return statement.executeQuery("select * from " + name);
    }

    private static Map<String, String> values(ResultSet row) throws SQLException {
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            Object value = row.getObject(column);
            if (value != null && !(value instanceof byte[]) && !value.toString().isBlank()) {
                values.put(row.getMetaData().getColumnName(column), value.toString());
            }
        }
        return values;
    }

    /** The systems 0 and -1 are undefined, and so is GDAL's 99999. */
    private Optional<Crs> system(String id) throws SQLException {
        if (List.of("0", "-1", "99999").contains(id)) {
            return Optional.empty();
        }
        try (ResultSet rows = rowsOf("gpkg_spatial_ref_sys")) {
            while (rows.next()) {
                Map<String, String> row = values(rows);
                if (id.equals(row.get("srs_id"))) {
                    String code = "EPSG".equalsIgnoreCase(row.get("organization"))
                            ? "EPSG:" + row.get("organization_coordsys_id")
                            : "";
                    String text = row.getOrDefault("definition", "undefined");
                    return Optional.of(Crs.described(
                            text.equals("undefined") ? row.getOrDefault("definition_12_063", code) : text,
                            file.toString()));
                }
            }
        }
        throw new InputException(file.toString(), "does not define its coordinate system " + Words.quoted(id));
    }

    private static ByteBuffer body(byte[] blob, String place) {
        int envelope = blob.length < 8 || blob[0] != 'G' || blob[1] != 'P' ? ENVELOPE.size() : (blob[3] >> 1) & 7;
        if (envelope >= ENVELOPE.size() || 8 + 8 * ENVELOPE.get(envelope) > blob.length) {
            throw new InputException(place, "its geometry is damaged");
        }
        return ByteBuffer.wrap(blob).position(8 + 8 * ENVELOPE.get(envelope));
    }
}
