package org.campo.indoor.internal.drawing;

import java.util.Arrays;
import java.util.Optional;
import org.campo.indoor.internal.dxf.Drawing;

/** The units that plans are drawn in. */
public enum DrawingUnit {
    MM(4, 0.001),
    CM(5, 0.01),
    M(6, 1),
    IN(1, 0.0254),
    FT(2, 0.3048);

    private final int code;
    private final double metres;

    DrawingUnit(int code, double metres) {
        this.code = code;
        this.metres = metres;
    }

    /** The unit that a drawing's header states, if it is one of these. */
    public static Optional<DrawingUnit> statedBy(Drawing drawing) {
        return Arrays.stream(values())
                .filter(unit -> unit.code == drawing.unitCode())
                .findFirst();
    }

    public double metres() {
        return metres;
    }
}
