package org.campo.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Whole runs that are far larger than their heap. */
final class Scale {
    private static final String HEAP = "-Xmx256m";
    private static final int TABLE_SIDE = 2000;
    private static final int TABLE_CELLS = 5;

    private Scale() {}

    private static Path threeCells(Commands commands) throws IOException {
        return Files.writeString(
                commands.folder().resolve("cells.csv"),
                "x,y,frequency_mhz,eirp_dbm\n2000,2000,900,50\n8000,3000,900,50\n5000,8000,900,50\n");
    }

    private static String area(double pixels) {
        return "--set=network.area={bounds: [0, 0, 10000, 10000], pixel_m: " + 10_000 / Math.rint(Math.sqrt(pixels))
                + "}";
    }

    static String describe(String what, JsonNode summary) {
        long pixels = summary.get("pixels").asLong();
        return String.format(
                Locale.ROOT,
                "%s: %,d pixels in %.1f s, which is %.2f us each, or %.2f us up to the last commit",
                what,
                pixels,
                summary.get("command_s").asDouble(),
                summary.get("command_s").asDouble() * 1e6 / pixels,
                summary.get("wall_s").asDouble() * 1e6 / pixels);
    }

    static List<String> pixels() throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>();
        try (Commands commands = new Commands()) {
            for (double pixels : new double[] {1e6, 1e7, 1e8}) {
                lines.add(describe(
                        "Three cells",
                        commands.run(
                                HEAP,
                                threeCells(commands),
                                area(pixels),
                                "--formats",
                                pixels < 1e8 ? "csv,png" : "png")));
            }
        }
        return lines;
    }

    /** Its rows come in an order that scatters each pixel's over the whole file. */
    static List<String> table() throws IOException, InterruptedException {
        try (Commands commands = new Commands()) {
            Path table = commands.folder().resolve("table.csv");
            long rows = (long) TABLE_SIDE * TABLE_SIDE * TABLE_CELLS;
            SplittableRandom random = new SplittableRandom(1);
            try (Writer out = Files.newBufferedWriter(table)) {
                out.write("x,y,cell,power_dbm\n");
                for (long i = 0; i < rows; i++) {
                    long row = i * 12_360_679 % rows;
                    long pixel = row / TABLE_CELLS;
                    out.write(20 * (pixel % TABLE_SIDE) + "," + 20 * (pixel / TABLE_SIDE) + ",c" + row % TABLE_CELLS
                            + "," + random.nextInt(-11_000, -7000) / 100.0 + "\n");
                }
            }
            return List.of(
                    describe(String.format(Locale.ROOT, "A table of %,d rows", rows), commands.run(HEAP, table)));
        }
    }

    /** The coordinator computes nothing, and its one worker's pixels cost next to nothing. */
    static List<String> ceiling() throws IOException, InterruptedException {
        int port = Commands.freePort();
        try (Commands commands = new Commands()) {
            Process worker = commands.start(HEAP, "worker", "--join", port, "--workers=4");
            try {
                JsonNode summary = commands.run(
                        HEAP,
                        threeCells(commands),
                        area(5e7),
                        "--method=mean",
                        "--formats=png",
                        "--workers=0",
                        "--listen",
                        port);
                return List.of(String.format(
                        Locale.ROOT,
                        "The coordinator stored %,.0f pixels a second",
                        summary.get("pixels").asLong() / summary.get("wall_s").asDouble()));
            } finally {
                worker.destroy();
            }
        }
    }
}
