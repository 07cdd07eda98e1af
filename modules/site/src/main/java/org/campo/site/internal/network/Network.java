package org.campo.site.internal.network;

import java.util.List;
import java.util.Objects;
import org.campo.coverage.Cells;
import org.campo.radio.internal.Sightline;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;

/** Cells over an area, and the mean power of each at any pixel. Pixels run from north to south and west to east. */
public final class Network {
    private final Cells cells;
    private final List<Mast> masts;
    private final Raster raster;
    private final Layout layout;

    Network(Cells cells, List<Mast> masts, Raster raster, Layout layout) {
        this.cells = cells;
        this.masts = masts;
        this.raster = raster;
        this.layout = layout;
    }

    public Cells cells() {
        return cells;
    }

    public Layout layout() {
        return layout;
    }

    public long size() {
        return (long) raster.columns() * raster.rows();
    }

    public Position position(long index) {
        Objects.checkIndex(index, size());
        return raster.centreOf((int) (index % raster.columns()), (int) (index / raster.columns()));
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
