package org.campo.outdoor.internal.network;

import java.util.List;
import java.util.Optional;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.geo.internal.land.LandCover;
import org.campo.outdoor.internal.cells.Transmitter;
import org.campo.outdoor.internal.far.CellField;
import org.campo.outdoor.internal.far.FarField;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.field.Vec;
import org.campo.radio.internal.sectors.Sector;
import org.campo.radio.internal.sectors.SectorField;
import org.campo.site.Layout;
import org.campo.site.Position;

/** Cells over an area, and the mean power of each at any pixel. Pixels run from north to south and west to east. */
public final class Network {
    /** With fewer cells, compiling the vector code takes longer than it saves. */
    private static final int LEAST_FOR_LANES = 12;

    /** With fewer sites, tiles save too little. */
    private static final int LEAST_FOR_TILES = 200;

    private final List<Transmitter> transmitters;
    private final MapFrame frame;
    private final Cells cells;
    private final List<Propagation> byCarrier;
    /** For the ground and the receivers, which all carriers share. */
    private final Propagation propagation;

    private final MastField masts;
    private final CellField field;
    private final ThreadLocal<CellField.Reader> readers;
    private final AreaPixels pixels;
    private final Layout layout;

    public Network(
            List<Transmitter> transmitters,
            Cells cells,
            MapFrame frame,
            List<Propagation> byCarrier,
            AreaPixels pixels,
            Layout layout) {
        this.transmitters = transmitters;
        this.frame = frame;
        this.byCarrier = byCarrier;
        propagation = byCarrier.get(0);
        this.pixels = pixels;
        this.layout = layout;
        this.cells = cells;
        masts = new MastField(
                byCarrier.stream()
                        .flatMap(one -> Mast.group(transmitters, frame, one).stream())
                        .toList(),
                cells.size(),
                propagation);
        List<Sector> sectors = sectors();
        field = propagation.terrain().isEmpty()
                        && sectors.size() == transmitters.size()
                        && sectors.size() >= LEAST_FOR_LANES
                        && sectors.stream().allMatch(Sector::fitsSectorField)
                ? new LaneField(new SectorField(sectors, true))
                : masts;
        readers = ThreadLocal.withInitial(field::reader);
    }

    /** The cells whose loss is a {@link LossCurve}, as they stand over level ground. */
    public List<Sector> sectors() {
        return transmitters.stream()
                .flatMap(one -> byCarrier.stream()
                        .filter(own -> one.isOn(own.model().frequencyMhz()))
                        .flatMap(own -> own.curveAt(one.heightM()).stream())
                        .map(curve -> sectorOf(one, curve)))
                .toList();
    }

    private Sector sectorOf(Transmitter cell, LossCurve curve) {
        LocalScale scale = frame.scaleAt(cell.position(), cell.place());
        return new Sector(
                cell.position().x(),
                cell.position().y(),
                new Vec(scale.eastPerX(), scale.northPerX(), 0),
                new Vec(scale.eastPerY(), scale.northPerY(), 0),
                cell.heightM() - propagation.model().receiverM(),
                cell.antenna(),
                curve,
                cell.eirpDbm());
    }

    /** Of the carriers, from the lowest up. */
    public List<Double> frequenciesMhz() {
        return byCarrier.stream().map(one -> one.model().frequencyMhz()).toList();
    }

    /** In the order of {@link #cells}. */
    public List<Transmitter> transmitters() {
        return transmitters;
    }

    public Cells cells() {
        return cells;
    }

    public Layout layout() {
        return layout;
    }

    public long size() {
        return pixels.size();
    }

    public Position position(long index) {
        return pixels.position(index);
    }

    public LandCover.Kind coverAt(Position point) {
        return propagation.coverAt(point);
    }

    /** Whether some ground has a σ of its own. */
    public boolean hasSigmas() {
        return propagation.cover().filter(LandCover::hasSigmas).isPresent();
    }

    /** Along the ground. */
    public double distanceM(int cell, Position point) {
        Transmitter from = transmitters.get(cell);
        return frame.scaleAt(from.position(), from.place()).metresBetween(from.position(), point);
    }

    /** Each cell's mean received power; for Ec/I0, its pilot's. */
    public double[] powersDbm(Position point) {
        return masts.powersDbm(point, coverAt(point).lossDb());
    }

    /** {@code usual} holds wherever the land cover has no σ of its own. */
    CellPixel pixelAt(Position point, double noiseDbm, Shadowing usual) {
        LandCover.Kind cover = coverAt(point);
        return CellPixel.ofMw(
                cells,
                readers.get().powersMw(point, cover.lossDb()),
                Decibels.toRatio(noiseDbm),
                shadowingIn(cover, usual));
    }

    static Shadowing shadowingIn(LandCover.Kind cover, Shadowing usual) {
        return Double.isNaN(cover.sigmaDb()) ? usual : new Shadowing(cover.sigmaDb(), usual.correlation());
    }

    /** Nothing for a small network, or where hills or the lack of any fading keep the far cells from being smooth. */
    Optional<FarField> farField(Shadowing usual) {
        if (cells.sites() < LEAST_FOR_TILES || propagation.terrain().isPresent() || usual.ownSigmaDb() < 1) {
            return Optional.empty();
        }
        List<Position> positions =
                transmitters.stream().map(Transmitter::position).toList();
        return Optional.of(new FarField(
                new FarField.Network(cells, positions, pixels.raster(), Decibels.NEPERS * usual.ownSigmaDb()), field));
    }
}
