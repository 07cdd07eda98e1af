package org.campo.report.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.campo.engine.Summary;
import org.campo.input.internal.Numbers;
import org.campo.site.Census;
import org.campo.site.Layout;

/**
 * The ground and the people that a map covers. What does not apply is NaN.
 *
 * @param areaKm2 of all its pixels
 * @param coveredKm2 of the covered ones
 * @param population the people on the map
 * @param populationCovered those of them in covered pixels
 * @param populationOutside the people who live in no pixel
 * @param populationInNoRegion the people on the map whom no region holds
 */
public record Totals(
        double areaKm2,
        double coveredKm2,
        double population,
        double populationCovered,
        double populationOutside,
        double populationInNoRegion) {
    private static final String AREA = "area_km2";
    private static final String COVERED = "covered_km2";
    private static final String POPULATION = "population";
    private static final String POPULATION_COVERED = "population_covered";
    private static final String OUTSIDE = "population_outside";
    private static final String IN_NO_REGION = "population_in_no_region";

    public static Totals of(Summary summary, Layout layout, Optional<Census.Counts> counts) {
        Optional<Census.Tally> map = counts.map(Census.Counts::map);
        return new Totals(
                summary.pixels() * layout.pixelKm2(),
                summary.covered() * layout.pixelKm2(),
                map.map(Census.Tally::population).orElse(Double.NaN),
                map.map(Census.Tally::populationCovered).orElse(Double.NaN),
                map.map(Census.Tally::populationOutside).orElse(Double.NaN),
                counts.filter(all -> !all.regions().isEmpty())
                        .map(Census.Counts::populationInNoRegion)
                        .orElse(Double.NaN));
    }

    /** From a summary.json, which spares counting the people again. */
    public static Totals read(Path summary) {
        try {
            return of(new ObjectMapper().readTree(summary.toFile()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From figures by name, which are the same for a map and for a region. */
    public static Totals of(JsonNode figures) {
        return new Totals(
                figures.path(AREA).asDouble(Double.NaN),
                figures.path(COVERED).asDouble(Double.NaN),
                figures.path(POPULATION).asDouble(Double.NaN),
                figures.path(POPULATION_COVERED).asDouble(Double.NaN),
                figures.path(OUTSIDE).asDouble(Double.NaN),
                figures.path(IN_NO_REGION).asDouble(Double.NaN));
    }

    public void addTo(ObjectNode summary) {
        putKnown(summary, AREA, areaKm2);
        putKnown(summary, COVERED, coveredKm2);
        putKnown(summary, POPULATION, population);
        putKnown(summary, POPULATION_COVERED, populationCovered);
        putKnown(summary, "population_covered_fraction", populationCovered / population);
        putKnown(summary, OUTSIDE, populationOutside);
        putKnown(summary, IN_NO_REGION, populationInNoRegion);
    }

    private static void putKnown(ObjectNode summary, String key, double value) {
        if (Double.isFinite(value)) {
            summary.put(
                    key, BigDecimal.valueOf(value).round(new MathContext(14)).doubleValue());
        }
    }

    /** "61.2 of 80 km²", unless the pixels are scattered. */
    public Optional<String> areaInWords() {
        return Double.isNaN(areaKm2)
                ? Optional.empty()
                : Optional.of(
                        areaKm2 > 0 && areaKm2 < 0.1
                                ? shown(coveredKm2 * 1e6) + " of " + shown(areaKm2 * 1e6) + " m²"
                                : shown(coveredKm2) + " of " + shown(areaKm2) + " km²");
    }

    private static String shown(double area) {
        return area >= 1000
                ? Numbers.count(Math.round(area))
                : Numbers.plain(
                        BigDecimal.valueOf(area).round(new MathContext(4)).doubleValue());
    }

    /** "9,000 of 12,000 people (75.0 %)", if there is a population. */
    public Optional<String> peopleInWords() {
        return Double.isNaN(population)
                ? Optional.empty()
                : Optional.of(Numbers.count(Math.round(populationCovered)) + " of " + people(population) + " ("
                        + Numbers.percent(Math.round(populationCovered * 1e3), Math.round(population * 1e3)) + ")");
    }

    /** Of the people who are missing from the map's figures, or from the regions'. */
    public List<String> leftOut() {
        List<String> remarks = new ArrayList<>();
        if (populationOutside >= 0.5) {
            remarks.add(people(populationOutside) + " outside the map");
        }
        if (populationInNoRegion >= 0.5) {
            remarks.add(people(populationInNoRegion) + " on the map but in no region");
        }
        return remarks;
    }

    private static String people(double count) {
        return Numbers.count(Math.round(count)) + (Math.round(count) == 1 ? " person" : " people");
    }
}
