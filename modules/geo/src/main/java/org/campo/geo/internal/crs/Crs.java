package org.campo.geo.internal.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.campo.input.internal.Key;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;

/** A coordinate system. Longitude or easting is x, whatever order the EPSG register gives the axes. */
public final class Crs {
    private static final Pattern CODE = Pattern.compile("(?i)\\s*(?:EPSG\\s*:\\s*)?(\\d{4,6})\\s*");
    private static final CoordinateReferenceSystem WGS_84 =
            new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");

    /** Long enough to swamp rounding, and short enough that the map is flat. */
    private static final double STEP_DEG = 1e-4;

    private static final String EPSG = "EPSG:";
    private static final int MOST_TEXT = 100_000;

    /** Finding a code means reading through the corrections. */
    private static final Map<String, Definition> REGISTERED = new ConcurrentHashMap<>();

    private final String code;
    private final Definition definition;
    private final CoordinateReferenceSystem system;

    Crs(String code, Definition definition) {
        this.code = code;
        this.definition = definition;
        system = definition.build(code);
    }

    /**
     * For a {@link #code} that has been read before.
     *
     * @throws IllegalArgumentException if it is unknown or not supported
     */
    public static Crs of(String code) {
        Matcher number = CODE.matcher(code);
        if (!number.matches()) {
            return new Crs(code, Definition.parse(code));
        }
        String name = EPSG + number.group(1);
        return new Crs(
                name,
                REGISTERED.computeIfAbsent(name, any -> Register.definitionOf(Integer.parseInt(number.group(1)))));
    }

    /**
     * The system that a file describes: in well-known text, as a .prj has it, by PROJ's parameters, or by an EPSG code.
     * One that the register has gets its code.
     */
    public static Crs described(String text, String place) {
        String plain = text.replace('\uFEFF', ' ').strip();
        return orRefuse(place, "its coordinate system", () -> {
            if (plain.length() > MOST_TEXT) {
                throw new IllegalArgumentException("takes over " + Numbers.count(MOST_TEXT, "character"));
            }
            if (CODE.matcher(plain).matches()) {
                return named(plain, place);
            }
            if (plain.startsWith("+")) {
                return unregistered(Definition.parse(plain));
            }
            WktSystem wkt = new WktSystem(plain);
            return wkt.code()
                    .map(code -> named(EPSG + code, place))
                    .orElseGet(() -> identified(wkt.definition(), wkt.relatives()));
        });
    }

    /**
     * A map on this system's datum, by PROJ's parameters, as in {@code +proj=tmerc +lon_0=9 +x_0=500000 +to_meter=1}.
     * Angles are in degrees, and the false origin is in metres.
     */
    public Crs projectedBy(String parameters, String place) {
        List<Integer> relatives = epsg().map(Register::systemsBeside).orElse(List.of());
        return orRefuse(
                place,
                "its coordinate system",
                () -> identified(Definition.parse(parameters).onDatumOf(definition), relatives));
    }

    /** This map with coordinates in another unit, as a GeoTIFF may have it. */
    public Crs inUnit(double metres) {
        if (isGeographic() || Math.abs(metres / metresPerUnit() - 1) < 1e-9) {
            return this;
        }
        return unregistered(Definition.parse(definition.text().replaceAll("\\+units=\\S+", ""))
                .with("+to_meter=" + metres));
    }

    /** The first of a datum's systems that is the same map, or else this map with that datum's shift. */
    private static Crs identified(Definition stated, List<Integer> relatives) {
        if (stated.parameters().containsKey("nadgrids")) {
            return identified(stated.onDatumOf(Definition.parse("+a=6378137 +b=6378137")), List.of(3857));
        }
        Crs own = unregistered(stated);
        List<Crs> known = relatives.stream().flatMap(Crs::ifSupported).toList();
        return known.stream()
                .filter(one -> one.isSameMapAs(own))
                .findFirst()
                .orElseGet(() -> known.isEmpty() ? own : unregistered(stated.onDatumOf(known.get(0).definition)));
    }

    private static Stream<Crs> ifSupported(int code) {
        try {
            return Stream.of(of(EPSG + code));
        } catch (IllegalArgumentException refused) {
            return Stream.empty();
        }
    }

    private double primeMeridianRad() {
        ProjCoordinate origin = new ProjCoordinate(0, 0);
        system.getProjection().getPrimeMeridian().toGreenwich(origin);
        return origin.x;
    }

    /** Whether two points, a degree apart, have the same coordinates on both, whatever their datums. */
    private boolean isSameMapAs(Crs other) {
        if (Math.abs(primeMeridianRad() - other.primeMeridianRad()) > 1e-8) {
            return false;
        }
        if (isGeographic() || other.isGeographic()) {
            return isGeographic() && other.isGeographic();
        }
        Definition stated = other.definition;
        double longitude = stated.number("lonc", stated.number("lon_0", 6 * stated.number("zone", 30.5) - 183));
        double latitude = 0.95 * stated.number("lat_0", 0);
        return system.getProjection()
                        .getAxisOrder()
                        .equals(other.system.getProjection().getAxisOrder())
                && DoubleStream.of(1, 2).allMatch(step -> {
                    ProjCoordinate point = new ProjCoordinate(longitude + step, latitude + step);
                    try {
                        ProjCoordinate here = system.getProjection().project(point, new ProjCoordinate());
                        ProjCoordinate there = other.system.getProjection().project(point, new ProjCoordinate());
                        return Math.hypot(here.x - there.x, here.y - there.y) < 0.05;
                    } catch (Proj4jException | IllegalStateException offTheMap) {
                        return false;
                    }
                });
    }

    private static Crs unregistered(Definition definition) {
        return new Crs(definition.text(), definition);
    }

    private static Crs orRefuse(String place, String subject, Supplier<Crs> system) {
        try {
            return system.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(place, subject + " " + e.getMessage(), e);
        }
    }

    /** From this map to longitude and latitude in WGS 84. The result belongs to one thread. */
    public UnaryOperator<Position> toDegrees() {
        return converter(system, WGS_84);
    }

    /** As {@link #toDegrees}, the other way. */
    public UnaryOperator<Position> fromDegrees() {
        return converter(WGS_84, system);
    }

    /** As {@link #toDegrees}, to any system. */
    public UnaryOperator<Position> to(Crs other) {
        return converter(system, other.system);
    }

    /** The system that a file names, which {@code place} does in messages. */
    public static Crs named(String code, String place) {
        return orRefuse(place, Words.printable(code), () -> of(code));
    }

    /** The system that a key names, if it is given. */
    public static Optional<Crs> read(Section section, Key<String> key) {
        return section.find(key).map(text -> {
            Matcher code = CODE.matcher(text);
            if (!code.matches()) {
                throw section.error(key, "is " + Words.quoted(text) + "; expected a code such as EPSG:32632");
            }
            try {
                return of(text);
            } catch (IllegalArgumentException e) {
                throw section.error(key, "is " + Words.quoted(text) + ", which " + e.getMessage());
            }
        });
    }

    /** The UTM zone of the middle of some points in degrees, which may lie across the 180th meridian. */
    public static Crs utmAround(List<Position> degrees) {
        double first = degrees.get(0).x();
        double east = degrees.stream()
                .mapToDouble(point -> Math.IEEEremainder(point.x() - first, 360))
                .average()
                .orElse(0);
        double latitude = degrees.stream().mapToDouble(Position::y).average().orElse(0);
        int zone = Math.floorMod((int) Math.floor((first + east + 180) / 6), 60) + 1;
        return of(EPSG + ((latitude < 0 ? 32_700 : 32_600) + zone));
    }

    /** As in {@code EPSG:32632}, or PROJ's parameters for a system that the register lacks. */
    public String code() {
        return code;
    }

    /** Its number in the register, if it has one. */
    public Optional<Integer> epsg() {
        return code.startsWith(EPSG) ? Optional.of(Integer.valueOf(code.substring(EPSG.length()))) : Optional.empty();
    }

    /** Whether its coordinates are degrees. */
    public boolean isGeographic() {
        return Boolean.TRUE.equals(system.isGeographic());
    }

    /** The nominal length of a map unit: 1 for metres, about 0.3048 for feet. */
    public double metresPerUnit() {
        return 1 / system.getProjection().getFromMetres();
    }

    /**
     * A point on this map, from its longitude and latitude in {@code source}, or in WGS 84 if that is null.
     *
     * @throws IllegalArgumentException if the map does not reach it
     */
    public Position project(Position degrees, @Nullable Crs source) {
        return convert(degrees, source == null ? WGS_84 : source.system, system);
    }

    /**
     * How the map lies on the ground around a point.
     *
     * @throws IllegalArgumentException if the point is not on the earth
     */
    public LocalScale scaleAt(Position point) {
        CoordinateReferenceSystem globe = system.createGeographic();
        Position degrees = isGeographic() ? point : convert(point, system, globe);
        if (Math.abs(degrees.y()) > 90 - STEP_DEG) {
            throw new IllegalArgumentException("the point lies beyond a pole");
        }
        Ellipsoid earth = system.getProjection().getEllipsoid() == null
                ? Ellipsoid.WGS84
                : system.getProjection().getEllipsoid();
        double sine = StrictMath.sin(Math.toRadians(degrees.y()));
        double flattened = 1 - earth.getEccentricitySquared() * sine * sine;
        double acrossM = Math.toRadians(STEP_DEG) * earth.getEquatorRadius() / Math.sqrt(flattened);
        double eastM = acrossM * Math.sqrt(1 - sine * sine);
        double northM = acrossM * (1 - earth.getEccentricitySquared()) / flattened;
        if (isGeographic()) {
            return new LocalScale(eastM / STEP_DEG, 0, 0, northM / STEP_DEG);
        }
        Position here = convert(degrees, globe, system);
        Position east = convert(new Position(degrees.x() + STEP_DEG, degrees.y()), globe, system);
        Position north = convert(new Position(degrees.x(), degrees.y() + STEP_DEG), globe, system);
        return LocalScale.inverting(
                (east.x() - here.x()) / eastM, (north.x() - here.x()) / northM,
                (east.y() - here.y()) / eastM, (north.y() - here.y()) / northM);
    }

    /** {@code layout} in this system, with its scale taken at {@code middle}. */
    public Layout place(Layout layout, Position middle) {
        LocalScale scale = scaleAt(middle);
        return layout.withCrs(code, scale.metresPerX(), scale.metresPerY());
    }

    private static Position convert(Position point, CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        return converter(from, to).apply(point);
    }

    private static UnaryOperator<Position> converter(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        BasicCoordinateTransform transform = new BasicCoordinateTransform(from, to);
        return point -> {
            try {
                double x = Boolean.TRUE.equals(from.isGeographic()) ? Math.IEEEremainder(point.x(), 360) : point.x();
                ProjCoordinate result = transform.transform(new ProjCoordinate(x, point.y()), new ProjCoordinate());
                return new Position(result.x, result.y);
            } catch (Proj4jException | IllegalStateException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        };
    }
}
