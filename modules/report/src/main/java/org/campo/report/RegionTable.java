package org.campo.report;

import java.util.List;
import java.util.stream.Stream;
import org.campo.report.internal.ResultTable;
import org.campo.site.Census;
import org.campo.site.Layout;

/** For each region, its ground and its people, covered and not. */
final class RegionTable {
    private static final List<String> GROUND =
            List.of("region", "area_km2", "covered_km2", "uncovered_km2", "covered_fraction");
    private static final List<String> PEOPLE = List.of(
            "population",
            "population_covered",
            "population_uncovered",
            "population_covered_fraction",
            "population_outside");

    private RegionTable() {}

    static ResultTable of(Census.Counts counts, Layout layout) {
        int width = GROUND.size() + (Double.isNaN(counts.map().population()) ? 0 : PEOPLE.size());
        ResultTable table = new ResultTable(
                Stream.concat(GROUND.stream(), PEOPLE.stream()).limit(width).toArray(String[]::new));
        for (Census.Tally region : counts.regions()) {
            table.add(Stream.<Object>of(
                            region.name(),
                            region.pixels() * layout.pixelKm2(),
                            region.coveredPixels() * layout.pixelKm2(),
                            (region.pixels() - region.coveredPixels()) * layout.pixelKm2(),
                            (double) region.coveredPixels() / region.pixels(),
                            region.population(),
                            region.populationCovered(),
                            Math.rint((region.population() - region.populationCovered()) * 1e3) / 1e3,
                            region.populationCovered() / region.population(),
                            region.populationOutside())
                    .limit(width)
                    .toArray());
        }
        return table;
    }
}
