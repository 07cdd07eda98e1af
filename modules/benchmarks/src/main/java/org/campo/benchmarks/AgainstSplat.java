package org.campo.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One mast in invented hills, mapped to the same radius on the same SRTM tile by Campo and by SPLAT!. */
final class AgainstSplat {
    private static final int SIDE = 1201;
    private static final double RADIUS_KM = 35;

    /** SPLAT!'s pixels are 3″ each way, which at 45.5° is the area of a square of this side. */
    private static final double PIXEL_M = 77.6;

    private AgainstSplat() {}

    static List<String> run() throws IOException, InterruptedException {
        try (Commands commands = new Commands()) {
            Path folder = commands.folder();
            Files.write(folder.resolve("N45W011.hgt"), hills());
            Files.writeString(folder.resolve("mast.qth"), "mast\n45.5\n10.5\n40 meters\n");
            Files.writeString(folder.resolve("mast.lrp"), "15\n0.005\n301\n900\n5\n1\n0.5\n0.5\n");
            Files.writeString(
                    folder.resolve("cells.csv"), "lat,lon,height_m,frequency_mhz,eirp_dbm\n45.5,-10.5,40,900,60\n");
            Files.writeString(
                    folder.resolve("area.geojson"),
                    IntStream.rangeClosed(0, 360)
                            .mapToDouble(Math::toRadians)
                            .mapToObj(angle -> List.of(
                                            -10.5 + RADIUS_KM / 78.16 * Math.sin(angle),
                                            45.5 + RADIUS_KM / 111.14 * Math.cos(angle))
                                    .toString())
                            .collect(Collectors.joining(",", "{\"type\": \"Polygon\", \"coordinates\": [[", "]]}")));
            Path scenario = Files.writeString(
                    folder.resolve("s.yaml"),
                    "network: {cells: cells.csv, terrain: {files: N45W011.hgt}, area: {polygon: area.geojson, pixel_m: "
                            + PIXEL_M + "}}");
            commands.seconds("srtm2sdf", "N45W011.hgt");
            double theirs = commands.seconds(
                    "splat", "-t", "mast.qth", "-L", "1.5", "-R", "" + RADIUS_KM, "-metric", "-o", "map.ppm");
            List<String> lines = new ArrayList<>();
            for (String method : List.of("mean", "auto")) {
                JsonNode ours = commands.run("-Xmx512m", scenario, "--formats=png", "--method", method);
                double pixels = ours.get("pixels").asDouble();
                double seconds = ours.get("command_s").asDouble();
                lines.add(String.format(
                        Locale.ROOT,
                        "%s: %,.0f pixels at %,.0f a second (%,.0f once started), and SPLAT! at %,.0f: %.1f times",
                        method,
                        pixels,
                        pixels / seconds,
                        pixels / ours.get("wall_s").asDouble(),
                        pixels / theirs,
                        theirs / seconds));
            }
            return lines;
        }
    }

    private static byte[] hills() {
        double[] phases = new SplittableRandom(1).doubles(24, 0, 2 * Math.PI).toArray();
        ByteBuffer tile = ByteBuffer.allocate(2 * SIDE * SIDE);
        for (int i = 0; i < SIDE * SIDE; i++) {
            double heightM = 800;
            for (int wave = 0; wave < phases.length; wave += 2) {
                double length = 50 * Math.pow(0.87, wave);
                heightM += 3
                        * length
                        * Math.sin(
                                ((i % SIDE) * Math.cos(phases[wave]) + Math.floorDiv(i, SIDE) * Math.sin(phases[wave]))
                                                / length
                                        + phases[wave + 1]);
            }
            tile.putShort((short) heightM);
        }
        return tile.array();
    }
}
