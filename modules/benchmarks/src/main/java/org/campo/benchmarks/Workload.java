package org.campo.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.campo.coverage.Cell;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.Metric;
import org.campo.coverage.Shadowing;
import org.campo.site.Scenario;
import org.campo.site.Site;

/** The seeded pixels that speed is stated on. Both use Ec/I0, a pilot fraction of 0.2 and σ = 8 dB. */
public enum Workload {
    /** Eight independent cells: the strongest from 5 dB under to 40 dB over the noise, the rest within 25 dB of it. */
    EIGHT_CELLS,
    /** Points among 250 three-sector sites about 1 km apart, with ρ = 0.5. */
    CITY;

    static final double THRESHOLD_DB = -12;
    static final int PIXELS = 1024;

    private static final double NOISE_DBM = -100;
    private static final int COLUMNS = 15;
    private static final int SITES = 250;

    CellPixel[] pixels() {
        SplittableRandom random = new SplittableRandom(1);
        return this == EIGHT_CELLS ? eightCells(random) : city(random);
    }

    private static CellPixel[] eightCells(SplittableRandom random) {
        Cells cells = new Cells(
                Metric.ECIO,
                IntStream.range(0, 8)
                        .mapToObj(n -> new Cell("cell " + n, "site " + n))
                        .toList());
        CellPixel[] pixels = new CellPixel[PIXELS];
        for (int i = 0; i < PIXELS; i++) {
            double strongestDbm = NOISE_DBM + random.nextDouble(-5, 40);
            double[] powersDbm = random.doubles(cells.size(), strongestDbm - 25, strongestDbm)
                    .toArray();
            powersDbm[0] = strongestDbm;
            pixels[i] = CellPixel.ofDbm(cells, powersDbm, NOISE_DBM, new Shadowing(8, 0));
        }
        return pixels;
    }

    private static CellPixel[] city(SplittableRandom random) {
        Site site = cityScenario(random, 10).site();
        return random.longs(PIXELS, 0, site.size())
                .mapToObj(site::pixel)
                .map(CellPixel.class::cast)
                .toArray(CellPixel[]::new);
    }

    /**
     * A hexagonal lattice with each site moved by up to 200 m, and its sectors turned at random. Each sector is the
     * text of its x, y and azimuth.
     */
    static List<String> citySectors(SplittableRandom random) {
        List<String> rows = new ArrayList<>();
        for (int site = 0; site < SITES; site++) {
            int row = site / COLUMNS;
            double x = 1000 * (site % COLUMNS) + 500 * (row % 2) + random.nextDouble(-200, 200);
            double y = 866 * row + random.nextDouble(-200, 200);
            double turnDeg = random.nextDouble(120);
            for (int sector = 0; sector < 3; sector++) {
                rows.add(x + "," + y + "," + (turnDeg + 120 * sector));
            }
        }
        return rows;
    }

    static Scenario cityScenario(SplittableRandom random, double pixelM) {
        List<String> rows = new ArrayList<>(List.of("x,y,azimuth_deg,height_m,tilt_deg,frequency_mhz,eirp_dbm"));
        citySectors(random).forEach(sector -> rows.add(sector + ",30,4,950,60"));
        try (Commands scratch = new Commands()) {
            Path table = Files.write(scratch.folder().resolve("city.csv"), rows);
            return Scenario.read(
                    table, Map.of("network.area", "{bounds: [0, 0, 14500, 13500], pixel_m: " + pixelM + "}"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
