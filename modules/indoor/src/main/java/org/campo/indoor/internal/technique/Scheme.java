package org.campo.indoor.internal.technique;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.building.Receiver;
import org.campo.input.internal.Range;
import org.campo.raytracer.internal.Ray;

/** A technique on a building's own antennas. Any number of threads may use one. */
public abstract sealed class Scheme permits Combining, Beamforming {
    private final Building building;

    /**
     * How a receiver is served.
     *
     * @param cell the number of the transmitter with the best SINR, among those on its floor
     * @param sector of its beam
     * @param rank of the ray that the beam follows; 0 for none
     * @param signalDbm from that beam
     * @param unwantedDbm the noise with the mean interference, and then with each draw of it
     */
    public record Served(int cell, int sector, int rank, double signalDbm, List<Double> unwantedDbm) {}

    Scheme(Building building) {
        this.building = building;
    }

    abstract LinkGains gainsOf(int cell, AccessPoint transmitter, Receiver receiver, List<Ray> rays);

    private List<LinkGains> linksTo(Receiver receiver, List<List<Ray>> rays) {
        return IntStream.range(0, rays.size())
                .mapToObj(cell -> gainsOf(cell, building.transmitters().get(cell), receiver, rays.get(cell)))
                .toList();
    }

    private double milliwatts(int cell, Receiver receiver, double gain) {
        return gain * Decibels.toRatio(building.levelDbm(cell, receiver, 1));
    }

    /**
     * Each cell's best beam is a link, and its weight on another is its mean interference over its power when it
     * serves.
     */
    public Pixel pixelAt(Receiver receiver, double load, double noiseDbm, Shadowing shadowing) {
        List<LinkGains> links = linksTo(receiver, building.raysTo(receiver.position()));
        int[] heard = IntStream.range(0, links.size())
                .filter(cell ->
                        building.levelDbm(cell, receiver, links.get(cell).signal()) > Range.POWER_DBM.least())
                .toArray();
        double[] powersDbm = Arrays.stream(heard)
                .mapToDouble(cell ->
                        building.levelDbm(cell, receiver, links.get(cell).signal()))
                .toArray();
        double[][] coupling = Arrays.stream(heard)
                .mapToObj(link -> Arrays.stream(heard)
                        .mapToDouble(cell -> load
                                * links.get(cell).interference(cell == link, LinkGains::mean)
                                / links.get(cell).signal())
                        .toArray())
                .toArray(double[][]::new);
        double[] weights = IntStream.range(0, heard.length)
                .mapToDouble(n -> heard.length == 1 ? 0 : coupling[(n + 1) % heard.length][n])
                .toArray();
        Cells cells = new Cells(
                Metric.SINR,
                IntStream.range(0, heard.length)
                        .mapToObj(n -> {
                            AccessPoint transmitter = building.transmitters().get(heard[n]);
                            return new Cell(
                                    transmitter.name(), transmitter.position().toString(), 1, Math.min(weights[n], 1));
                        })
                        .toList());
        CellPixel plain = CellPixel.ofDbm(cells, powersDbm, noiseDbm, shadowing);
        boolean fits = IntStream.range(0, heard.length).allMatch(n -> coupling[n][n] == 0 && weights[n] <= 1 + 1e-9);
        return fits ? plain : plain.toMatrix().withCoupling(coupling);
    }

    /** {@code rays} are those from each transmitter. Nothing if no cell reaches the receiver. */
    public Optional<Served> serve(
            Receiver receiver, List<List<Ray>> rays, double load, double noiseDbm, int draws, long seed) {
        List<LinkGains> links = linksTo(receiver, rays);
        double noiseMw = Decibels.toRatio(noiseDbm);
        return building.cellsAt(receiver.position())
                .filter(cell ->
                        building.levelDbm(cell, receiver, links.get(cell).signal()) > Range.POWER_DBM.least())
                .boxed()
                .max(Comparator.comparingDouble(
                        cell -> milliwatts(cell, receiver, links.get(cell).signal())
                                / (noiseMw + load * interferenceMw(links, cell, receiver, LinkGains::mean))))
                .map(cell -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    ToDoubleFunction<double[]> drawn = users -> users[random.nextInt(users.length)];
                    List<Double> unwantedDbm = IntStream.rangeClosed(0, draws)
                            .mapToDouble(
                                    draw -> interferenceMw(links, cell, receiver, draw == 0 ? LinkGains::mean : drawn))
                            .mapToObj(interferenceMw -> Decibels.of(noiseMw + load * interferenceMw))
                            .toList();
                    LinkGains serving = links.get(cell);
                    double signalDbm = building.levelDbm(cell, receiver, serving.signal());
                    return new Served(cell, serving.sector(), serving.rank(), signalDbm, unwantedDbm);
                });
    }

    private double interferenceMw(
            List<LinkGains> links, int server, Receiver receiver, ToDoubleFunction<double[]> users) {
        double sum = 0;
        for (int cell = 0; cell < links.size(); cell++) {
            sum += milliwatts(cell, receiver, links.get(cell).interference(cell == server, users));
        }
        return sum;
    }
}
