package org.campo.coverage;

import java.util.Optional;

/**
 * What one place hears: N cells whose levels in dBm are jointly Gaussian. With w the powers in mW, link n has the
 * ratio y_n = w_n / (Σ_m a_nm w_m + c_n), and the pixel is served when the largest ratio exceeds the threshold.
 *
 * <p>Pixels are immutable.
 */
public sealed interface Pixel permits CellPixel, MatrixPixel {
    /** N, which may be 0. */
    int size();

    /** A cell's mean level, as a power. */
    double powerMw(int cell);

    /** The name that results give a cell. */
    String nameOf(int cell);

    /** The best link at the mean powers, or nothing if no cell is heard. Of equal links, the first wins. */
    Optional<Server> bestServer();

    /** This pixel with all but its {@code count} strongest cells dropped. The rest keep their order. */
    Pixel strongest(int count);

    /** The same pixel with its matrix, noise and covariance written out. */
    MatrixPixel toMatrix();
}
