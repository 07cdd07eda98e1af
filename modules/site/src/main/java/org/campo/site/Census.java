package org.campo.site;

import java.util.BitSet;
import java.util.List;

/** The people and the regions that a scenario names, placed on its {@link Raster}. They change no pixel. */
@FunctionalInterface
public interface Census {
    /**
     * The ground and the people of a map or of a region. The people are NaN if the scenario names no population.
     *
     * @param name the region's; empty for the whole map
     * @param pixels of the map
     * @param coveredPixels those of them that are covered
     * @param population the people who live in the pixels
     * @param populationCovered those of them in covered pixels
     * @param populationOutside the people who live in no pixel, and so are in neither count
     */
    record Tally(
            String name,
            long pixels,
            long coveredPixels,
            double population,
            double populationCovered,
            double populationOutside) {}

    /**
     * All that is counted.
     *
     * @param map the whole of it
     * @param regions in their file's order; none if the scenario names none
     * @param populationInNoRegion the people on the map whom no region holds
     */
    record Counts(Tally map, List<Tally> regions, double populationInNoRegion) {}

    /** {@code covered} has the bit {@code row * columns + column} set for each covered pixel. */
    Counts count(BitSet covered);
}
