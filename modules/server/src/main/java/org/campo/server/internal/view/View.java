package org.campo.server.internal.view;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.campo.coverage.Server;
import org.campo.engine.PixelResult;
import org.campo.engine.Status;
import org.campo.geo.internal.crs.Crs;
import org.campo.report.internal.CriterionText;
import org.campo.report.internal.Json;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.campo.site.Segment;
import org.campo.site.Site;
import org.campo.studies.internal.PixelLocator;

/**
 * A map as the page sees it, which needs neither the scenario nor the store. view.json holds this record.
 *
 * <p>view.bin starts with a count of pixels for each thousandth of probability, rounded up. A dot for each place of the
 * raster follows, row by row, of 8 little-endian bytes: a code, the best power in hundredths of a dBm, and a hash of
 * the best server's name. The code is 0 for no pixel, 1 for a failed one, 2 for no signal, and otherwise 3 and the
 * probability in 60,000ths, rounded up.
 *
 * @param raster the site's, or one that scattered pixels are put on
 * @param crs empty if the site is not on the earth
 * @param probability P_thr
 * @param criterion what it takes to be served, in words
 * @param masts on the map
 * @param walls on the map
 */
public record View(
        Raster raster, String crs, double probability, String criterion, List<Position> masts, List<Segment> walls) {
    static final String DESCRIPTION = "view.json";
    static final String DOTS = "view.bin";
    static final int BINS = 1001;
    static final int DOT_BYTES = 8;

    static final int STEPS = 60_000;
    static final int FIRST_STEP = 3;

    private static final int FAILED = 1;
    private static final int NO_SIGNAL = 2;

    private static final ObjectMapper JSON = new ObjectMapper();

    static View of(Scenario scenario) {
        Layout layout = scenario.site().layout();
        return new View(
                layout.raster().orElseGet(() -> rasterAround(scenario.site())),
                layout.crs().orElse(""),
                scenario.settings().probability(),
                CriterionText.inWords(scenario, scenario.settings()),
                layout.masts(),
                layout.walls());
    }

    private static Raster rasterAround(Site site) {
        Rectangle2D box = PixelLocator.extentOf(site, null);
        double longest = Math.max(box.getWidth(), box.getHeight());
        double dot = longest == 0 ? 1 : longest / Math.max(40, 2 * Math.sqrt((double) site.size()));
        return new Raster(
                box.getMinX() - dot / 2,
                box.getMaxY() + dot / 2,
                dot,
                dot,
                (int) (box.getWidth() / dot) + 2,
                (int) (box.getHeight() / dot) + 2);
    }

    /** Nothing until the job has started its map. */
    public static Optional<View> in(Path folder) throws IOException {
        Path file = folder.resolve(DESCRIPTION);
        return Files.exists(file) ? Optional.of(JSON.readValue(file.toFile(), View.class)) : Optional.empty();
    }

    /** The number of a place's dot in a file, whose first dots are kept for the counts. */
    long dotAt(int column, int row) {
        return BINS + (long) row * raster.columns() + column;
    }

    static void encode(PixelResult pixel, ByteBuffer dots) {
        Optional<Server> best = pixel.bestServer();
        int code = pixel.status() == Status.FAILED
                ? FAILED
                : best.isEmpty() ? NO_SIGNAL : FIRST_STEP + (int) Math.ceil(pixel.probability() * STEPS);
        dots.putShort((short) code)
                .putShort((short) Math.round(100 * best.map(Server::powerDbm).orElse(0.0)))
                .putInt(best.map(server -> server.cell().hashCode()).orElse(0));
    }

    /** For the API: in longitude and latitude if it is on the earth, and with its counts so far. */
    public ObjectNode describe(Path folder) throws IOException {
        UnaryOperator<Position> place =
                crs.isEmpty() ? UnaryOperator.identity() : Crs.of(crs).toDegrees();
        Function<Position, double[]> pair = place.andThen(point -> new double[] {point.x(), point.y()});
        long[] counts = new long[BINS];
        try (InputStream in = Files.newInputStream(folder.resolve(DOTS))) {
            ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(BINS * Long.BYTES), BINS * Long.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer()
                    .get(counts);
        }
        ObjectNode json = Json.object()
                .put("on_earth", !crs.isEmpty())
                .put("required_probability", probability)
                .put("criterion", criterion);
        Stream<Position> corners = Stream.of(
                new Position(raster.west(), raster.north()),
                new Position(raster.east(), raster.north()),
                new Position(raster.east(), raster.south()),
                new Position(raster.west(), raster.south()));
        json.set("corners", Json.of(corners.map(pair).toList()));
        json.set("masts", Json.of(masts.stream().map(pair).toList()));
        json.set(
                "walls",
                Json.of(walls.stream()
                        .map(wall -> List.of(pair.apply(wall.from()), pair.apply(wall.to())))
                        .toList()));
        return json.set("histogram", Json.of(counts));
    }
}
