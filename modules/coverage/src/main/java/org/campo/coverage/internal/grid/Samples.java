package org.campo.coverage.internal.grid;

/** A batch of the grid's samples, which each stage adds to in turn. Its size does not depend on the grid's. */
final class Samples {
    static final int CAPACITY = 256;

    int count;

    /** y: each sample's ratios. From {@link Discretisation}. */
    final double[][] ratios;

    /** The volume of each sample's box. From {@link Discretisation}. */
    final double[] volumes = new double[CAPACITY];

    /** w: the powers that give those ratios. From {@link PowerSolver}. */
    final double[][] powersMw;

    /** |det(diag(y) a − I)|, or 0 if no powers give those ratios. From {@link PowerSolver}. */
    final double[] determinants = new double[CAPACITY];

    /** p_y. From {@link Density}. */
    final double[] densities = new double[CAPACITY];

    Samples(int cells) {
        ratios = new double[CAPACITY][cells];
        powersMw = new double[CAPACITY][cells];
    }

    long bytes() {
        return (2L * ratios[0].length + 3) * CAPACITY * Double.BYTES;
    }
}
