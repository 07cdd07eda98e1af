package org.campo.scenario.internal.predictions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.math.Powers;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.raster.GeoRaster;
import org.campo.geo.internal.raster.RasterValues;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;
import org.campo.outdoor.internal.cells.CellSignal;
import org.campo.scenario.internal.keys.CarrierKeys;
import org.campo.scenario.internal.keys.CellularService;
import org.campo.scenario.internal.keys.ReceptionKeys;
import org.campo.site.InputException;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Site;

/**
 * Predictions as a raster for each cell. The site spans them all at the finest pixel size, and each gives its nearest
 * value.
 */
public final class RasterSite implements Site {
    private static final Range LOSS_DB = Range.from(0, 400);
    private static final Pattern OTHER_UNITS = Pattern.compile("(?i)dB[ (]?[WuµμV].*|[mµu]?(W|V/m)");

    public static final KeyGroup KEYS = new KeyGroup("rasters");
    private static final KeyGroup CELL_KEYS = new KeyGroup();
    private static final Key<Values> VALUES = KEYS.choice(
                    "values", Values.class, "What the rasters hold: received powers in dBm, or path losses in dB.")
            .orAssume(Values.POWER);
    private static final Key<List<Section>> RASTERS = KEYS.section("rasters", () -> CELL_KEYS, "One for each cell.")
            .list()
            .required();
    private static final Key<String> FILE =
            CELL_KEYS.file("file", "The cell's [raster](files.md#rasters).").required();
    private static final Key<String> CELL =
            CELL_KEYS.text("cell", "The cell's name.").byDefault("the file's name");
    private static final Key<String> SITE =
            CELL_KEYS.text("site", "Cells with the same site fade as one.").byDefault("one of its own");
    static final Key<Double> PILOT_FRACTION = CELL_KEYS
            .number("pilot_fraction", Range.above(0, 1), "For `ecio`: the pilot's share of the total power.")
            .orElse(Cell.DEFAULT_PILOT_FRACTION);
    private static final Key<Double> LOAD = CELL_KEYS
            .number("load", Range.SHARE, "For `sinr`: the share of the time that the cell sends.")
            .orElse(Cell.DEFAULT_LOAD);
    private static final Key<Double> CARRIER_MHZ = CELL_KEYS
            .number("carrier_mhz", CarrierKeys.FREQUENCY_MHZ.range(), "With a `technology`: the cell's carrier.")
            .byDefault("`carrier.frequency_mhz`");
    private static final Key<Double> EIRP_DBM =
            CELL_KEYS.number("eirp_dbm", Range.from(-50, 100), "The cell's total. Only path losses need it.");

    private final List<Layer> layers = new ArrayList<>();
    private final Metric metric;
    private final Optional<CellularService> service;
    private final double noiseDbm;
    private final Shadowing shadowing;
    private final Raster raster;
    private Optional<Crs> crs = Optional.empty();

    /** The power is {@code offsetDb} and {@code sign} times the raster's value. */
    private record Layer(Cell cell, RasterValues values, double offsetDb, double sign, Optional<CellSignal> signal) {}

    private enum Values {
        POWER,
        PATH_LOSS
    }

    public RasterSite(Section keys, Path scenario, ReceptionKeys reception) {
        metric = reception.metric();
        service = reception.service();
        noiseDbm = service.isPresent() ? Double.NaN : reception.noiseDbm();
        shadowing = new Shadowing(reception.sigmaDb(), reception.correlation());
        Values values = keys.get(VALUES);
        Set<String> names = new HashSet<>();
        for (Section one : keys.find(RASTERS).orElse(List.of())) {
            Layer layer = layerOf(one, values, scenario);
            if (!names.add(layer.cell.name())) {
                throw one.error(
                        FILE,
                        "gives the cell " + Words.quoted(layer.cell.name()) + " a second time; name it with cell");
            }
            layers.add(layer);
        }
        if (layers.isEmpty()) {
            throw keys.missing(RASTERS, "a list such as [{file: a.tif}, {file: b.tif}]");
        }
        service.ifPresent(CellularService::check);
        raster = span(keys);
    }

    private Layer layerOf(Section keys, Values kind, Path scenario) {
        Path file = keys.file(FILE, scenario);
        GeoRaster source = GeoRaster.open(file, keys.notes());
        source.unit().filter(OTHER_UNITS.asMatchPredicate()).ifPresent(unit -> {
            throw new InputException(file.toString(), "holds values in " + Words.quoted(unit) + "; expected dBm or dB");
        });
        source.usableCrs(keys.notes()).ifPresent(own -> adopt(own, source, keys));
        RasterValues values = RasterValues.of(source);
        String name = keys.find(CELL)
                .orElseGet(() -> keys.assume(CELL, keys.get(FILE).replaceAll("^.*[/\\\\]|\\.[^.]*$", "")));
        double pilotFraction = metric == Metric.ECIO ? weight(keys, PILOT_FRACTION) : 1;
        Cell cell = new Cell(
                name,
                keys.find(SITE).orElse(" " + name),
                pilotFraction,
                metric == Metric.SINR ? weight(keys, LOAD) : 1);
        DoubleSummaryStatistics found = values.stream().summaryStatistics();
        Range allowed = kind == Values.POWER ? Range.from(Range.POWER_DBM.least(), 20) : LOSS_DB;
        if (found.getCount() > 0 && !(allowed.contains(found.getMin()) && allowed.contains(found.getMax()))) {
            throw new InputException(
                    file.toString(),
                    String.format(
                            Locale.ROOT,
                            "has values from %.6g to %.6g; expected %s for %s. Check predictions.values and the"
                                    + " file's nodata",
                            found.getMin(),
                            found.getMax(),
                            allowed.inWords(),
                            Words.of(kind)));
        }
        if (service.isEmpty() && keys.has(CARRIER_MHZ)) {
            throw keys.error(CARRIER_MHZ, "needs technology: lte or nr");
        }
        Optional<CellSignal> signal =
                service.map(own -> own.admit(own.carrier().signalAt(keys.find(CARRIER_MHZ)), cell.load()));
        double entryDb =
                signal.map(own -> service.orElseThrow().entryLossDb(own)).orElse(0.0);
        double shareDb = signal.map(own -> -own.channel().subcarriersDb()).orElse(Decibels.of(pilotFraction));
        return kind == Values.POWER
                ? new Layer(cell, values, 0 - entryDb, 1, signal)
                : new Layer(cell, values, keys.get(EIRP_DBM) + shareDb - entryDb, -1, signal);
    }

    private void adopt(Crs own, GeoRaster source, Section keys) {
        if (crs.isEmpty()) {
            crs = Optional.of(own);
            if (own.epsg().isEmpty()) {
                keys.notes()
                        .warn(
                                source.file().toString(),
                                "is in a system with no EPSG code, which the results will not name");
            }
        } else if (!agree(own, crs.get(), source.raster())) {
            throw keys.error(
                    FILE,
                    "is in " + own.code() + ", and an earlier raster in "
                            + crs.get().code() + "; expected one system");
        }
    }

    /** Whether the corners of a raster lie within half a pixel in both. Files describe one system in many ways. */
    private static boolean agree(Crs one, Crs other, Raster raster) {
        try {
            return one.code().equals(other.code())
                    || Stream.of(raster.centreOf(0, 0), raster.centreOf(raster.columns(), raster.rows()))
                            .allMatch(corner -> {
                                Position moved = one.to(other).apply(corner);
                                return Math.hypot(moved.x() - corner.x(), moved.y() - corner.y())
                                        < raster.pixelHeight() / 2;
                            });
        } catch (IllegalArgumentException beyond) {
            return false;
        }
    }

    private static double weight(Section keys, Key<Double> key) {
        keys.notes().filled(key.name(), key.usual().orElseThrow(), keys.has(key) ? 0 : 1, 1);
        return keys.get(key);
    }

    private Raster span(Section keys) {
        List<Raster> all = layers.stream().map(layer -> layer.values.raster()).toList();
        Raster finest = Collections.min(all, Comparator.comparingDouble(one -> one.pixelWidth() * one.pixelHeight()));
        double left = beyond(all, one -> (finest.west() - one.west()) / finest.pixelWidth());
        double above = beyond(all, one -> (one.north() - finest.north()) / finest.pixelHeight());
        double columns = left + beyond(all, one -> (one.east() - finest.west()) / finest.pixelWidth());
        double rows = above + beyond(all, one -> (finest.north() - one.south()) / finest.pixelHeight());
        if (columns * rows > 1e10 || Math.max(columns, rows) > 1e7) {
            throw keys.error(
                    RASTERS,
                    String.format(
                            Locale.ROOT,
                            "together span %,.0f by %,.0f pixels; are they all in one coordinate system?",
                            columns,
                            rows));
        }
        return new Raster(
                finest.west() - left * finest.pixelWidth(),
                finest.north() + above * finest.pixelHeight(),
                finest.pixelWidth(),
                finest.pixelHeight(),
                (int) columns,
                (int) rows);
    }

    private static double beyond(List<Raster> all, ToDoubleFunction<Raster> pixels) {
        return Math.ceil(all.stream().mapToDouble(pixels).max().orElseThrow() - 1e-3);
    }

    /** The system that the files name. */
    public Optional<Crs> crs() {
        return crs;
    }

    /** Whether the files name this system, or none. */
    public boolean mayBeIn(Crs other) {
        return crs.map(own -> agree(own, other, raster)).orElse(true);
    }

    @Override
    public long size() {
        return (long) raster.columns() * raster.rows();
    }

    @Override
    public Position position(long index) {
        return raster.centreOf(
                (int) (Objects.checkIndex(index, size()) % raster.columns()), (int) (index / raster.columns()));
    }

    @Override
    public Pixel pixel(long index) {
        Position point = position(index);
        double[] powersDbm = layers.stream()
                .mapToDouble(layer -> layer.offsetDb + layer.sign * layer.values.at(point))
                .toArray();
        int[] heard = IntStream.range(0, powersDbm.length)
                .filter(n -> !Double.isNaN(powersDbm[n]))
                .toArray();
        List<Cell> cells =
                Arrays.stream(heard).mapToObj(n -> layers.get(n).cell).toList();
        if (service.isEmpty()) {
            return CellPixel.ofDbm(new Cells(metric, cells), Powers.select(powersDbm, heard), noiseDbm, shadowing);
        }
        List<CellSignal> signals = Arrays.stream(heard)
                .mapToObj(n -> layers.get(n).signal.orElseThrow())
                .toList();
        CellularService judge = service.get();
        return CellPixel.ofDbm(
                judge.cellsOf(cells, signals, n -> judge.noiseDbm(signals.get(n))),
                Powers.select(powersDbm, heard),
                judge.noiseDbm(
                        layers.get(heard.length == 0 ? 0 : heard[0]).signal.orElseThrow()),
                shadowing);
    }

    @Override
    public Layout layout() {
        return Layout.of(raster);
    }
}
