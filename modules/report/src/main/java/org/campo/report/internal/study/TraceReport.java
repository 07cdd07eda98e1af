package org.campo.report.internal.study;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.campo.coverage.internal.math.Decibels;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Formulas;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Ray;
import org.campo.raytracer.internal.RaySum;
import org.campo.report.internal.CsvFile;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.picture.Axis;
import org.campo.report.internal.picture.Chart;
import org.campo.report.internal.picture.PlanPicture;
import org.campo.report.internal.picture.Sheet;
import org.campo.site.Layout;
import org.campo.site.Position;

/** The rays of a building: tables of all of them, and pictures of those at one receiver. */
public final class TraceReport {
    private static final List<String> PATHS = List.of(
            "tx",
            "rx",
            "interactions",
            "length_m",
            "delay_ns",
            "power_dbm",
            "phase_deg",
            "sequence",
            "departure_theta_deg",
            "departure_phi_deg",
            "arrival_theta_deg",
            "arrival_phi_deg",
            "vertices");
    private static final List<String> RECEIVERS = List.of(
            "tx",
            "rx",
            "x",
            "y",
            "z",
            "coherent_dbm",
            "incoherent_dbm",
            "mean_delay_ns",
            "delay_spread_ns",
            "field_dbuv_m",
            "paths");
    private static final int RAYS_DRAWN = 8;
    private static final double PROFILE_DEPTH_DB = 60;
    /** An isotropic antenna takes 0 dBm from this field at 1 MHz: 10 log₁₀(4π Z₀ / λ²) + 90. */
    private static final double FIELD_DBUV_M = 77.216;

    private final String name;
    private final Building building;
    private final int mostPaths;
    private long written;

    private record Arrival(int transmitter, Ray ray, Complex amplitude) {}

    /** One receiver's rays, by transmitter and then from the strongest down. */
    private record Traced(long index, Receiver receiver, List<RaySum> sums, List<Arrival> arrivals) {}

    /** paths.csv takes the {@code mostPaths} strongest rays of each link. The sums always take all. */
    public TraceReport(String name, Building building, int mostPaths) {
        this.name = name;
        this.building = building;
        this.mostPaths = mostPaths;
    }

    private Traced trace(long index) {
        Receiver receiver = building.receiver(index);
        List<RaySum> sums = building.sumsFor(receiver);
        List<List<Arrival>> links = Stream.<List<Arrival>>generate(ArrayList::new)
                .limit(sums.size())
                .toList();
        building.trace(
                receiver.position(),
                (ray, number) -> links.get(number)
                        .add(new Arrival(number, ray, sums.get(number).add(ray))));
        return new Traced(
                index,
                receiver,
                sums,
                links.stream()
                        .flatMap(link -> strongestFirst(link.stream()).limit(mostPaths))
                        .toList());
    }

    private static Stream<Arrival> strongestFirst(Stream<Arrival> arrivals) {
        return arrivals.sorted(Comparator.comparingDouble(arrival -> -arrival.amplitude.power()));
    }

    /** Writes the two tables, tells {@code progress} how many receivers are done, and returns the number of paths. */
    public long writeTables(Outputs outputs, LongConsumer progress) {
        int batch = Runtime.getRuntime().availableProcessors();
        CsvFile.write(
                outputs.claim("receivers.csv"),
                RECEIVERS,
                links -> CsvFile.write(outputs.claim("paths.csv"), PATHS, paths -> {
                    for (long first = 0; first < building.receivers(); first += batch) {
                        List<Traced> traced = LongStream.range(first, Math.min(first + batch, building.receivers()))
                                .parallel()
                                .mapToObj(this::trace)
                                .toList();
                        for (Traced one : traced) {
                            one.arrivals.forEach(arrival -> paths.accept(pathRow(one, arrival)));
                            IntStream.range(0, one.sums.size()).forEach(number -> links.accept(linkRow(one, number)));
                            written += one.arrivals.size();
                            progress.accept(one.index + 1);
                        }
                    }
                }));
        return written;
    }

    private double powerDbm(Traced traced, Arrival arrival) {
        return building.levelDbm(arrival.transmitter, traced.receiver, arrival.amplitude.power());
    }

    private String nameOf(int transmitter) {
        return building.transmitters().get(transmitter).name();
    }

    private List<String> pathRow(Traced traced, Arrival arrival) {
        Ray ray = arrival.ray;
        return List.of(
                Formulas.guard(nameOf(arrival.transmitter)),
                Long.toString(traced.index + 1),
                Integer.toString(ray.sequence().length()),
                CsvFile.fixed(ray.lengthM(), 4),
                CsvFile.fixed(ray.delayNs(), 4),
                CsvFile.fixed(powerDbm(traced, arrival), 3),
                degrees(arrival.amplitude.phase()),
                ray.sequence(),
                degrees(ray.departure().theta()),
                degrees(ray.departure().phi()),
                degrees(ray.arrival().theta()),
                degrees(ray.arrival().phi()),
                ray.vertices().stream()
                        .map(vertex -> "(" + CsvFile.fixed(vertex.x(), 3) + " " + CsvFile.fixed(vertex.y(), 3) + " "
                                + CsvFile.fixed(vertex.z(), 3) + ")")
                        .collect(Collectors.joining(" ")));
    }

    private static String degrees(double radians) {
        return CsvFile.fixed(Math.toDegrees(radians), 2);
    }

    private List<String> linkRow(Traced traced, int number) {
        RaySum sum = traced.sums.get(number);
        Vec point = traced.receiver.position();
        double fieldDbuvM = building.transmitters().get(number).powerDbm()
                + Decibels.of(sum.fieldGain())
                + 2 * Decibels.of(building.frequencyMhz())
                + FIELD_DBUV_M;
        return List.of(
                Formulas.guard(nameOf(number)),
                Long.toString(traced.index + 1),
                Numbers.plain(point.x()),
                Numbers.plain(point.y()),
                Numbers.plain(point.z()),
                CsvFile.fixed(building.levelDbm(number, traced.receiver, sum.coherentGain()), 3),
                CsvFile.fixed(building.levelDbm(number, traced.receiver, sum.incoherentGain()), 3),
                CsvFile.fixed(sum.meanDelayNs(), 3),
                CsvFile.fixed(sum.delaySpreadNs(), 3),
                CsvFile.fixed(fieldDbuvM, 3),
                Integer.toString(sum.rays()));
    }

    /**
     * Draws a receiver's strongest rays and their power-delay profile, from one transmitter or else from its strongest.
     */
    public void writePictures(Outputs outputs, long index, OptionalInt transmitter) {
        Traced traced = trace(index);
        int chosen = transmitter.orElseGet(() -> IntStream.range(0, traced.sums.size())
                .boxed()
                .max(Comparator.comparingDouble(number -> building.levelDbm(
                        number, traced.receiver, traced.sums.get(number).incoherentGain())))
                .orElseThrow());
        List<Arrival> arrivals = traced.arrivals.stream()
                .filter(arrival -> arrival.transmitter == chosen && arrival.amplitude.power() > 0)
                .toList();
        Vec point = traced.receiver.position();
        String link = nameOf(chosen) + " to receiver " + (index + 1);

        RaySum sum = traced.sums.get(chosen);
        List<PlanPicture.Trace> rays = arrivals.stream()
                .limit(RAYS_DRAWN)
                .map(arrival -> fromAbove(arrival.ray, powerDbm(traced, arrival)))
                .toList();
        String caption = Words.printable(link) + ": the strongest " + rays.size() + " of "
                + Numbers.count(sum.rays(), "ray") + ", from above.";
        Layout plan = building.drawnOn(Layout.scattered(), point.z());
        outputs.picture("rays", PlanPicture.draw(name, caption, plan, new Position(point.x(), point.y()), rays));
        String spread = arrivals.isEmpty()
                ? ": no ray arrives."
                : String.format(Locale.ROOT, ": the delay spread is %.1f ns.", sum.delaySpreadNs());
        outputs.picture("delays", Sheet.of(name, link + spread, List.of(profileOf(traced, arrivals))));
    }

    private static PlanPicture.Trace fromAbove(Ray ray, double powerDbm) {
        String sequence = ray.sequence().isEmpty() ? "direct" : ray.sequence();
        String label = String.format(Locale.ROOT, "%.1f dBm, %.1f ns, %s", powerDbm, ray.delayNs(), sequence);
        Stream<Position> vertices = ray.vertices().stream().map(vertex -> new Position(vertex.x(), vertex.y()));
        return new PlanPicture.Trace(label.replace('-', '−'), vertices.toList());
    }

    private BufferedImage profileOf(Traced traced, List<Arrival> arrivals) {
        double floorDbm = arrivals.isEmpty() ? 0 : powerDbm(traced, arrivals.get(0)) - PROFILE_DEPTH_DB;
        Chart profile = new Chart("Power-delay profile", Axis.linear("Delay (ns)"), Axis.linear("Power (dBm)"));
        arrivals.stream()
                .filter(arrival -> powerDbm(traced, arrival) > floorDbm)
                .collect(Collectors.groupingBy(arrival -> kindOf(arrival.ray), TreeMap::new, Collectors.toList()))
                .descendingMap()
                .forEach((kind, own) -> {
                    DoubleStream delaysNs = own.stream().mapToDouble(arrival -> arrival.ray.delayNs());
                    DoubleStream powersDbm = own.stream().mapToDouble(arrival -> powerDbm(traced, arrival));
                    profile.stems(kind, delaysNs.toArray(), powersDbm.toArray());
                });
        return profile.draw();
    }

    private static String kindOf(Ray ray) {
        return ray.isScattered() ? "Scattered" : ray.sequence().contains("D") ? "Diffracted" : "Specular";
    }
}
