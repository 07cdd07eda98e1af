package org.campo.indoor.internal.building;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Node;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.ValueType;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.campo.site.Raster;

/**
 * A building's receivers, made on demand.
 *
 * @param count of them
 * @param byNumber from 0
 * @param raster if they are the pixels of an area
 */
record Receivers(long count, LongFunction<Receiver> byNumber, Optional<Raster> raster) {

    private static final int MOST_ON_ROUTES = 1_000_000;
    private static final Range POINTS = Range.whole(1, MOST_ON_ROUTES);

    private static final double MOST_PIXELS = 1e9;

    static final KeyGroup KEYS = new KeyGroup();
    private static final KeyGroup ROUTE_KEYS = new KeyGroup("route", IndoorAntennas.KEYS);
    private static final KeyGroup AREA_KEYS = new KeyGroup();
    private static final Key<String> FILE = KEYS.file("receivers", "An `.rx` file.");
    private static final Key<List<Section>> ROUTES = KEYS.section(
                    "receivers", () -> ROUTE_KEYS, "[Routes](indoor.md#transmitters-and-receivers) of receivers.")
            .list();
    private static final Key<Section> AREA =
            KEYS.section("area", () -> AREA_KEYS, "A level raster, in place of receivers.");

    private static final Key<List<Double>> FROM = ROUTE_KEYS
            .of("from", IndoorUnits.POINT, "The first receiver, in metres.")
            .required();
    private static final Key<List<Double>> TO = ROUTE_KEYS.of("to", IndoorUnits.POINT, "The last receiver.");
    private static final Key<Double> COUNT =
            ROUTE_KEYS.number("count", POINTS, "The number of receivers, in even steps. A route with `to` needs it.");

    private static final Key<Double> HEIGHT_M = AREA_KEYS
            .number("height_m", IndoorUnits.COORDINATE_M, "The raster's z.")
            .orAssume(1.5);
    private static final Key<Double> PIXEL_M = AREA_KEYS
            .number("pixel_m", Range.from(0.001, 1000), "The side of a pixel.")
            .orAssume(1.0);
    private static final Key<List<Double>> BOUNDS = AREA_KEYS
            .of(
                    "bounds",
                    new ValueType.Tuple(IndoorUnits.COORDINATE_M, "west", "south", "east", "north"),
                    "The raster's edges.")
            .byDefault("those of the upright walls");

    /** {@code extent} is the ground that an area covers by default. */
    static Receivers read(Section building, Path scenario, IndoorAntennas antennas, Rectangle2D extent) {
        if (!building.has(FILE)) {
            return area(building.get(AREA), extent);
        }
        if (building.has(AREA)) {
            throw building.error(AREA, "is given with receivers; expected one or the other");
        }
        List<Receiver> all = new ArrayList<>();
        if (building.node(FILE).orElseThrow() instanceof Node.Scalar) {
            Path file = building.file(FILE, scenario);
            List<String> keys = IndoorAntennas.blockKeys("Point A", "Point B", "RX Number", "Isotropic Gain");
            for (DeviceBlock block : DeviceBlock.allOf(file, "RX", keys, building.notes())) {
                int count = (int) block.number("RX Number", POINTS, 1);
                Optional<Radiator> antenna =
                        antennas.of(block, file).map(own -> IndoorAntennas.mounted(own, IndoorAntennas.mountOf(block)));
                double gainDb = antenna.isPresent()
                        ? 0
                        : block.value("Isotropic Gain")
                                .map(IndoorUnits::gainDbi)
                                .orElse(0.0);
                addRoute(
                        new Receiver(block.point("Point A"), antenna, gainDb),
                        block.point(count > 1 ? "Point B" : "Point A"),
                        count,
                        block.place(),
                        all);
            }
        } else {
            for (Section route : building.get(ROUTES)) {

                int count = route.has(TO) || route.has(COUNT) ? route.get(COUNT).intValue() : 1;
                Receiver first = new Receiver(
                        IndoorUnits.point(route.get(FROM)),
                        antennas.of(route).map(own -> IndoorAntennas.mounted(own, IndoorAntennas.mountOf(route))),
                        0);
                addRoute(first, IndoorUnits.point(route.get(count > 1 ? TO : FROM)), count, route.placeOf(FROM), all);
            }
        }
        if (all.isEmpty()) {
            throw building.error(FILE, "is empty; expected at least one");
        }
        return new Receivers(all.size(), number -> all.get(Math.toIntExact(number)), Optional.empty());
    }

    private static void addRoute(Receiver first, Vec end, int count, String place, List<Receiver> all) {
        if (all.size() + count > MOST_ON_ROUTES) {
            throw new InputException(
                    place,
                    "the routes have over " + Numbers.count(MOST_ON_ROUTES, "receiver") + "; use an area for so many");
        }
        for (int i = 0; i < count; i++) {
            Vec exact = first.position().plus((double) i / Math.max(count - 1, 1), end.minus(first.position()));
            all.add(new Receiver(
                    new Vec(tidy(exact.x()), tidy(exact.y()), tidy(exact.z())), first.antenna(), first.gainDb()));
        }
    }

    private static double tidy(double metres) {
        return Math.rint(metres * 1e9) / 1e9;
    }

    private static Receivers area(Section keys, Rectangle2D extent) {
        double heightM = keys.get(HEIGHT_M);
        double pixelM = keys.get(PIXEL_M);
        List<Double> bounds = keys.getOrAssume(
                BOUNDS, List.of(extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY()));
        double columns = Math.ceil((bounds.get(2) - bounds.get(0)) / pixelM - 1e-6);
        double rows = Math.ceil((bounds.get(3) - bounds.get(1)) / pixelM - 1e-6);
        if (columns < 1 || rows < 1 || columns * rows > MOST_PIXELS) {
            throw keys.error(
                    BOUNDS,
                    String.format(
                            Locale.ROOT,
                            "gives %,.0f by %,.0f pixels; expected [west, south, east, north] with 1 to %,.0f in all",
                            columns,
                            rows,
                            MOST_PIXELS));
        }
        Raster raster = new Raster(bounds.get(0), bounds.get(3), pixelM, pixelM, (int) columns, (int) rows);
        return new Receivers(
                (long) (columns * rows),
                number -> {
                    Position centre =
                            raster.centreOf((int) (number % raster.columns()), (int) (number / raster.columns()));
                    return new Receiver(new Vec(tidy(centre.x()), tidy(centre.y()), heightM), Optional.empty(), 0);
                },
                Optional.of(raster));
    }
}
