package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paths that go by one edge, or by two parallel ones, with reflections before and after. Unfolded about the
 * edges, such a path is a straight line, which fixes where it meets them.
 */
record Diffractions(
        List<Edge> edges, Limits limits, Legs legs, LinkEnd source, LinkEnd target, Consumer<List<Hop>> found) {
    /** A ray that passes nearer to a face than this angle runs along it. */
    private static final double GRAZING = 1e-6;

    static boolean areParallel(Edge one, Edge other) {
        return Math.abs(one.axis().dot(other.axis())) > 1 - 1e-12 && one.distanceTo(other.start()) > 10 * Scene.TOUCH_M;
    }

    void findAll() {
        for (int first = 0; first < edges.size(); first++) {
            between(first, first, 1);
            for (int last = 0; last < edges.size() && limits.diffractions() > 1; last++) {
                if (areParallel(edges.get(first), edges.get(last))) {
                    between(first, last, 2);
                }
            }
        }
    }

    private void between(int first, int last, int count) {
        Edge one = edges.get(first);
        Edge other = edges.get(last);
        double apartM = count == 1 ? 0 : one.distanceTo(other.start());
        for (Beam.LitSpan in : source.litSpans().get(first)) {
            double beforeM = one.distanceTo(in.image().point);
            double startM = one.alongOf(in.image().point);
            for (Beam.LitSpan out : target.litSpans().get(last)) {
                if (in.image().depth + out.image().depth > limits.reflectionsBeside(count)) {
                    break;
                }
                double afterM = other.distanceTo(out.image().point);
                double slope = (one.alongOf(out.image().point) - startM) / (beforeM + apartM + afterM);
                double firstM = startM + slope * beforeM;
                if (firstM >= in.fromM() && firstM < in.toM() && Math.min(beforeM, afterM) > Scene.TOUCH_M) {
                    double lastM = other.alongOf(one.at(firstM + slope * apartM));
                    if (lastM >= out.fromM() && lastM < out.toM()) {
                        check(in.image(), one, one.at(firstM), count == 1 ? null : other, other.at(lastM), out.image());
                    }
                }
            }
        }
    }

    private void check(Image in, Edge one, Vec first, @Nullable Edge second, Vec last, Image out) {
        Edge other = second == null ? one : second;
        double from = one.azimuthOf(in.point.minus(first));
        double to = other.azimuthOf(out.point.minus(last));
        if (from > one.opening() || to > other.opening()) {
            return;
        }
        int count = second == null ? 1 : 2;
        int most = limits.transmissionsBeside(in.depth + count + out.depth);
        List<Hop> middle = second == null
                ? List.of(new Hop.Diffraction(first, one, from, to, 1))
                : across(one, first, from, second, last, to, most);
        Leg before = middle.isEmpty() ? null : legs.from(in, first, one, most - (middle.size() - count));
        if (before != null) {
            Leg after = legs.from(out, last, other, most - (middle.size() - count) - before.transmissions());
            if (after != null) {
                found.accept(before.joined(middle, after));
            }
        }
    }

    /**
     * The hops from one edge to the next, or none if there is no path. Along a shared face the ray is its own
     * reflection, and counts half. A thin wall has two faces, which make it whole again.
     */
    private List<Hop> across(Edge one, Vec first, double from, Edge other, Vec last, double to, int most) {
        Vec onwards = last.minus(first).unit();
        Vec side = faceAlong(one, onwards);
        Vec otherSide = faceAlong(other, onwards.times(-1));
        if ((side == null) != (otherSide == null)) {
            return List.of();
        }
        Vec lift = side == null || otherSide == null
                ? Vec.UP.times(0)
                : (one.isThin() ? otherSide : side).times(2 * GRAZING);
        double leaving = one.azimuthOf(onwards.plus(lift));
        double coming = other.azimuthOf(lift.minus(onwards));
        List<Hop> hops = new ArrayList<>();
        hops.add(new Hop.Diffraction(first, one, from, leaving, 1));
        if (leaving > one.opening() || coming > other.opening() || !legs.pass(first, one, last, other, most, hops)) {
            return List.of();
        }
        hops.add(new Hop.Diffraction(
                last, other, coming, to, side == null || (one.isThin() && other.isThin()) ? 1 : 0.5));
        return hops;
    }

    /** The unit vector out of the face that a direction runs along, or null. */
    private static @Nullable Vec faceAlong(Edge edge, Vec direction) {
        double azimuth = edge.azimuthOf(direction);
        if (Math.abs(Math.IEEEremainder(azimuth, 2 * Math.PI)) < GRAZING) {
            return edge.outOf(true);
        }
        return Math.abs(azimuth - edge.opening()) < GRAZING ? edge.outOf(false) : null;
    }
}
