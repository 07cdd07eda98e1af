package org.campo.indoor.internal.building;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Paths;
import org.campo.raytracer.internal.Ray;
import org.campo.raytracer.internal.RaySum;
import org.campo.raytracer.internal.scene.Anchor;
import org.campo.raytracer.internal.scene.Crossings;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.internal.scene.Wall;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Segment;

/** Walls, transmitters and receivers, and the rays between them. Any number of threads may use one. */
public final class Building {
    static final int MOST_WALLS = 20_000;

    private static final KeyGroup OWN_KEYS = new KeyGroup();
    private static final Key<String> WALLS =
            OWN_KEYS.file("walls", "A `.data` file. A building may have up to 20,000 walls.");
    private static final Key<Section> PROPAGATION =
            OWN_KEYS.section("propagation", () -> PathKeys.KEYS, "How the [paths](indoor.md#propagation) are found.");
    public static final KeyGroup KEYS =
            new KeyGroup(OWN_KEYS, Plan.KEYS, Materials.KEYS, AccessPoints.KEYS, Receivers.KEYS);

    private static final double ON_A_WALL_M = 1e-3;
    /** Anything level that is less than this across is furniture. */
    private static final double LEAST_FLOOR_M = 3.5;
    /** With no walls, an area reaches this far round the transmitters. */
    private static final double OPEN_MARGIN_M = 10;

    private final List<AccessPoint> transmitters;
    private final Receivers receivers;

    private final Plan plan;
    private final Scene scene;
    private final Paths paths;
    private final boolean traced;
    private final double floorAreaM2;
    private final boolean scattersInPhase;
    private final double[] leastGains;

    public Building(Section keys, Path scenario) {
        PathKeys propagation = new PathKeys(keys.get(PROPAGATION));
        IndoorAntennas antennas = new IndoorAntennas(scenario, keys.notes());
        plan = new Plan(keys, scenario);
        transmitters = new AccessPoints(keys, antennas).read(scenario, plan);
        traced = propagation.isTraced();
        Materials materials = new Materials(keys, scenario, frequencyMhz(), traced);
        List<Panel> panels = new ArrayList<>(plan.panels(materials));
        if (keys.has(WALLS)) {
            panels.addAll(WallFile.read(keys.file(WALLS, scenario), materials, keys.notes()));
        }
        materials.checkAllUsed();
        if (panels.size() > MOST_WALLS) {
            throw keys.error(
                    Plan.PLAN,
                    "gives " + Numbers.count(panels.size(), "wall") + "; expected at most "
                            + Numbers.count(MOST_WALLS));
        }
        double leastAreaM2 = propagation.leastWallAreaM2();
        scene = new Scene(panels.stream()
                .filter(panel -> panel.area().length() >= leastAreaM2)
                .toList());
        Rectangle2D extent = enclosedBy(panels);
        receivers = Receivers.read(keys, scenario, antennas, extent);
        floorAreaM2 = receivers
                .raster()
                .map(raster -> receivers.count() * raster.pixelWidth() * raster.pixelHeight())
                .orElse(extent.getWidth() * extent.getHeight());
        antennas.warnOfOtherFrequencies(frequencyMhz());
        transmitters.stream()
                .filter(one -> isOnAWall(one.position()))
                .forEach(one -> keys.notes()
                        .tally(
                                one.place(),
                                "the transmitter lies on a wall, and counts as just east, north or"
                                        + " under it; move it to the side that is meant"));
        scattersInPhase = propagation.scattersInPhase();
        double leastDbm = propagation.leastPowerDbm();
        leastGains = transmitters.stream()
                .mapToDouble(one -> Decibels.toRatio(leastDbm - one.powerDbm()))
                .toArray();
        paths = propagation.paths(
                scene, transmitters.stream().map(AccessPoint::position).toList(), frequencyMhz());
    }

    private boolean isOnAWall(Vec point) {
        return scene.walls().stream()
                .anyMatch(wall ->
                        Math.abs(wall.heightOf(point)) < ON_A_WALL_M && wall.contains(point.x(), point.y(), point.z()));
    }

    /** What the upright walls enclose, since a ground may reach far beyond them. */
    private Rectangle2D enclosedBy(List<Panel> panels) {
        Stream<Vec> sources = transmitters.stream().map(AccessPoint::position);
        Rectangle2D extent = extentOf(Stream.concat(
                sources,
                panels.stream()
                        .filter(panel -> Math.abs(panel.area().unit().z()) < 0.5)
                        .flatMap(panel -> panel.corners().stream())));
        double marginM = panels.isEmpty() || extent.isEmpty() ? OPEN_MARGIN_M : 0;
        return new Rectangle2D.Double(
                extent.getX() - marginM,
                extent.getY() - marginM,
                extent.getWidth() + 2 * marginM,
                extent.getHeight() + 2 * marginM);
    }

    static Rectangle2D extentOf(Stream<Vec> points) {
        return points.<Rectangle2D>map(point -> new Rectangle2D.Double(point.x(), point.y(), 0, 0))
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }

    public List<AccessPoint> transmitters() {
        return transmitters;
    }

    public double frequencyMhz() {
        return transmitters.get(0).frequencyMhz();
    }

    /** Whether its rays are traced, and not those of an empirical model. */
    public boolean isTraced() {
        return traced;
    }

    public long receivers() {
        return receivers.count();
    }

    public Receiver receiver(long index) {
        return receivers.byNumber().apply(Objects.checkIndex(index, receivers()));
    }

    public Optional<Raster> raster() {
        return receivers.raster();
    }

    /**
     * Visits each ray to a point, with its transmitter's number. The power threshold is judged between isotropic
     * antennas.
     */
    public void trace(Vec point, ObjIntConsumer<Ray> visitor) {
        paths.to(point, (ray, number) -> {
            if (ray.transfer().meanGain() > leastGains[number]) {
                visitor.accept(ray, number);
            }
        });
    }

    /** The rays from each transmitter. */
    public List<List<Ray>> raysTo(Vec point) {
        List<List<Ray>> rays = Stream.<List<Ray>>generate(ArrayList::new)
                .limit(transmitters.size())
                .toList();
        trace(point, (ray, number) -> rays.get(number).add(ray));
        return rays;
    }

    /** The area that is mapped, or for routes that within the upright walls. */
    public double floorAreaM2() {
        return floorAreaM2;
    }

    /** Whether no floor lies between a point and a height. */
    public boolean isOnFloorAt(Vec point, double heightM) {
        return wallsCrossed(Paths.nudged(point), new Vec(point.x(), point.y(), heightM))
                .noneMatch(wall -> wall.corner(0).minus(wall.corner(2)).length() > LEAST_FLOOR_M);
    }

    /** The walls that the straight line from a transmitter to a point crosses. */
    public Stream<Wall> wallsBetween(int transmitter, Vec point) {
        return wallsCrossed(Paths.nudged(transmitters.get(transmitter).position()), Paths.nudged(point));
    }

    private Stream<Wall> wallsCrossed(Vec from, Vec to) {
        Crossings crossings = new Crossings(scene);
        crossings.find(from, Anchor.AIR, to, Anchor.AIR, Integer.MAX_VALUE, false);
        return IntStream.range(0, crossings.count()).mapToObj(crossings::wall);
    }

    /** The numbers of the transmitters on a point's floor, or of all if it has none. */
    public IntStream cellsAt(Vec point) {
        int[] own = IntStream.range(0, transmitters.size())
                .filter(n -> isOnFloorAt(transmitters.get(n).position(), point.z()))
                .toArray();
        return own.length > 0 ? IntStream.of(own) : IntStream.range(0, transmitters.size());
    }

    /** An empty sum for the link from each transmitter to a receiver. */
    public List<RaySum> sumsFor(Receiver receiver) {
        return transmitters.stream()
                .map(one -> new RaySum(one.antenna(), receiver.antenna(), scattersInPhase))
                .toList();
    }

    /** A share of a transmitter's power, as a level at a receiver. */
    public double levelDbm(int transmitter, Receiver receiver, double gain) {
        return transmitters.get(transmitter).powerDbm() + receiver.gainDb() + Decibels.of(gain);
    }

    /** The floor plan at a height, with the transmitters that no floor hides from there. */
    public Layout drawnOn(Layout layout, double heightM) {
        List<Position> masts = transmitters.stream()
                .map(AccessPoint::position)
                .filter(point -> isOnFloorAt(point, heightM))
                .map(point -> new Position(point.x(), point.y()))
                .distinct()
                .toList();
        return layout.withMasts(masts)
                .withOpenings(plan.openingsAt(heightM))
                .withWalls(scene.walls().stream()
                        .flatMap(wall -> cut(wall, heightM).stream())
                        .toList());
    }

    private static Optional<Segment> cut(Wall wall, double heightM) {
        List<Position> ends = new ArrayList<>();
        for (int side = 0; side < wall.corners(); side++) {
            Vec from = wall.corner(side);
            Vec to = wall.corner(side + 1);
            if ((from.z() < heightM) != (to.z() < heightM)) {
                Vec end = from.plus((heightM - from.z()) / (to.z() - from.z()), to.minus(from));
                ends.add(new Position(end.x(), end.y()));
            }
        }
        return ends.size() == 2 ? Optional.of(new Segment(ends.get(0), ends.get(1))) : Optional.empty();
    }
}
