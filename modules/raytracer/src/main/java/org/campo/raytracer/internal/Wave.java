package org.campo.raytracer.internal;

import java.util.List;
import java.util.SplittableRandom;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Jones;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Tile;
import org.campo.raytracer.internal.scene.Wall;

/** Carries a wave along a path, interaction by interaction. */
final class Wave {
    private final Slabs slabs;
    private final Roughness roughness;
    private Jones transfer = Jones.IDENTITY;
    private Vec direction;
    /** The φ̂ of the basis that {@link #transfer} ends in. */
    private Vec across;

    private Wave(Slabs slabs, Roughness roughness, Vec departure) {
        this.slabs = slabs;
        this.roughness = roughness;
        direction = departure;
        across = departure.phiHat();
    }

    static Ray follow(Vec source, List<Hop> hops, Vec target, Slabs slabs, Roughness roughness) {
        Vec[] vertices = new Vec[hops.size() + 2];
        char[] letters = new char[hops.size()];
        // The lengths between the ends and the interactions that are not specular.
        double[] stretchesM = new double[3];
        int stretches = 0;
        vertices[0] = source;
        for (int i = 0; i <= hops.size(); i++) {
            vertices[i + 1] = i < hops.size() ? hops.get(i).point() : target;
            stretchesM[stretches] += vertices[i + 1].minus(vertices[i]).length();
            if (i < hops.size()) {
                letters[i] = hops.get(i).letter();
                stretches += hops.get(i) instanceof Hop.Specular ? 0 : 1;
            }
        }
        double lengthM = stretchesM[0] + stretchesM[1] + stretchesM[2];
        Vec departure = towardsNextBounce(hops, vertices, 0);
        Wave wave = new Wave(slabs, roughness, departure);
        double spread = stretches == 0
                ? 1 / Math.max(lengthM, 2 * Math.PI / slabs.wavenumber())
                : 1 / Math.sqrt(stretchesM[0] * lengthM);
        for (int i = 0, stretch = 0; i < hops.size(); i++) {
            if (hops.get(i) instanceof Hop.Specular specular) {
                wave.meet(
                        specular.wall(),
                        slabs.specular(specular.wall().material(), wave.cosineOn(specular.wall()), specular.through()),
                        specular.through());
            } else if (hops.get(i) instanceof Hop.Diffraction diffraction) {
                double beforeM = stretchesM[stretch++];
                wave.diffract(
                        diffraction,
                        towardsNextBounce(hops, vertices, i + 1),
                        beforeM * stretchesM[stretch] / (beforeM + stretchesM[stretch]));
                spread /= Math.sqrt(stretchesM[stretch]);
            } else if (hops.get(i) instanceof Hop.Scattering scattering) {
                spread = wave.scatter(
                        scattering.tile(), towardsNextBounce(hops, vertices, i + 1), stretchesM[0], stretchesM[1]);
            }
        }
        return new Ray(
                new String(letters),
                List.of(vertices),
                lengthM,
                departure,
                wave.direction.times(-1),
                wave.arrive().times(Complex.polar(spread / (2 * slabs.wavenumber()), -slabs.wavenumber() * lengthM)));
    }

    /** A transmission may lie too near a vertex to give a direction, so the line is taken past it. */
    private static Vec towardsNextBounce(List<Hop> hops, Vec[] vertices, int from) {
        int next = from;
        while (next < hops.size() && hops.get(next).letter() == 'T') {
            next++;
        }
        return vertices[next + 1].minus(vertices[from]).unitOr(new Vec(1, 0, 0));
    }

    private double cosineOn(Wall wall) {
        return Math.abs(direction.dot(wall.normal()));
    }

    private void turnTo(Vec other) {
        transfer = transfer.thenTurned(other.dot(across), other.dot(across.cross(direction)));
        across = other;
    }

    private void meet(Wall wall, Field factors, boolean through) {
        turnTo(direction.cross(wall.normal()).unitOr(across));
        transfer = transfer.thenScaled(factors);
        direction = through ? direction : direction.plus(-2 * direction.dot(wall.normal()), wall.normal());
    }

    private void diffract(Hop.Diffraction hop, Vec onwards, double reducedM) {
        Vec axis = hop.edge().axis();
        turnTo(axis.cross(direction).unit());
        transfer = transfer.then(
                        new Wedge(hop.edge(), slabs, direction.dot(axis)).coefficient(hop.from(), hop.to(), reducedM))
                .times(new Complex(hop.weight(), 0));
        direction = onwards;
        across = axis.cross(onwards).unit();
    }

    /** The specular wave is bent, with its polarisation, into the new direction. Returns the spreading of both legs. */
    private double scatter(Tile tile, Vec onwards, double beforeM, double afterM) {
        Wall wall = tile.wall();
        double cosIn = cosineOn(wall);
        boolean through = direction.dot(wall.normal()) * onwards.dot(wall.normal()) > 0;
        meet(wall, slabs.whole(wall.material(), cosIn, through), through);
        double share = roughness.pattern(cosIn, Math.abs(onwards.dot(wall.normal())), direction.dot(onwards));
        turnTo(direction.cross(onwards).unitOr(across));
        direction = onwards;
        long seed = (roughness.seed() * 1_000_003 + tile.number()) * 1_000_003 + Math.round((beforeM + afterM) * 1000);
        transfer = transfer.times(Complex.polar(
                through ? roughness.transmitted() : roughness.reflected(),
                2 * Math.PI * new SplittableRandom(seed).nextDouble()));
        // A tile is no point: from close by it fills half the sky at most, like a disc of its area.
        double radiusM2 = tile.areaM2() / Math.PI;
        return Math.sqrt(
                tile.areaM2() * cosIn * share / ((beforeM * beforeM + radiusM2) * (afterM * afterM + radiusM2)));
    }

    /** Looking back along the ray keeps θ̂ and reverses φ̂. */
    private Jones arrive() {
        turnTo(direction.times(-1).phiHat().times(-1));
        return transfer.thenScaled(new Field(Complex.ONE, new Complex(-1, 0)));
    }
}
