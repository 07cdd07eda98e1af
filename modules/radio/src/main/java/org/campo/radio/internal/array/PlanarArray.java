package org.campo.radio.internal.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.hipparchus.util.FastMath;

/**
 * Equal elements on a grid in the y–z plane, with broadside along x. The elements do not couple. Every beam is scaled
 * to radiate what it is fed, so its gain is its directivity. Immutable.
 */
public final class PlanarArray {
    private static final int LEAST_RINGS = 240;

    private final Element element;
    private final ElementRow upwards;
    private final ElementRow across;
    /** The power that two elements radiate together, by their distance in rows and in columns. */
    private final double[][] shared;

    public PlanarArray(Element element, ElementRow upwards, ElementRow across) {
        this.element = element;
        this.upwards = upwards;
        this.across = across;
        shared = new double[upwards.count()][across.count()];
        int rings = 2
                * (int) Math.max(
                        LEAST_RINGS / 2.0,
                        3 * (upwards.count() * upwards.spacing() + across.count() * across.spacing()));
        double step = Math.PI / rings;
        for (int ring = 0; ring < rings; ring++) {
            addRing(
                    (ring + 0.5) * step,
                    rings,
                    (FastMath.cos(ring * step) - FastMath.cos((ring + 1) * step)) / (2.0 * rings));
        }
    }

    /** Every element is symmetric in y and in z, so half of each ring will do, and the sums are real. */
    private void addRing(double theta, int points, double share) {
        double[] byColumns = new double[across.count()];
        for (int point = 0; point < points; point++) {
            Vec direction = Vec.polar(theta, (point + 0.5) * Math.PI / points);
            Complex turn = Complex.polar(1, across.phase(direction.y()));
            Complex term = new Complex(share * element.towards(direction).power(), 0);
            for (int apart = 0; apart < byColumns.length; apart++, term = term.times(turn)) {
                byColumns[apart] += term.re();
            }
        }
        for (int rows = 0; rows < shared.length; rows++) {
            double cosine = FastMath.cos(rows * upwards.phase(FastMath.cos(theta)));
            for (int apart = 0; apart < byColumns.length; apart++) {
                shared[rows][apart] += cosine * byColumns[apart];
            }
        }
    }

    /** The direction at an azimuth from broadside towards y, and an elevation towards z. */
    public static Vec direction(double azimuthDeg, double elevationDeg) {
        return Vec.polar(Math.toRadians(90 - elevationDeg), Math.toRadians(azimuthDeg));
    }

    public Element element() {
        return element;
    }

    public ElementRow upwards() {
        return upwards;
    }

    public ElementRow across() {
        return across;
    }

    /**
     * A direction as the array sees it: half the phase between neighbours, along each axis.
     *
     * @param upwards along z
     * @param across along y
     */
    public record Phases(Complex upwards, Complex across) {}

    public Phases phasesOf(Vec direction) {
        return new Phases(
                Complex.polar(1, upwards.phase(direction.z()) / 2), Complex.polar(1, across.phase(direction.y()) / 2));
    }

    /** The array steered by phase alone. */
    public final class Beam implements Radiator {
        private final Phases aim;
        private final double scale;

        private Beam(Vec direction) {
            aim = phasesOf(direction);
            double[] rows = upwards.pairs(direction.z());
            double[] columns = across.pairs(direction.y());
            double power = 0;
            for (int i = 0; i < rows.length * columns.length; i++) {
                power += rows[i / columns.length]
                        * columns[i % columns.length]
                        * shared[i / columns.length][i % columns.length];
            }
            scale = 1 / Math.sqrt(power);
        }

        /**
         * What the element's field is multiplied by. It takes no trigonometry, so stored paths take any beam quickly.
         */
        public double factor(Phases ray) {
            return scale
                    * upwards.factor(cosineBetween(ray.upwards, aim.upwards))
                    * across.factor(cosineBetween(ray.across, aim.across));
        }

        @Override
        public Field towards(Vec direction) {
            return element.towards(direction).times(factor(phasesOf(direction)));
        }
    }

    private static double cosineBetween(Complex one, Complex other) {
        return one.re() * other.re() + one.im() * other.im();
    }

    public Beam steered(Vec direction) {
        return new Beam(direction);
    }

    /** The weights, row by row, of the beam nearest to the steered one that is 0 in each of {@code nulls}. */
    public Complex[] weights(Vec direction, List<Vec> nulls) {
        Complex[] weights = matchedTo(direction);
        Arrays.setAll(
                weights,
                n -> weights[n].times(upwards.amplitude(n / across.count()) * across.amplitude(n % across.count())));
        double before = Math.sqrt(responseOf(weights, direction).power());
        List<Complex[]> basis = new ArrayList<>();
        for (Vec unwanted : nulls) {
            Complex[] next = matchedTo(unwanted);
            basis.forEach(known -> remove(known, next));
            if (inner(next, next).re() > 1e-12) {
                basis.add(next);
                remove(next, weights);
            }
        }
        if (Math.sqrt(responseOf(weights, direction).power()) < 1e-3 * before) {
            throw new IllegalArgumentException(
                    "the nulls leave no beam: there are too many, or the array cannot tell one from the beam's"
                            + " direction");
        }
        return weights;
    }

    private Complex[] matchedTo(Vec direction) {
        return IntStream.range(0, upwards.count() * across.count())
                .mapToObj(n -> Complex.polar(
                        1,
                        -Math.floorDiv(n, across.count()) * upwards.phase(direction.z())
                                - n % across.count() * across.phase(direction.y())))
                .toArray(Complex[]::new);
    }

    private static Complex inner(Complex[] one, Complex[] other) {
        return IntStream.range(0, one.length)
                .mapToObj(n -> one[n].conjugate().times(other[n]))
                .reduce(Complex.ZERO, Complex::plus);
    }

    private static void remove(Complex[] part, Complex[] from) {
        Complex share = inner(part, from).over(inner(part, part));
        Arrays.setAll(from, n -> from[n].minus(part[n].times(share)));
    }

    private Complex responseOf(Complex[] weights, Vec direction) {
        Complex up = Complex.polar(1, upwards.phase(direction.z()));
        Complex along = Complex.polar(1, across.phase(direction.y()));
        Complex sum = Complex.ZERO;
        for (int row = upwards.count() - 1; row >= 0; row--) {
            Complex ofRow = Complex.ZERO;
            for (int column = across.count() - 1; column >= 0; column--) {
                ofRow = ofRow.times(along).plus(weights[row * across.count() + column]);
            }
            sum = sum.times(up).plus(ofRow);
        }
        return sum;
    }

    /** A beam with nulls towards interferers. */
    public Radiator steered(Vec direction, List<Vec> nulls) {
        if (nulls.isEmpty()) {
            return steered(direction);
        }
        Complex[] weights = weights(direction, nulls);
        int columns = across.count();
        double power = 0;
        for (int m = 0; m < weights.length; m++) {
            for (int n = 0; n < weights.length; n++) {
                power += cosineBetween(weights[m], weights[n])
                        * shared[Math.abs(m / columns - n / columns)][Math.abs(m % columns - n % columns)];
            }
        }
        double scale = 1 / Math.sqrt(power);
        return towards ->
                element.towards(towards).times(responseOf(weights, towards).times(scale));
    }

    /**
     * The array factor at a multiple of the design frequency, as a share of its peak. Delay lines keep the beam in
     * place over the band, and with phase shifters it squints.
     */
    public double responseAt(double frequencyRatio, Vec aim, Vec direction, boolean delayLines) {
        Vec offset = direction.times(frequencyRatio).plus(delayLines ? -frequencyRatio : -1, aim);
        return upwards.factor(FastMath.cos(upwards.phase(offset.z()) / 2))
                * across.factor(FastMath.cos(across.phase(offset.y()) / 2))
                / (upwards.factor(1) * across.factor(1));
    }

    /** Whether a second lobe as strong as the beam's array factor lies in real space. */
    public boolean hasGratingLobes(Vec aim) {
        return IntStream.range(0, 9).filter(i -> i != 4).anyMatch(i -> {
            int up = i / 3 - 1;
            int along = i % 3 - 1;
            double z = upwards.count() == 1 ? (up == 0 ? 0 : 2) : aim.z() + up / upwards.spacing();
            double y = across.count() == 1 ? (along == 0 ? 0 : 2) : aim.y() + along / across.spacing();
            return y * y + z * z <= 1 + 1e-9;
        });
    }
}
