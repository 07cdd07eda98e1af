package org.campo.radio.internal.field;

/** An antenna's far field, the same for sending and for receiving. */
@FunctionalInterface
public interface Radiator {
    /** The same gain everywhere, and vertically polarised. */
    Radiator ISOTROPIC = direction -> Field.THETA;

    /** The field towards a unit direction. Its power is the gain. */
    Field towards(Vec direction);

    /** This antenna turned about the fixed x, then y, then z axis, each by the right-hand rule. */
    default Radiator turned(double aboutXDeg, double aboutYDeg, double aboutZDeg) {
        return aboutXDeg == 0 && aboutYDeg == 0 && aboutZDeg == 0
                ? this
                : new Mount(aboutXDeg, aboutYDeg, aboutZDeg).carrying(this);
    }
}
