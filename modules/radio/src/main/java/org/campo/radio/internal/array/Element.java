package org.campo.radio.internal.array;

import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Vec;
import org.hipparchus.util.FastMath;

/** What an array is made of. Each is polarised along z, and the patch faces along x. */
public enum Element {
    ISOTROPIC,
    /** Half a wavelength long. */
    DIPOLE,
    /** The cavity model's two slots, a third of a wavelength wide and apart. */
    PATCH;

    private static final double HALF_PATCH = Math.PI / 3;
    /** A real ground plane ends, and lets about −20 dB round it. */
    private static final double BACK_LOBE = 0.1;

    /** The field, of which only the shape matters. */
    public Field towards(Vec direction) {
        if (this == ISOTROPIC) {
            return Field.THETA;
        }
        if (this == DIPOLE) {
            double sine = Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
            return Field.THETA.times(sine < 1e-6 ? 0 : FastMath.cos(Math.PI / 2 * direction.z()) / sine);
        }
        double across = HALF_PATCH * direction.y();
        double size = (across == 0 ? 1 : FastMath.sin(across) / across)
                * FastMath.cos(HALF_PATCH * direction.z())
                * (direction.x() < 0 ? BACK_LOBE : 1);
        // The slots' magnetic current runs along y.
        Vec phi = direction.phiHat();
        return new Field(
                new Complex(size * phi.y(), 0),
                new Complex(-size * phi.cross(direction).y(), 0));
    }
}
