package org.campo.raytracer.internal;

import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Jones;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Wall;
import org.hipparchus.util.FastMath;

/**
 * Kouyoumjian and Pathak's uniform theory of diffraction, for faces that are slabs. Each of its four terms mends one
 * shadow or reflection boundary, so it is weighted by the field that vanishes there: 1 − T or R. Those are taken at an
 * angle halfway between the two rays', which is exact on the boundary and keeps the wedge reciprocal.
 */
final class Wedge {
    /** At grazing even a metal reflects as a dielectric does, but only within a far smaller angle than this. */
    private static final double LEAST_COSINE = 0.01;

    private static final double SERIES_UP_TO = 5;

    private final Edge edge;
    private final Slabs slabs;
    private final double cosSkew;
    private final double sinSkew;

    /** {@code cosSkew} is that of the angle between the ray and the edge's axis. */
    Wedge(Edge edge, Slabs slabs, double cosSkew) {
        this.edge = edge;
        this.slabs = slabs;
        this.cosSkew = cosSkew;
        sinSkew = Math.sqrt(1 - cosSkew * cosSkew);
    }

    /**
     * D, with φ̂ = axis × k on both rays.
     *
     * @param from the source's azimuth
     * @param to the observer's
     * @param reducedM s s′ / (s + s′)
     */
    Jones coefficient(double from, double to, double reducedM) {
        double distance = slabs.wavenumber() * reducedM * sinSkew * sinSkew;
        double passing = (from + to + Math.PI) / 2;
        Jones throughFirst = face(edge.first(), passing, true);
        Jones throughLast = edge.isThin() ? Jones.IDENTITY : face(edge.last(), passing - edge.opening(), true);
        double bouncing = (from - to + Math.PI) / 2;
        Jones sum = shadowed(throughFirst.then(throughLast))
                .times(term(Math.PI - (to - from), distance))
                .plus(shadowed(throughLast.then(throughFirst)).times(term(Math.PI + (to - from), distance)))
                .plus(reflection(true, bouncing).times(term(Math.PI - (to + from), distance)))
                .plus(reflection(false, bouncing).times(term(Math.PI + (to + from), distance)));
        double size = Math.PI / (2 * edge.opening() * Math.sqrt(2 * Math.PI * slabs.wavenumber()) * sinSkew);
        return sum.times(Complex.polar(-size, -Math.PI / 4));
    }

    private static Jones shadowed(Jones transmission) {
        return Jones.IDENTITY.plus(transmission.times(new Complex(-1, 0)));
    }

    private Jones reflection(boolean first, double grazing) {
        Wall wall = first ? edge.first() : edge.last();
        return wall.faces(wall.normal().dot(edge.outOf(first))) ? face(wall, grazing, false) : Jones.ZERO;
    }

    /** A face's coefficients in the edge's basis, for a ray whose azimuth is {@code grazing} past the face's. */
    private Jones face(Wall wall, double grazing, boolean through) {
        Complex turn = Complex.polar(1, grazing);
        Vec across = new Vec(cosSkew * turn.im(), -turn.re(), 0).unitOr(new Vec(1, 0, 0));
        Field factors = slabs.specular(wall.material(), Math.max(Math.abs(sinSkew * turn.im()), LEAST_COSINE), through);
        return Jones.IDENTITY
                .thenTurned(across.x(), across.y())
                .thenScaled(factors)
                .thenTurned(through ? across.x() : -across.x(), -across.y());
    }

    /** cot(ε / 2n) F(2 k L sin²(ε / 2)), with ε the angle from the nearest boundary. */
    private Complex term(double angle, double distance) {
        double off = Math.IEEEremainder(angle, 2 * edge.opening());
        double apart = off == 0 ? -1e-12 : off;
        double sine = FastMath.sin(apart / 2);
        return transition(2 * distance * sine * sine).times(1 / FastMath.tan(apart * Math.PI / (2 * edge.opening())));
    }

    /** F(x) = 2j √x exp(jx) ∫ exp(−jτ²) dτ from √x on: by its series, or by erfc's continued fraction. */
    static Complex transition(double x) {
        if (x > SERIES_UP_TO) {
            Complex tail = Complex.ONE;
            for (int depth = (int) (4 + 150 / x); depth > 0; depth--) {
                tail = Complex.ONE.plus(new Complex(0, -depth / (2 * x)).over(tail));
            }
            return Complex.ONE.over(tail);
        }
        Complex rest = Complex.polar(Math.sqrt(Math.PI) / 2, -Math.PI / 4);
        Complex power = new Complex(Math.sqrt(x), 0);
        for (int n = 0; power.power() > 1e-24; n++) {
            rest = rest.minus(power.times(1.0 / (2 * n + 1)));
            power = power.times(new Complex(0, -x / (n + 1)));
        }
        return rest.times(Complex.polar(2 * Math.sqrt(x), x + Math.PI / 2));
    }
}
