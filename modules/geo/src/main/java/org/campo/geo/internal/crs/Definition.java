package org.campo.geo.internal.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.Projection;

/**
 * A coordinate system as PROJ's parameters, such as {@code +proj=utm +zone=32 +datum=WGS84}.
 *
 * @param parameters each one's value, which is empty for a flag
 */
record Definition(Map<String, String> parameters) {
    /** Those that are compared with PROJ. Proj4J has many more, and misplaces some. */
    private static final Set<String> PROJECTIONS =
            words("longlat tmerc utm lcc stere sterea cass aea omerc somerc merc laea poly eqc krovak cea nzmg");

    private static final Set<String> OF_DATUM = words("datum ellps a b rf R towgs84 nadgrids pm");
    private static final Set<String> OF_PROJECTION =
            words("proj lat_0 lon_0 lat_1 lat_2 lat_ts lonc alpha gamma no_uoff k k_0 x_0 y_0 zone south"
                    + " units to_meter axis");
    private static final Set<String> IGNORED = words("no_defs wktext type vunits geoidgrids");

    private static final Set<String> UNITS = words("m km ft us-ft yd");
    private static final double LINK_M = 0.201168;

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    /** @throws IllegalArgumentException with words that follow the system's name, as the other methods do */
    static Definition parse(String text) {
        return new Definition(Map.of()).with(text);
    }

    /** With these parameters added, or in place of its own. A shift replaces a named datum. */
    Definition with(String text) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        if (text.contains("+towgs84") && all.containsKey("datum")) {
            Ellipsoid earth = build("").getDatum().getEllipsoid();
            all.remove("datum");
            all.put("a", String.valueOf(earth.equatorRadius));
            all.put("b", String.valueOf(earth.equatorRadius * Math.sqrt(1 - earth.eccentricity2)));
        }
        for (String word : text.strip().split("\\s+", -1)) {
            String[] pair = word.substring(word.startsWith("+") ? 1 : 0).split("=", 2);
            boolean namesGrid = pair[0].equals("nadgrids") && !word.endsWith("=@null");
            if (!namesGrid && (OF_DATUM.contains(pair[0]) || OF_PROJECTION.contains(pair[0]))) {
                all.put(pair[0], pair.length > 1 ? pair[1] : "");
            } else if (!pair[0].isEmpty() && !IGNORED.contains(pair[0])) {
                throw new IllegalArgumentException("is not supported, since it has " + Words.quoted(word));
            }
        }
        return new Definition(all);
    }

    /** This projection, with its prime meridian if it states one, on the datum of another system. */
    Definition onDatumOf(Definition other) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        all.keySet().removeAll(OF_DATUM);
        other.parameters.forEach((key, value) -> {
            if (OF_DATUM.contains(key)) {
                all.put(key, value);
            }
        });
        if (parameters.containsKey("pm")) {
            all.put("pm", parameters.get("pm"));
        }
        return new Definition(all);
    }

    String text() {
        return parameters.entrySet().stream()
                .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .collect(Collectors.joining(" "));
    }

    double number(String key, double usual) {
        return parameters.containsKey(key) ? Double.parseDouble(parameters.get(key)) : usual;
    }

    CoordinateReferenceSystem build(String name) {
        String kind = parameters.getOrDefault("proj", "");
        if (!PROJECTIONS.contains(kind)) {
            throw new IllegalArgumentException(
                    "is not supported, since Campo lacks its projection, " + Words.quoted(kind));
        }
        if (List.of("datum", "ellps", "a", "R").stream().noneMatch(parameters::containsKey)) {
            throw new IllegalArgumentException("names no datum or ellipsoid");
        }
        // Proj4J brings an angle into range a turn at a time, which for a huge one never ends.
        parameters.forEach((key, value) -> {
            if (key.matches("l(at|on).*|alpha|gamma|pm") && Math.abs(Numbers.parse(value)) > 360) {
                throw new IllegalArgumentException("has an angle of over 360°: " + key);
            }
        });
        try {
            CoordinateReferenceSystem system = new CRSFactory().createFromParameters(name, text());
            Projection mended = mend(kind, system.getProjection());
            return new CoordinateReferenceSystem(name, system.getParameters(), system.getDatum(), mended);
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException | NoSuchElementException e) {
            throw new IllegalArgumentException("has parameters that cannot be used: " + Words.printable(text()), e);
        }
    }

    /** Proj4J takes a unit that it does not know for the metre, and passes over a Mercator's standard parallel. */
    private Projection mend(String kind, Projection given) {
        String unit = parameters.getOrDefault("units", "m");
        if (unit.equals("link")) {
            given.setFromMetres(1 / LINK_M);
            given.initialize();
        } else if (!UNITS.contains(unit)) {
            throw new IllegalArgumentException("unknown unit");
        }
        double parallel = Math.toRadians(number("lat_ts", 0));
        if (kind.equals("merc") && parallel != 0) {
            double sine = StrictMath.sin(parallel);
            given.setScaleFactor(
                    StrictMath.cos(parallel) / Math.sqrt(1 - given.getEllipsoid().eccentricity2 * sine * sine));
        }
        return switch (kind) {
            case "omerc" -> new Hotine(this, given);
            case "poly" -> new Polyconic(this, given);
            default -> given;
        };
    }
}
