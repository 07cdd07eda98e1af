package org.campo.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.campo.coverage.Method;
import org.campo.coverage.Pixel;
import org.campo.coverage.internal.Solver;
import org.campo.site.Scenario;

/**
 * What LTE's criteria and carriers add to the cost of a map's pixel, which is predicted, solved and given its limit.
 * The network is the lattice city, or the scenario that the property {@code lte} names, with three of its carriers in
 * the property {@code carriers}.
 */
final class Carriers {
    private static final int PIXELS = 400;
    private static final long NANOS = Long.getLong("seconds", 30) * 1_000_000_000;
    private static final String SERVICE = "{rsrp_dbm: -105, downlink_mbps: 5, uplink_mbps: 1}";
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private final String name;
    private final Scenario scenario;
    private final Solver solver;
    private final long[] indices;
    private final Map<Method, Integer> methods = new EnumMap<>(Method.class);
    private double leastMicros = Double.POSITIVE_INFINITY;

    private Carriers(String name, Path file, String carriers, String coverage) {
        this.name = name;
        scenario = Scenario.read(file, Map.of("network.carrier_mhz", carriers, "coverage", coverage));
        solver = new Solver(scenario.settings());
        indices =
                new SplittableRandom(1).longs(PIXELS, 0, scenario.site().size()).toArray();
    }

    static List<String> run() throws IOException {
        try (Commands scratch = new Commands()) {
            String given = System.getProperty("lte");
            Path file = given == null ? writeCity(scratch.folder()) : Path.of(given);
            String all = System.getProperty("carriers", "806,1815,2655");
            String first = all.split(",", -1)[0];
            Carriers sinr = new Carriers("SINR alone", file, first, "{sinr_db: -0.46}");
            Carriers one = new Carriers("RSRP, downlink and uplink", file, first, SERVICE);
            Carriers three = new Carriers("three carriers", file, "[" + all + "]", SERVICE);
            for (long end = System.nanoTime() + NANOS; System.nanoTime() < end; ) {
                for (int round = 0; round < 5; round++) {
                    sinr.time();
                    one.time();
                }
                three.time();
            }
            return List.of(sinr.describe(), one.describe(), three.describe(), one.over(sinr), three.over(one));
        }
    }

    /** Every site has the lowest carrier, and seven in ten have each of the others. A site sends 43, 46 or 49 dBm. */
    private static Path writeCity(Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> sectors = Workload.citySectors(random);
        List<String> rows = new ArrayList<>(
                List.of("x,y,azimuth_deg,height_m,tilt_deg,gain_dbi,frequency_mhz,bandwidth_mhz,power_dbm"));
        for (int first = 0; first < sectors.size(); first += 3) {
            for (String carrier : List.of("806,10", "1815,15", "2655,20")) {
                String rest = ",30,4,17," + carrier + "," + (43 + 3 * random.nextInt(3));
                if (carrier.startsWith("806") || random.nextDouble() < 0.7) {
                    sectors.subList(first, first + 3).forEach(sector -> rows.add(sector + rest));
                }
            }
        }
        Files.write(folder.resolve("city.csv"), rows);
        return Files.writeString(folder.resolve("city.yaml"), """
                technology: lte
                network:
                  cells: city.csv
                  defaults: {load: 0.5}
                  area: {bounds: [0, 0, 14500, 13500], pixel_m: 10}
                """);
    }

    private void time() {
        methods.clear();
        long started = CLOCK.getCurrentThreadCpuTime();
        for (long index : indices) {
            Pixel pixel = scenario.site().pixel(index);
            methods.merge(solver.solve(pixel).method(), 1, Integer::sum);
            solver.limitOf(pixel);
        }
        leastMicros = Math.min(leastMicros, (CLOCK.getCurrentThreadCpuTime() - started) / 1e3 / PIXELS);
    }

    private String describe() {
        return String.format(Locale.ROOT, "%s: %.1f µs a pixel, by %s", name, leastMicros, methods);
    }

    private String over(Carriers other) {
        return Speedups.ratio(name + " / " + other.name, leastMicros / other.leastMicros);
    }
}
