package org.campo.geo.internal.people;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.geo.internal.shape.Polygons;
import org.campo.site.Census;
import org.locationtech.jts.geom.Envelope;

/**
 * Counts a map's pixels and people, in all and by region.
 *
 * @param ground the map
 * @param population if the scenario names one
 * @param regions which may be none
 */
record MapCensus(MapGround ground, Optional<Population> population, Regions regions) implements Census {
    @Override
    public Counts count(BitSet covered) {
        People all = new People();
        People inNoRegion = new People();
        List<People> byRegion =
                Stream.generate(People::new).limit(regions.size()).toList();
        Envelope wanted = regions.bounds();
        wanted.expandToInclude(ground.bounds());
        population.ifPresent(everybody -> everybody.shareOut(wanted, (place, home, people) -> {
            all.add(place, covered, people);
            if (!regions.holding(home, region -> byRegion.get(region).add(place, covered, people))) {
                inNoRegion.add(place, covered, people);
            }
        }));
        Tally map = tally("", ground.places().cardinality(), covered.cardinality(), all);
        return new Counts(
                map,
                IntStream.range(0, regions.size())
                        .mapToObj(region -> tallyOf(region, covered, byRegion.get(region)))
                        .toList(),
                rounded(inNoRegion.onMap));
    }

    private Tally tallyOf(int region, BitSet covered, People people) {
        long pixels = 0;
        long coveredPixels = 0;
        for (Polygons.Run run : regions.outline(region).runsIn(ground.raster())) {
            int start = run.row() * ground.raster().columns();
            pixels += ground.places().get(start + run.from(), start + run.to()).cardinality();
            coveredPixels += covered.get(start + run.from(), start + run.to()).cardinality();
        }
        return tally(regions.name(region), pixels, coveredPixels, people);
    }

    private Tally tally(String name, long pixels, long coveredPixels, People people) {
        return new Tally(
                name, pixels, coveredPixels, rounded(people.onMap), rounded(people.covered), rounded(people.outside));
    }

    /** To a thousandth of a person, so that shares which add up to a whole number give it. */
    private double rounded(double people) {
        return population.isPresent() ? Math.rint(people * 1e3) / 1e3 : Double.NaN;
    }

    private static final class People {
        private double onMap;
        private double covered;
        private double outside;

        void add(int place, BitSet coveredPlaces, double people) {
            if (place == MapGround.OUTSIDE) {
                outside += people;
            } else {
                onMap += people;
                covered += coveredPlaces.get(place) ? people : 0;
            }
        }
    }
}
