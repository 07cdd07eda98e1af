package org.campo.geo.internal.crs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.campo.input.testing.Fixtures;
import org.campo.site.Position;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.datum.GeocentricConverter;

/**
 * Writes {@link Register}'s tables. A datum's shift is one that EPSG publishes for the place. Where none of those fits,
 * it is the translation that PROJ's own steps come to at the middle of the area.
 */
final class RegisterWriter {
    private static final Path FOLDER =
            Fixtures.ROOT.resolve("modules/geo/src/main/resources/org/campo/geo/internal/crs");
    private static final double CLOSE_M = 2;

    private static final double FAR_M = 20;

    /** Where Proj4J's parameters are not EPSG's. */
    private static final Map<Integer, String> MISTAKES = Map.of(
            3167,
            "+x_0=804670.24",
            2062,
            "+pm=-3.687375",
            4903,
            "+pm=-3.687375",
            22700,
            Register.REFUSED + "Campo lacks its projection, Lambert's near-conformal conic");

    private RegisterWriter() {}

    static void write(Proj proj, List<Proj.Entry> entries, Map<Integer, Position> middles)
            throws IOException, SQLException {
        List<List<String>> shifts = proj.query("shifts.sql");
        Map<Integer, Set<String>> names = proj.query("datums.sql").stream()
                .collect(Collectors.groupingBy(
                        row -> Integer.valueOf(row.get(0)),
                        Collectors.mapping(row -> Wkt.squeezed(row.get(1)), Collectors.toCollection(TreeSet::new))));
        Map<String, List<String>> corrections = new TreeMap<>();
        Map<String, List<String>> datums = new TreeMap<>();
        for (Proj.Entry entry : entries) {
            String code = String.valueOf(entry.code());
            correction(entry, Optional.ofNullable(middles.get(entry.code())), shifts)
                    .ifPresent(text -> corrections
                            .computeIfAbsent(text, any -> new ArrayList<>())
                            .add(code));
            if (!entry.kind().equals("compound_crs")) {
                datums.computeIfAbsent(String.join(" ", names.get(entry.datum())), any -> new ArrayList<>())
                        .add(code);
            }
        }
        write("corrections.tsv", corrections);
        write("datums.tsv", datums);
    }

    private static void write(String name, Map<String, List<String>> table) throws IOException {
        Files.write(
                FOLDER.resolve(name),
                table.entrySet().stream()
                        .map(row -> row.getKey() + "\t" + String.join(" ", row.getValue()))
                        .toList());
    }

    private static Optional<String> correction(Proj.Entry entry, Optional<Position> right, List<List<String>> shifts) {
        if (entry.axes().contains(":9105")) {
            return Optional.of(Register.REFUSED + "its angles are in grads");
        }
        String mistake = MISTAKES.getOrDefault(entry.code(), "");
        if (mistake.startsWith(Register.REFUSED) || right.isEmpty()) {
            return Optional.of(mistake).filter(text -> !text.isEmpty());
        }
        Definition given = Register.mended(entry.code()).with(mistake);
        double errorM = entry.errorM(given, right.get());
        if (errorM > 5000 && entry.axes().contains("west")) {
            return Optional.of(Register.REFUSED + "one of its axes points west");
        }
        String shift = errorM <= CLOSE_M
                ? ""
                : shifts.stream()
                        .filter(row -> Integer.parseInt(row.get(0)) == entry.ellipsoid() && holds(row, entry.middle()))
                        .map(row -> row.get(5))
                        .filter(one -> entry.errorM(given.with(one), right.get()) < errorM / 2)
                        .min(Comparator.comparingDouble(one -> entry.errorM(given.with(one), right.get())))
                        .orElse("");
        double leftM = entry.errorM(given.with(shift), right.get());
        if (leftM > FAR_M && leftM < 1000 && entry.errorM(Proj.unshifted(given), right.get()) > CLOSE_M) {
            shift = translation(entry, given, right.get());
            System.out.println("EPSG:" + entry.code() + " takes the translation " + shift);
        }
        return Optional.of((mistake + " " + shift).strip()).filter(text -> !text.isEmpty());
    }

    private static String translation(Proj.Entry entry, Definition given, Position right) {
        Definition bare = Proj.unshifted(given);
        Position own = new Crs("", bare).toDegrees().apply(right);
        ProjCoordinate from = geocentric(own, bare.build("").getDatum().getEllipsoid());
        ProjCoordinate to = geocentric(entry.middle(), Ellipsoid.WGS84);
        return String.format(Locale.ROOT, "+towgs84=%.0f,%.0f,%.0f", to.x - from.x, to.y - from.y, to.z - from.z);
    }

    private static ProjCoordinate geocentric(Position degrees, Ellipsoid earth) {
        ProjCoordinate point = new ProjCoordinate(Math.toRadians(degrees.x()), Math.toRadians(degrees.y()), 0);
        new GeocentricConverter(earth).convertGeodeticToGeocentric(point);
        return point;
    }

    private static boolean holds(List<String> shift, Position point) {
        double[] edges =
                shift.subList(1, 5).stream().mapToDouble(Double::parseDouble).toArray();
        boolean eastOf = point.x() >= edges[0];
        boolean westOf = point.x() <= edges[1];
        return (edges[0] <= edges[1] ? eastOf && westOf : eastOf || westOf)
                && point.y() >= edges[2]
                && point.y() <= edges[3];
    }
}
