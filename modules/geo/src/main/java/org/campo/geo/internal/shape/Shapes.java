package org.campo.geo.internal.shape;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.Words;
import org.campo.input.internal.Xml;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * The features of a GeoJSON, KML, KMZ, GeoPackage or Shapefile, which may be zipped.
 *
 * @param file as messages name it
 * @param features those that have a shape, in the file's order
 * @param crs if the file states one
 */
public record Shapes(String file, List<Feature> features, Optional<Crs> crs) {
    static final int MOST_BYTES = 200_000_000;

    /** {@code layer} picks a GeoPackage's table or an archive's file, and is needed if there are several. */
    public static Shapes read(Path file, Optional<String> layer, Notes notes) {
        try {
            if (Archive.startsWith(file, "SQLite format 3")) {
                return GeoPackage.read(file, layer);
            }
            if (Archive.isZip(file)) {
                return unzipped(file, layer, notes);
            }
            if (layer.isPresent()) {
                throw new InputException(file.toString(), "has no layers to choose from; leave out the layer");
            }
            if (Archive.startsWith(file, Shapefile.SIGNATURE)
                    || Archive.endingIn(".shp").test(file.toString())) {
                return Shapefile.read(file.toString(), bytesOf(file), ending -> beside(file, ending, notes), notes);
            }
            if (Archive.endingIn(".dbf", ".shx", ".prj").test(file.toString())) {
                throw new InputException(file.toString(), "is only a part of a Shapefile; name its .shp");
            }
            return Archive.endingIn(".kml").test(file.toString()) || Archive.startsWith(file, "<")
                    ? Kml.read(Xml.read(file), file.toString(), notes)
                    : GeoJson.read(Documents.readJson(file, notes), file.toString());
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private static Shapes unzipped(Path file, Optional<String> layer, Notes notes) throws IOException {
        List<String> members = Archive.members(file);
        List<String> layers = new ArrayList<>(
                members.stream().filter(Archive.endingIn(".shp", ".kml")).toList());
        // GDAL's doc.kml only links to a file for each layer.
        if (layers.size() > 1
                && layers.contains("doc.kml")
                && Xml.parse(member(file, "doc.kml"), file + ", doc.kml")
                        .descendants("Placemark")
                        .isEmpty()) {
            layers.remove("doc.kml");
        }
        if (layers.isEmpty()) {
            if (members.stream().anyMatch(Archive.endingIn(".json", ".geojson"))) {
                return GeoJson.read(Documents.readJson(file, notes), file.toString());
            }
            throw new InputException(file.toString(), "holds no .shp, .kml or .geojson; unpack a GeoPackage first");
        }
        String name =
                layers.get(choose(file, layers.stream().map(Shapes::layerOf).toList(), layer));
        String place = file + ", " + Words.printable(name);
        byte[] bytes = member(file, name);
        if (Archive.endingIn(".kml").test(name)) {
            return Kml.read(Xml.parse(bytes, place), place, notes);
        }
        Shapefile.Parts parts = ending -> {
            Optional<String> part = members.stream()
                    .filter((stemOf(name) + ending)::equalsIgnoreCase)
                    .findFirst();
            return part.isEmpty() ? Optional.empty() : Optional.of(member(file, part.get()));
        };
        return Shapefile.read(place, bytes, parts, notes);
    }

    private static String stemOf(String name) {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static String layerOf(String member) {
        return stemOf(member.substring(member.lastIndexOf('/') + 1));
    }

    /** Which of a file's layers is meant. */
    static int choose(Path file, List<String> layers, Optional<String> wanted) {
        List<String> fitting = layers.stream()
                .filter(name -> wanted.map(name::equalsIgnoreCase).orElse(true))
                .toList();
        if (fitting.size() != 1) {
            String names = layers.stream().limit(20).map(Words::quoted).collect(Collectors.joining(", "));
            throw new InputException(
                    file.toString(),
                    layers.isEmpty()
                            ? "has no layer of shapes"
                            : "has the layers " + names + "; name one of them with the key layer");
        }
        return layers.indexOf(fitting.get(0));
    }

    private static byte[] member(Path file, String name) throws IOException {
        try (InputStream bytes = Archive.member(file, name, MOST_BYTES)) {
            return bytes.readAllBytes();
        }
    }

    private static Optional<byte[]> beside(Path file, String ending, Notes notes) throws IOException {
        String stem = stemOf(String.valueOf(file.getFileName()));
        Optional<Path> part = notes.findBeside(file, stem + ending, any -> true)
                .or(() -> notes.findBeside(file, stem + ending.toUpperCase(Locale.ROOT), any -> true));
        return part.isEmpty() ? Optional.empty() : Optional.of(bytesOf(part.get()));
    }

    private static byte[] bytesOf(Path file) throws IOException {
        refuseIfLarge(file);
        return Files.readAllBytes(file);
    }

    static void refuseIfLarge(Path file) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
            throw new InputException(file.toString(), "is not a file of at most " + Numbers.count(MOST_BYTES, "byte"));
        }
    }

    /**
     * The features on a map. A file that states no system is in degrees, which {@code fromDegrees} places, unless its
     * coordinates cannot be or the map is not on the earth: then they are the map's own.
     */
    public List<Feature> onMap(Optional<Crs> map, UnaryOperator<Position> fromDegrees, Notes notes) {
        boolean likeDegrees = features.stream()
                .flatMap(feature -> Arrays.stream(feature.geometry().getCoordinates()))
                .allMatch(point -> Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90);
        if (crs.isEmpty()) {
            return map.isPresent() && likeDegrees ? moved(fromDegrees) : features;
        }
        Crs own = crs.get();
        if (own.isGeographic() && !likeDegrees) {
            notes.warn(
                    file, "says that it is in degrees, but its coordinates cannot be, so they are taken as the map's");
            return features;
        }
        if (map.isEmpty()) {
            if (own.isGeographic()) {
                throw new InputException(
                        file, "is in degrees, but the map is not placed on the earth; give the scenario a crs");
            }
            notes.warn(
                    file, "is in " + own.code() + ", and the scenario has no crs, so its x and y are taken to be too");
            return features;
        }
        return own.code().equals(map.get().code()) ? features : moved(own.to(map.get()));
    }

    private List<Feature> moved(UnaryOperator<Position> conversion) {
        return features.stream()
                .map(feature -> {
                    Geometry copy = feature.geometry().copy();
                    copy.apply((CoordinateFilter) point -> move(point, conversion, feature.place()));
                    copy.geometryChanged();
                    return new Feature(feature.place(), copy, feature.attributes());
                })
                .toList();
    }

    private static void move(Coordinate point, UnaryOperator<Position> conversion, String place) {
        Position from = new Position(point.x, point.y);
        try {
            Position to = conversion.apply(from);
            point.setX(to.x());
            point.setY(to.y());
        } catch (IllegalArgumentException e) {
            throw new InputException(place, "the position " + Numbers.pair(from) + " lies outside the map", e);
        }
    }
}
