package org.campo.site.internal.network;

import java.util.List;
import org.campo.coverage.Cells;
import org.campo.radio.internal.Sightline;
import org.campo.site.Layout;
import org.campo.site.Position;

/** Cells over an area, and the mean power of each at any pixel. Pixels run from north to south and west to east. */
public final class Network {
    private final Cells cells;
    private final List<Mast> masts;
    private final Footprint footprint;
    private final Layout layout;

    Network(Cells cells, List<Mast> masts, Footprint footprint, Layout layout) {
        this.cells = cells;
        this.masts = masts;
        this.footprint = footprint;
        this.layout = layout;
    }

    public Cells cells() {
        return cells;
    }

    public Layout layout() {
        return layout;
    }

    public long size() {
        return footprint.size();
    }

    public Position position(long index) {
        return footprint.position(index);
    }

    /** Each cell's mean received power; for Ec/I0, its pilot's. */
    public double[] powersDbm(Position point) {
        double[] powersDbm = new double[cells.size()];
        Sightline line = new Sightline();
        for (Mast mast : masts) {
            mast.predict(point, line, powersDbm);
        }
        return powersDbm;
    }
}
