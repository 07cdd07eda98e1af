package org.campo.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.campo.coverage.Pixel;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.site.Site;

/** Scenarios for the engine's tests. */
final class Examples {
    private Examples() {}

    static Scenario read(String name, Map<String, String> overrides) {
        return Scenario.read(
                Path.of(System.getProperty("campo.root"), "config", "examples", name + ".yaml"), overrides);
    }

    /** The town in 2,000 pixels. */
    static Scenario smallTown() {
        return read("town", Map.of("network.area.pixel_m", "200"));
    }

    /** The small town, with something done before each of its pixels is made. */
    static Scenario townThat(LongConsumer beforePixel) {
        Scenario town = smallTown();
        return Scenario.of(
                "town",
                new Site() {
                    @Override
                    public long size() {
                        return town.site().size();
                    }

                    @Override
                    public Position position(long index) {
                        return town.site().position(index);
                    }

                    @Override
                    public Pixel pixel(long index) {
                        beforePixel.accept(index);
                        return town.site().pixel(index);
                    }
                },
                town.settings());
    }

    static List<Double> probabilities(Run run) {
        try (CoverageMap map = run.await()) {
            return map.pixels().map(PixelResult::probability).toList();
        }
    }
}
