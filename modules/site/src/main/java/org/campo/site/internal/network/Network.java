package org.campo.site.internal.network;

import java.util.List;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.radio.internal.Sightline;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.internal.land.LandCover;

/** Cells over an area, and the mean power of each at any pixel. Pixels run from north to south and west to east. */
public final class Network {
    private final List<Transmitter> transmitters;
    private final MapFrame frame;
    private final Cells cells;
    private final Propagation way;
    private final List<Mast> masts;
    private final Footprint footprint;
    private final Layout layout;

    Network(
            List<Transmitter> transmitters,
            Metric metric,
            MapFrame frame,
            Propagation way,
            Footprint footprint,
            Layout layout) {
        this.transmitters = transmitters;
        this.frame = frame;
        this.way = way;
        this.footprint = footprint;
        this.layout = layout;
        cells = new Cells(metric, transmitters.stream().map(Transmitter::cell).toList());
        masts = Mast.group(transmitters, frame, way);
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

    public LandCover.Kind coverAt(Position point) {
        return way.coverAt(point);
    }

    /** Whether some ground has a σ of its own. */
    public boolean hasSigmas() {
        return way.cover().filter(LandCover::hasSigmas).isPresent();
    }

    /** Along the ground. */
    public double distanceM(int cell, Position point) {
        Transmitter from = transmitters.get(cell);
        return frame.groundAt(from.position(), from.place()).metresBetween(from.position(), point);
    }

    /** Each cell's mean received power; for Ec/I0, its pilot's. */
    public double[] powersDbm(Position point) {
        return powersDbm(point, coverAt(point));
    }

    double[] powersDbm(Position point, LandCover.Kind cover) {
        double[] powersDbm = new double[cells.size()];
        double receiverM = way.groundM(point) + way.receiverM();
        Sightline line = new Sightline();
        for (Mast mast : masts) {
            mast.predict(point, receiverM, cover.lossDb(), line, powersDbm);
        }
        return powersDbm;
    }
}
