package org.campo.geo.internal.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.campo.geo.internal.crs.Crs;

/** The coordinate system of a GeoTIFF, by the keys of OGC 19-008r4. */
final class GeoKeys {
    private static final int DIRECTORY_TAG = 34_735;
    private static final int NUMBERS_TAG = 34_736;
    private static final int TEXT_TAG = 34_737;
    private static final int USER_DEFINED = 32_767;

    private static final int MODEL = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC = 2048;
    private static final int DATUM = 2050;
    private static final int ANGULAR_UNIT = 2054;
    private static final int SEMI_MAJOR_AXIS = 2057;
    private static final int SEMI_MINOR_AXIS = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int PRIME_MERIDIAN = 2061;
    private static final int TO_WGS_84 = 2062;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    private static final int FIRST_PARALLEL = 3078;
    private static final int SECOND_PARALLEL = 3079;
    private static final int AZIMUTH = 3094;
    private static final int GRID_ANGLE = 3096;
    private static final int VERTICAL = 4096;
    private static final int VERTICAL_UNIT = 4099;

    // Writers differ in which of these keys they use for one parameter.
    private static final List<Integer> LONGITUDE = List.of(3095, 3084, 3080, 3088);
    private static final List<Integer> LATITUDE = List.of(3085, 3081, 3089);
    private static final List<Integer> EASTING = List.of(3086, 3082, 3090);
    private static final List<Integer> NORTHING = List.of(3087, 3083, 3091);
    private static final List<Integer> SCALE = List.of(3092, 3093);

    private static final Map<Integer, Double> UNITS_M = Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200.0 / 3937, 9036, 1e3);
    private static final Map<Integer, String> OTHER_METHODS = Map.of(
            4,
            "Laborde",
            12,
            "azimuthal equidistant",
            13,
            "equidistant conic",
            19,
            "gnomonic",
            20,
            "Miller",
            21,
            "orthographic",
            23,
            "Robinson",
            24,
            "sinusoidal",
            25,
            "Van der Grinten");
    private static final Pattern ESRI_WKT = Pattern.compile("ESRI PE String = ([^|]+)");

    private final Path file;
    private final Map<Integer, List<Double>> values = new HashMap<>();
    private final String citations;

    GeoKeys(Path file, TiffTags tags) {
        this.file = file;
        citations = tags.text(TEXT_TAG).orElse("");
        double[] directory = tags.numbers(DIRECTORY_TAG);
        List<Double> numbers = Arrays.stream(tags.numbers(NUMBERS_TAG)).boxed().toList();
        for (int at = 4; at + 3 < directory.length; at += 4) {
            double count = directory[at + 2];
            double value = directory[at + 3];
            if (directory[at + 1] == 0) {
                values.put((int) directory[at], List.of(value));
            } else if (directory[at + 1] == NUMBERS_TAG) {
                if (!(value >= 0 && count >= 1 && value + count <= numbers.size())) {
                    throw TiffTags.damaged(file, "a parameter of its coordinate system is missing");
                }
                values.put((int) directory[at], numbers.subList((int) value, (int) (value + count)));
            }
        }
    }

    boolean pixelIsPoint() {
        return code(RASTER_TYPE) == 2;
    }

    Optional<String> heightUnit() {
        return HeightUnit.ofCodes(code(VERTICAL), code(VERTICAL_UNIT)).or(() -> HeightUnit.inWkt(citations));
    }

    Optional<Supplier<Crs>> crs() {
        boolean stated = Stream.of(GEOGRAPHIC, DATUM, SEMI_MAJOR_AXIS, PROJECTED, PROJECTION, METHOD)
                        .anyMatch(values::containsKey)
                || ESRI_WKT.matcher(citations).find();
        return stated ? Optional.of(Metadata.remembered(values + citations, this::system)) : Optional.empty();
    }

    private Crs system() {
        if (code(MODEL) != 2 && code(PROJECTED) != 0) {
            Crs registered = Crs.named("EPSG:" + code(PROJECTED), file.toString());
            return unitM().map(registered::inUnit).orElse(registered);
        }
        Matcher wkt = ESRI_WKT.matcher(citations);
        if (wkt.find()) {
            return Crs.described(wkt.group(1), file.toString());
        }
        if (!Set.of(0, 9102, 9122).contains(code(ANGULAR_UNIT))) {
            throw Unsupported.warp(file, "has angles in another unit than degrees");
        }
        boolean projected =
                code(MODEL) == 1 || Stream.of(PROJECTED, PROJECTION, METHOD).anyMatch(values::containsKey);
        return code(MODEL) == 2 || !projected ? globe() : globe().projectedBy(projection(), file.toString());
    }

    private Crs globe() {
        // The register numbers a datum of the 6000s 2000 above its geographic system.
        int code = code(GEOGRAPHIC) == 0 && code(DATUM) / 1000 == 6 ? code(DATUM) - 2000 : code(GEOGRAPHIC);
        if (code != 0) {
            return Crs.named("EPSG:" + code, file.toString());
        }
        double a =
                number(SEMI_MAJOR_AXIS).orElseThrow(() -> Unsupported.warp(file, "has a datum with no code or size"));
        double b = number(SEMI_MINOR_AXIS)
                .or(() -> number(INVERSE_FLATTENING)
                        .filter(inverse -> inverse > 0)
                        .map(inverse -> a - a / inverse))
                .orElse(a);
        String shift = values.getOrDefault(TO_WGS_84, List.of()).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(","));
        if (shift.isEmpty() && a != b && Math.abs(a - 6_378_137) > 2.5) {
            throw Unsupported.warp(file, "has a datum with no code and no shift to WGS 84");
        }
        String meridian = number(PRIME_MERIDIAN)
                .filter(east -> east != 0)
                .map(east -> " +pm=" + east)
                .orElse("");
        return Crs.described(
                "+proj=longlat +a=" + a + " +b=" + b + (shift.isEmpty() ? "" : " +towgs84=" + shift) + meridian,
                file.toString());
    }

    /** As PROJ's parameters. */
    private String projection() {
        double unitM = unitM().orElse(1.0);
        int zone = code(PROJECTION) % 100;
        if (code(METHOD) == 0 && code(PROJECTION) / 200 == 80 && zone >= 1 && zone <= 60) {
            return "+proj=utm +zone=" + zone + (code(PROJECTION) > 16_100 ? " +south" : "") + " +to_meter=" + unitM;
        }
        return "+proj=" + method() + " +x_0=" + first(EASTING, 0) * unitM + " +y_0=" + first(NORTHING, 0) * unitM
                + " +to_meter=" + unitM;
    }

    private String method() {
        double latitude = first(LATITUDE, 0);
        double parallel = number(FIRST_PARALLEL).orElse(latitude);
        String meridian = " +lon_0=" + first(LONGITUDE, 0);
        String origin = meridian + " +lat_0=" + latitude;
        String scale = " +k_0=" + first(SCALE, 1);
        String parallels =
                " +lat_1=" + parallel + " +lat_2=" + number(SECOND_PARALLEL).orElse(parallel);
        String trueScale = " +lat_ts=" + number(FIRST_PARALLEL).orElse(0.0);
        double azimuth = number(AZIMUTH).orElse(0.0);
        double gridAngle = number(GRID_ANGLE).orElse(90.0);
        String oblique = "omerc +lonc=" + first(LONGITUDE, 0) + " +lat_0=" + latitude + scale + " +alpha=" + azimuth
                + " +gamma=" + gridAngle;
        return switch (code(METHOD)) {
            case 1 -> "tmerc" + origin + scale;
            case 3 -> oblique + " +no_uoff";
            case 7 ->
                "merc" + meridian
                        + (values.containsKey(FIRST_PARALLEL) || latitude != 0 ? " +lat_ts=" + parallel : scale);
            case 8, 9 -> "lcc" + origin + parallels + scale;
            case 10 -> "laea" + origin;
            case 11 -> "aea" + origin + parallels;
            case 14 -> "stere" + origin + scale;
            case 15 -> "stere" + meridian + " +lat_0=" + Math.copySign(90, latitude) + " +lat_ts=" + latitude + scale;
            case 16 -> "sterea" + origin + scale;
            case 17 -> "eqc" + origin + trueScale;
            case 18 -> "cass" + origin;
            case 22 -> "poly" + origin;
            case 26 -> "nzmg" + origin;
            case 27 -> "tmerc +axis=wsu" + origin + scale;
            case 28 -> "cea" + meridian + trueScale;
            case 9815 -> azimuth == 90 && gridAngle == 90 ? "somerc" + origin + scale : oblique;
            default ->
                throw Unsupported.warp(
                        file,
                        "has the projection "
                                + OTHER_METHODS.getOrDefault(
                                        code(METHOD), "number " + Math.max(code(METHOD), code(PROJECTION))));
        };
    }

    private Optional<Double> unitM() {
        int unit = code(LINEAR_UNIT);
        if (unit != 0 && !UNITS_M.containsKey(unit) && code(PROJECTED) == 0) {
            throw Unsupported.warp(file, "has the unit of length EPSG:" + unit);
        }
        return unit == 0
                ? number(LINEAR_UNIT_SIZE).filter(size -> size > 1e-6 && size < 1e6)
                : Optional.ofNullable(UNITS_M.get(unit));
    }

    /** 0 if it is absent or user-defined. */
    private int code(int key) {
        return number(key)
                .map(Double::intValue)
                .filter(code -> code != USER_DEFINED)
                .orElse(0);
    }

    private double first(List<Integer> keys, double usual) {
        return keys.stream().flatMap(key -> number(key).stream()).findFirst().orElse(usual);
    }

    private Optional<Double> number(int key) {
        return values.getOrDefault(key, List.of()).stream().findFirst();
    }
}
