package org.campo.indoor.internal.technique;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Powers;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.RaySum;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Site;
import org.jspecify.annotations.Nullable;

/** A building's receivers as pixels. A transmitter's mean power is the incoherent sum of its rays. */
public final class BuildingSite implements Site {
    private static final KeyGroup OWN_KEYS = new KeyGroup();
    private static final Key<Double> LOAD = OWN_KEYS.number(
                    "load", Range.SHARE, "For `sinr`: the share of the time that each transmitter sends.")
            .orAssume(Cell.DEFAULT_LOAD);
    private static final Key<Double> PILOT_FRACTION = OWN_KEYS.number(
                    "pilot_fraction", Range.above(0, 1), "For `ecio`: the pilot's share of the total power.")
            .orAssume(Cell.DEFAULT_PILOT_FRACTION);
    public static final KeyGroup KEYS = new KeyGroup("building", Building.KEYS, OWN_KEYS, Equipment.KEYS);

    /**
     * What the model misses indoors: furniture, people and the fine detail of the walls. Walls themselves are in the
     * mean.
     */
    private static final double TRACED_SIGMA_DB = 4;
    /** An empirical model also misses the reflections. */
    private static final double EMPIRICAL_SIGMA_DB = 6;

    private final Building building;
    private final Metric metric;
    private final List<Cell> cells;
    private final double noiseDbm;
    private final Shadowing shadowing;
    private final Notes notes;
    private final Equipment equipment;
    private final @Nullable Scheme scheme;

    public BuildingSite(Building building, Section keys, Metric metric, double noiseDbm, Shadowing shadowing) {
        this.building = building;
        this.metric = metric;
        this.noiseDbm = noiseDbm;
        this.shadowing = shadowing;
        double pilotFraction = metric == Metric.ECIO ? keys.get(PILOT_FRACTION) : 1;
        double load = metric == Metric.SINR ? keys.get(LOAD) : Cell.DEFAULT_LOAD;
        cells = building.transmitters().stream()
                .map(one -> new Cell(one.name(), one.position().toString(), pilotFraction, load))
                .toList();
        notes = keys.notes();
        equipment = new Equipment(building, keys);
        if (keys.has(Equipment.TECHNIQUE) && metric != Metric.SINR) {
            throw keys.error(Equipment.TECHNIQUE, "is given with the metric ecio; expected sinr");
        }
        Technique technique = keys.get(Equipment.TECHNIQUE);
        scheme = technique == Technique.SISO
                ? null
                : equipment.schemeOf(technique, technique.usesArray() ? equipment.elements() : "");
    }

    /** The σ of a building whose scenario states none. */
    public static double usualSigmaDb(Building building) {
        return building.isTraced() ? TRACED_SIGMA_DB : EMPIRICAL_SIGMA_DB;
    }

    public Building building() {
        return building;
    }

    public Equipment equipment() {
        return equipment;
    }

    public double pilotFraction() {
        return cells.get(0).pilotFraction();
    }

    public double load() {
        return cells.get(0).load();
    }

    public double noiseDbm() {
        return noiseDbm;
    }

    /** The scenario's notes, with those on any equipment that has been read since. */
    public Notes notes() {
        return notes;
    }

    @Override
    public long size() {
        return building.receivers();
    }

    @Override
    public Position position(long index) {
        Vec point = building.receiver(index).position();
        return new Position(point.x(), point.y());
    }

    @Override
    public Pixel pixel(long index) {
        Receiver receiver = building.receiver(index);
        if (scheme != null) {
            return scheme.pixelAt(receiver, load(), noiseDbm, shadowing);
        }
        List<RaySum> sums = building.sumsFor(receiver);
        building.trace(receiver.position(), (ray, number) -> sums.get(number).add(ray));
        double[] powersDbm = IntStream.range(0, cells.size())
                .mapToDouble(n -> building.levelDbm(
                        n, receiver, sums.get(n).incoherentGain() * cells.get(n).pilotFraction()))
                .toArray();
        int[] heard = IntStream.range(0, cells.size())
                .filter(n -> powersDbm[n] > Range.POWER_DBM.least())
                .toArray();
        return CellPixel.ofDbm(
                new Cells(metric, Arrays.stream(heard).mapToObj(cells::get).toList()),
                Powers.select(powersDbm, heard),
                noiseDbm,
                shadowing);
    }

    @Override
    public Layout layout() {
        return building.drawnOn(
                building.raster().map(Layout::of).orElseGet(Layout::scattered),
                building.receiver(0).position().z());
    }
}
