package org.campo.geo.internal.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.input.internal.Words;

/** Understands a coordinate system in well-known text, in the dialects of GDAL, Esri and ISO 19162. */
final class WktSystem {
    private static final double DEGREE = Math.PI / 180;
    private static final String[] GEOGRAPHIC = {"GEOGCS", "GEOGCRS", "GEODCRS", "BASEGEOGCRS", "BASEGEODCRS"};
    private static final Set<String> NOT_ANGLES = Set.of("x_0", "y_0", "k_0", "xscale", "other");

    private static final Map<String, String> METHODS = byName("""
            tmerc transversemercator gausskruger transversemercatorsouthorientated
            lcc lambertconformalconic lambertconformalconic1sp lambertconformalconic2sp
            lcc lambertconicconformal1sp lambertconicconformal2sp
            merc mercator mercator1sp mercator2sp mercatorvarianta mercatorvariantb
            webmerc mercatorauxiliarysphere popularvisualisationpseudomercator
            aea albers albersconicequalarea albersequalarea
            laea lambertazimuthalequalarea
            stere stereographic polarstereographicvarianta
            polar polarstereographic polarstereographicvariantb stereographicnorthpole stereographicsouthpole
            sterea obliquestereographic doublestereographic
            cass cassini cassinisoldner
            poly polyconic americanpolyconic
            omerc hotineobliquemercatorazimuthcenter rectifiedskeworthomorphiccenter hotineobliquemercatorvariantb
            omerc obliquemercator
            omercA hotineobliquemercator hotineobliquemercatorazimuthnaturalorigin hotineobliquemercatorvarianta
            omercA rectifiedskeworthomorphicnaturalorigin
            krovak krovak krovaknorthorientated
            nzmg newzealandmapgrid
            cea cylindricalequalarea lambertcylindricalequalarea
            eqc equirectangular equidistantcylindrical platecarree
            """);
    private static final Map<String, String> PARAMETERS = byName("""
            x_0 falseeasting eastingatfalseorigin eastingatprojectioncentre
            y_0 falsenorthing northingatfalseorigin northingatprojectioncentre
            lon_0 centralmeridian longitudeofcenter longitudeoforigin longitudeofnaturalorigin longitudeoffalseorigin
            lon_0 longitudeofprojectioncentre
            lat_0 latitudeoforigin latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin
            lat_0 latitudeofprojectioncentre
            lat_1 standardparallel1 latitudeof1ststandardparallel latitudeofstandardparallel
            lat_2 standardparallel2 latitudeof2ndstandardparallel
            k_0 scalefactor scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre
            k_0 scalefactoronpseudostandardparallel
            alpha azimuth azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis
            gamma rectifiedgridangle xyplanerotation anglefromrectifiedtoskewgrid
            xscale xscale
            other auxiliaryspheretype pseudostandardparallel1 latitudeofpseudostandardparallel yscale
            """);

    private final Wkt whole;
    private final Wkt system;

    WktSystem(String text) {
        whole = Wkt.parse(text);
        system = horizontal(whole);
    }

    private static Map<String, String> byName(String table) {
        Map<String, String> meanings = new HashMap<>();
        table.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(row -> row.subList(1, row.size()).forEach(name -> meanings.put(name, row.get(0))));
        return meanings;
    }

    private static Wkt horizontal(Wkt element) {
        if (Set.of("COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS").contains(element.keyword())
                && !element.children().isEmpty()) {
            return horizontal(element.children().get(0));
        }
        if (!element.keyword().startsWith("PROJ") && !List.of(GEOGRAPHIC).contains(element.keyword())) {
            throw new IllegalArgumentException(
                    "is a " + Words.quoted(element.keyword()) + ", which is not on the earth");
        }
        return element;
    }

    /** The code that it gives itself, if the register has it. */
    Optional<Integer> code() {
        return system.find("AUTHORITY", "ID")
                .filter(id ->
                        id.value(0).equalsIgnoreCase("EPSG") && id.value(1).matches("\\d{4,6}"))
                .map(id -> Integer.valueOf(id.value(1)))
                .filter(Register::has);
    }

    private Wkt globe() {
        return system.keyword().startsWith("PROJ") ? system.get(GEOGRAPHIC) : system;
    }

    private Wkt datum() {
        return globe().get("DATUM", "ENSEMBLE");
    }

    /** The register's systems on its datum; none if that is unknown, or if the text has a shift of its own. */
    List<Integer> relatives() {
        if (!shift().isEmpty()) {
            return List.of();
        }
        String meridian = globe().find("PRIMEM").map(prime -> prime.value(0)).orElse("");
        return Register.systemsOnDatum(datum().value(0), meridian);
    }

    /** Its projection and its datum as the text has them. */
    Definition definition() {
        Wkt ellipsoid = datum().get("SPHEROID", "ELLIPSOID");
        double a = ellipsoid.number(1) * ellipsoid.unit().orElse(1.0);
        double b = ellipsoid.number(2) == 0 ? a : a * (1 - 1 / ellipsoid.number(2));
        if (Math.abs(a - 6.37e6) > 3e4 || Math.abs(b - 6.37e6) > 3e4) {
            throw new IllegalArgumentException("has an ellipsoid that is not the earth's");
        }
        double meridian = globe().find("PRIMEM")
                .map(prime -> prime.number(1) * prime.unit().orElse(DEGREE) / DEGREE)
                .orElse(0.0);
        String shift = shift();
        if (shift.isEmpty()
                && a != b
                && Math.abs(a - 6_378_137) > 2.5
                && relatives().isEmpty()) {
            throw new IllegalArgumentException("has the unknown datum " + Words.quoted(datum().value(0))
                    + " and no TOWGS84, so it could be hundreds of metres out");
        }
        return Definition.parse(
                projection() + " +a=" + a + " +b=" + b + shift + (meridian == 0 ? "" : " +pm=" + meridian));
    }

    private String shift() {
        if (whole.find("ABRIDGEDTRANSFORMATION").isPresent()) {
            Wkt change = whole.get("ABRIDGEDTRANSFORMATION");
            List<Wkt> terms = change.all("PARAMETER");
            double turn = change.get("METHOD").value(0).startsWith("Coordinate Frame") ? -1 : 1;
            return terms.isEmpty()
                    ? ""
                    : IntStream.range(0, terms.size())
                            .mapToObj(i -> String.valueOf(
                                    i == 6
                                            ? (terms.get(i).number(1) - 1) * 1e6
                                            : terms.get(i).number(1) * (i < 3 ? 1 : turn)))
                            .collect(Collectors.joining(",", " +towgs84=", ""));
        }
        return datum().find("TOWGS84")
                .map(terms -> IntStream.range(0, terms.values().size())
                        .mapToObj(i -> String.valueOf(terms.number(i)))
                        .collect(Collectors.joining(",", " +towgs84=", "")))
                .orElse("");
    }

    private String projection() {
        double angle = globe().unit().orElse(DEGREE) / DEGREE;
        if (!system.keyword().startsWith("PROJ")) {
            if (Math.abs(angle - 1) > 1e-6) {
                throw new IllegalArgumentException(
                        "is not supported, since its angles are in grads or another unit than degrees");
            }
            return "+proj=longlat";
        }
        Wkt conversion = system.find("CONVERSION").orElse(system);
        String name = conversion.get("PROJECTION", "METHOD").value(0);
        String method = METHODS.get(Wkt.squeezed(name));
        if (method == null) {
            throw new IllegalArgumentException(
                    "is not supported, since Campo lacks its projection, " + Words.quoted(name));
        }
        double unitM =
                system.unit().filter(size -> size > 0).orElseThrow(() -> new IllegalArgumentException("has no UNIT"));
        Map<String, Double> terms = new TreeMap<>();
        for (Wkt parameter : conversion.all("PARAMETER")) {
            String key = PARAMETERS.get(Wkt.squeezed(parameter.value(0)));
            if (key == null) {
                throw new IllegalArgumentException("has the unknown parameter " + Words.quoted(parameter.value(0)));
            }
            double size = NOT_ANGLES.contains(key)
                    ? parameter.unit().orElse(key.equals("x_0") || key.equals("y_0") ? unitM : 1)
                    : parameter.unit().map(radians -> radians / DEGREE).orElse(angle);
            terms.put(key, parameter.number(1) * (Math.abs(size - 1) < 1e-12 ? 1 : size));
        }
        boolean southward = Wkt.squeezed(name).endsWith("southorientated");
        if (!southward && hasUnusualAxes(method, terms)) {
            throw new IllegalArgumentException("is not supported, since its axes do not point east and north");
        }
        boolean webMercator = Wkt.squeezed(system.value(0)).matches(".*(pseudo|web)mercator.*");
        String head = variant(webMercator ? "webmerc" : method, terms) + (southward ? " +axis=wsu" : "");
        terms.keySet().removeAll(Set.of("xscale", "other"));
        return head + " +to_meter=" + unitM
                + terms.entrySet().stream()
                        .map(term -> String.format(Locale.ROOT, " +%s=%.12f", term.getKey(), term.getValue()))
                        .collect(Collectors.joining());
    }

    /** A polar map's axes both point south, or north, and are as usual. Esri turns Krovak's by parameters. */
    private boolean hasUnusualAxes(String method, Map<String, Double> terms) {
        return system.all("AXIS").stream().anyMatch(axis -> axis.value(1).equalsIgnoreCase("west"))
                || (method.equals("krovak") && terms.getOrDefault("xscale", -1.0) > 0);
    }

    /** PROJ's name for a method, whose terms it renames to suit. */
    private static String variant(String method, Map<String, Double> terms) {
        switch (method) {
            case "lcc" -> {
                terms.putIfAbsent("lat_1", terms.getOrDefault("lat_0", 0.0));
                terms.putIfAbsent("lat_2", Objects.requireNonNull(terms.get("lat_1")));
            }
            case "merc", "cea", "eqc" -> terms.put("lat_ts", Objects.requireNonNullElse(terms.remove("lat_1"), 0.0));
            case "webmerc" -> {
                terms.remove("lat_1");
                return "+proj=merc +nadgrids=@null";
            }
            case "polar" -> {
                double parallel = Objects.requireNonNullElse(terms.remove("lat_1"), terms.getOrDefault("lat_0", 90.0));
                terms.put("lat_ts", parallel);
                terms.put("lat_0", Math.copySign(90, parallel));
                return "+proj=stere";
            }
            case "omerc", "omercA" -> {
                double azimuth = terms.getOrDefault("alpha", 90.0);
                if (method.equals("omerc") && azimuth == 90 && terms.getOrDefault("gamma", 90.0) == 90) {
                    return "+proj=somerc";
                }
                terms.put("lonc", Objects.requireNonNullElse(terms.remove("lon_0"), 0.0));
                terms.putIfAbsent("gamma", azimuth);
                return method.equals("omerc") ? "+proj=omerc" : "+proj=omerc +no_uoff";
            }
            default -> {}
        }
        return "+proj=" + method;
    }
}
