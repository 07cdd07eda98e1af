package org.campo.indoor.internal.technique;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Pixel;
import org.campo.coverage.Server;
import org.campo.coverage.Shadowing;
import org.campo.indoor.internal.building.Receiver;
import org.campo.raytracer.internal.Ray;
import org.campo.site.Position;
import org.campo.site.Site;

/**
 * Several schemes on one building, as a site for the engine. Each receiver is traced once, and gives a run of pixels:
 * for each scheme, one with the mean interference and one for each draw. Such a pixel has one link, whose noise is all
 * that is unwanted, and whose name is its cell, sector and rank.
 */
public final class ComparisonSite implements Site {
    private static final Shadowing NONE = new Shadowing(0, 0);

    private final BuildingSite site;
    private final List<Scheme> schemes;
    private final int draws;
    /** The last receiver that each thread traced. */
    private final Map<Thread, Traced> last = new ConcurrentHashMap<>();

    private record Traced(long receiver, List<Optional<Scheme.Served>> served) {}

    public ComparisonSite(BuildingSite site, List<Scheme> schemes, int draws) {
        this.site = site;
        this.schemes = schemes;
        this.draws = draws;
    }

    public int pixelsPerReceiver() {
        return schemes.size() * (1 + draws);
    }

    /** The cell, the sector and the rank that a link's name stands for. */
    public static int[] partsOf(Server server) {
        return Arrays.stream(server.cell().split(" ", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    @Override
    public long size() {
        return site.size() * pixelsPerReceiver();
    }

    @Override
    public Position position(long index) {
        return site.position(index / pixelsPerReceiver());
    }

    @Override
    public Pixel pixel(long index) {
        long number = index / pixelsPerReceiver();
        Traced traced = last.get(Thread.currentThread());
        if (traced == null || traced.receiver != number) {
            Receiver receiver = site.building().receiver(number);
            List<List<Ray>> rays = site.building().raysTo(receiver.position());
            traced = new Traced(
                    number,
                    schemes.stream()
                            .map(scheme -> scheme.serve(receiver, rays, site.load(), site.noiseDbm(), draws, number))
                            .toList());
            last.put(Thread.currentThread(), traced);
        }
        int within = (int) (index % pixelsPerReceiver());
        return traced.served
                .get(within / (1 + draws))
                .map(served -> CellPixel.ofDbm(
                        new Cells(
                                Metric.SINR,
                                List.of(new Cell(served.cell() + " " + served.sector() + " " + served.rank(), ""))),
                        new double[] {served.signalDbm()},
                        served.unwantedDbm().get(within % (1 + draws)),
                        NONE))
                .orElseGet(
                        () -> CellPixel.ofDbm(new Cells(Metric.SINR, List.of()), new double[0], site.noiseDbm(), NONE));
    }
}
