package org.campo.raytracer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Anchor;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Edges;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.internal.scene.Tile;
import org.campo.raytracer.internal.scene.Wall;

/** The image method in three dimensions. What a transmitter sees is found once, and serves every receiver. */
public final class RayTracer implements Paths {
    /** Over all transmitters. An image takes about 200 bytes. */
    private static final double MOST_IMAGES = 3e6;
    /** For one receiver, from all transmitters: some seconds of work. */
    private static final double MOST_CANDIDATES = 3e6;

    private static final int DESCENTS = 200;
    private static final int SAMPLES = 16;

    private final Scene scene;
    private final Limits limits;
    private final Roughness roughness;
    private final Slabs slabs;
    private final List<Edge> edges;
    private final List<Tile> tiles;
    private final List<LinkEnd> transmitters;

    /** Throws {@link TooManyPaths}, before the bulk of the work, if the limits are too high for the scene. */
    public RayTracer(Scene scene, List<Vec> transmitters, double frequencyMhz, Limits limits, Roughness roughness) {
        this.scene = scene;
        this.limits = limits;
        this.roughness = roughness;
        slabs = new Slabs(frequencyMhz, roughness);
        List<Vec> sources = transmitters.stream().map(Paths::nudged).toList();
        int depth = limits.reflectionsBeside(0);
        Mirrors mirrors = new Mirrors(scene, limits);
        double images = sources.stream()
                .mapToDouble(source -> mirrors.estimateImages(source, depth, DESCENTS / sources.size() + 1))
                .sum();
        refuseOver(MOST_IMAGES, images, "images", TooManyPaths.Cause.REFLECTIONS);

        List<ImageTree> trees = sources.stream()
                .map(source -> new ImageTree(scene, limits, source, depth))
                .toList();
        boolean bounces = limits.reflectionsBeside(1) >= 0;
        boolean scatters = bounces && roughness.scatters();
        edges = bounces && limits.diffractions() > 0 ? Edges.of(scene) : List.of();
        refuseTooManyCandidates(trees, scatters ? Tile.countIn(scene, roughness.tileM()) : 0);
        tiles = scatters ? Tile.of(scene, roughness.tileM()) : List.of();
        this.transmitters = trees.stream()
                .map(tree -> LinkEnd.of(tree, scene, limits, edges, tiles))
                .toList();
    }

    private static void refuseOver(double most, double count, String what, TooManyPaths.Cause cause) {
        if (count > most) {
            throw new TooManyPaths(cause, count, what, most);
        }
    }

    /** Estimates the candidates from how many images light a few walls' middles. */
    private void refuseTooManyCandidates(List<ImageTree> trees, double tileCount) {
        int depth = Math.max(limits.reflectionsBeside(1), 0);
        double[] lighting = new double[depth + 1];
        for (int sample = 0; sample < SAMPLES && !scene.walls().isEmpty(); sample++) {
            Wall wall = scene.walls().get(sample * scene.walls().size() / SAMPLES);
            trees.get(sample % trees.size())
                    .lighting(
                            wall.corner(0).plus(wall.corner(2)).times(0.5),
                            depth,
                            image -> lighting[image.depth] += 1.0 / SAMPLES);
        }
        double pairs = limits.diffractions() < 2
                ? 0
                : edges.stream()
                        .mapToLong(one -> edges.stream()
                                .filter(other -> Diffractions.areParallel(one, other))
                                .count())
                        .sum();
        double diffracted = edges.size() * combinations(lighting, limits.reflectionsBeside(1))
                + pairs * combinations(lighting, limits.reflectionsBeside(2));
        refuseOver(
                MOST_CANDIDATES,
                trees.size() * diffracted,
                "diffracted paths to each receiver",
                TooManyPaths.Cause.DIFFRACTIONS);
        refuseOver(
                MOST_CANDIDATES,
                trees.size() * tileCount * (2 * Arrays.stream(lighting).sum() - 1),
                "scattered paths to each receiver",
                TooManyPaths.Cause.SCATTERING);
    }

    private static double combinations(double[] byDepth, int reflections) {
        return IntStream.rangeClosed(0, reflections)
                .mapToDouble(before -> byDepth[before]
                        * Arrays.stream(byDepth, 0, reflections - before + 1).sum())
                .sum();
    }

    @Override
    public void to(Vec receiver, ObjIntConsumer<Ray> visitor) {
        Vec target = Paths.nudged(receiver);
        pathsTo(
                target,
                (hops, number) -> visitor.accept(
                        Wave.follow(transmitters.get(number).tree().source(), hops, target, slabs, roughness), number));
    }

    /** The search alone, with no fields: the number of paths to a point. */
    public int countTo(Vec receiver) {
        int[] count = {0};
        pathsTo(Paths.nudged(receiver), (hops, number) -> count[0]++);
        return count[0];
    }

    private void pathsTo(Vec target, ObjIntConsumer<List<Hop>> visitor) {
        Legs legs = new Legs(scene);
        LinkEnd back = edges.isEmpty() && tiles.isEmpty()
                ? null
                : LinkEnd.of(
                        new ImageTree(scene, limits, target, limits.reflectionsBeside(1)), scene, limits, edges, tiles);
        for (int n = 0; n < transmitters.size(); n++) {
            int number = n;
            LinkEnd source = transmitters.get(n);
            Consumer<List<Hop>> found = hops -> visitor.accept(hops, number);
            legs.all(
                    source.tree(),
                    target,
                    Anchor.AIR,
                    limits.reflectionsBeside(0),
                    limits::transmissionsBeside,
                    leg -> found.accept(leg.hops()));
            if (back != null) {
                new Diffractions(edges, limits, legs, source, back, found).findAll();
                tiles.forEach(tile -> scatter(
                        tile, source.legs().get(tile.number()), back.legs().get(tile.number()), found));
            }
        }
    }

    /** Scattering is a path's first bounce or its last. Through a wall it counts as a transmission too. */
    private void scatter(Tile tile, List<Leg> ins, List<Leg> outs, Consumer<List<Hop>> found) {
        Wall wall = tile.wall();
        List<Hop> scattering = List.of(new Hop.Scattering(tile));
        for (Leg in : ins) {
            double height = wall.heightOf(in.image());
            for (int i = 0;
                    i < outs.size() && (in.reflections() == 0 || outs.get(i).reflections() == 0);
                    i++) {
                Leg out = outs.get(i);
                boolean through = height * wall.heightOf(out.image()) < 0;
                int transmissions = in.transmissions() + out.transmissions();
                boolean possible = through
                        ? wall.material().traversable()
                                && roughness.transmitted() > 0
                                && transmissions < limits.transmissions()
                        : wall.faces(height) && roughness.reflected() > 0;
                if (possible && transmissions <= limits.transmissionsBeside(in.reflections() + out.reflections() + 1)) {
                    found.accept(in.joined(scattering, out));
                }
            }
        }
    }
}
