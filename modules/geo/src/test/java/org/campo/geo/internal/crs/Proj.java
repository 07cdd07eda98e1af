package org.campo.geo.internal.crs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.campo.input.testing.Processes;
import org.campo.site.Position;

/** PROJ's copy of the EPSG register, and where PROJ puts a point. */
final class Proj {
    private static final int BATCH = 500;

    private final Path folder;
    private final Path database;

    /** {@code axes} has each one's direction and the code of its unit. */
    record Entry(int code, String kind, int datum, int ellipsoid, Position middle, String axes) {
        /** How far apart two points near the middle are, in metres. */
        double metresBetween(Crs crs, Position one, Position other) {
            double dx = one.x() - other.x();
            double dy = one.y() - other.y();
            return crs.isGeographic()
                    ? 111_200 * Math.hypot(Math.IEEEremainder(dx, 360) * Math.cos(Math.toRadians(middle.y())), dy)
                    : crs.metresPerUnit() * Math.hypot(dx, dy);
        }

        double errorM(Definition definition, Position right) {
            try {
                Crs crs = new Crs("", definition);
                return metresBetween(crs, crs.project(middle, null), right);
            } catch (IllegalArgumentException e) {
                return Double.POSITIVE_INFINITY;
            }
        }
    }

    Proj(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        database = Processes.outputOf(folder, "projinfo", "--searchpaths")
                .lines()
                .map(path -> Path.of(path, "proj.db"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
    }

    static Definition unshifted(Definition definition) {
        Map<String, String> parameters =
                new TreeMap<>(definition.with("+towgs84=0,0,0").parameters());
        parameters.remove("towgs84");
        return new Definition(parameters);
    }

    List<List<String>> query(String resource) throws IOException, SQLException {
        try (InputStream sql = Proj.class.getResourceAsStream(resource);
                Connection connection =
                        DriverManager.getConnection("jdbc:sqlite:" + database.toUri() + "?immutable=1");
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(new String(sql.readAllBytes(), StandardCharsets.UTF_8))) {
            List<List<String>> rows = new ArrayList<>();
            while (result.next()) {
                List<String> row = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    row.add(result.getString(column));
                }
                rows.add(row);
            }
            return rows;
        }
    }

    /** Those that Proj4J has too. */
    List<Entry> entries() throws IOException, SQLException {
        return query("systems.sql").stream()
                .filter(row -> Register.has(Integer.parseInt(row.get(0))))
                .map(row -> new Entry(
                        Integer.parseInt(row.get(0)),
                        row.get(1),
                        Integer.parseInt(row.get(2)),
                        Integer.parseInt(row.get(3)),
                        new Position(Double.parseDouble(row.get(4)), Double.parseDouble(row.get(5))),
                        row.get(6)))
                .toList();
    }

    /** Each system's middle on its own map, by its code, unless PROJ lacks the projection. */
    Map<Integer, Position> middles(List<Entry> entries) throws IOException, InterruptedException {
        Map<Integer, Position> placed = new HashMap<>();
        for (int from = 0; from < entries.size(); from += BATCH) {
            Stream<String> points = entries.stream()
                    .skip(from)
                    .limit(BATCH)
                    .map(entry -> entry.code + "," + entry.middle.x() + "," + entry.middle.y());
            Path table = Files.write(
                    folder.resolve("p.csv"),
                    Stream.concat(Stream.of("code,lon,lat"), points).toList());
            Path layer = folder.resolve(from + ".gpkg");
            Path answers = folder.resolve(from + ".csv");
            Processes.outputOf(
                    folder,
                    "ogr2ogr",
                    layer,
                    table,
                    "-a_srs",
                    "EPSG:4326",
                    "-oo",
                    "AUTODETECT_TYPE=YES",
                    "-oo",
                    "X_POSSIBLE_NAMES=lon",
                    "-oo",
                    "Y_POSSIBLE_NAMES=lat");
            Processes.outputOf(
                    folder,
                    "ogr2ogr",
                    "--config",
                    "OSR_USE_NON_DEPRECATED",
                    "NO",
                    answers,
                    layer,
                    "-lco",
                    "GEOMETRY=AS_XY",
                    "-sql",
                    "select ST_Transform(geom, code) geom, code from p");
            Files.readAllLines(answers).stream()
                    .skip(1)
                    .map(line -> line.replace("\"", "").split(",", -1))
                    .filter(row -> !row[0].isEmpty())
                    .forEach(row -> placed.put(
                            Integer.valueOf(row[2]),
                            new Position(Double.parseDouble(row[0]), Double.parseDouble(row[1]))));
        }
        return placed;
    }
}
