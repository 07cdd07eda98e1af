package org.campo.geo.internal.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Key;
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

/** A coordinate system from the EPSG register. Longitude is x, whatever order the register gives the axes. */
public final class Crs {
    private static final Pattern CODE = Pattern.compile("(?i)\\s*(?:EPSG\\s*:\\s*)?(\\d{4,6})\\s*");
    private static final CoordinateReferenceSystem WGS_84 =
            new CRSFactory().createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");

    /** Long enough to swamp rounding, and short enough that the map is flat. */
    private static final double STEP_DEG = 1e-4;

    /** Finding a code means reading through the whole register. */
    private static final Map<String, String> PARAMETERS = new ConcurrentHashMap<>();

    private final String code;
    private final CoordinateReferenceSystem system;

    private Crs(String code) {
        this.code = code;
        system = new CRSFactory()
                .createFromParameters(
                        code,
                        PARAMETERS.computeIfAbsent(
                                code,
                                name -> new CRSFactory().createFromName(name).getParameterString()));
    }

    /** For a code that has been read before. */
    public static Crs of(String code) {
        return new Crs(code);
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
        try {
            return new Crs(code);
        } catch (Proj4jException e) {
            throw new InputException(place, code + " is not a known map or geographic system", e);
        }
    }

    /** The system that a key names, if it is given. */
    public static Optional<Crs> read(Section section, Key<String> key) {
        return section.find(key).map(text -> {
            Matcher code = CODE.matcher(text);
            if (!code.matches()) {
                throw section.error(key, "is " + Words.quoted(text) + "; expected a code such as EPSG:32632");
            }
            try {
                return new Crs("EPSG:" + code.group(1));
            } catch (Proj4jException e) {
                throw section.error(
                        key, "is " + Words.quoted(text) + ", which is not a known map or geographic system");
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
        return new Crs("EPSG:" + ((latitude < 0 ? 32_700 : 32_600) + zone));
    }

    public String code() {
        return code;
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
