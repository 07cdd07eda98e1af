package org.campo.outdoor.internal.far;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.campo.coverage.Cells;
import org.campo.coverage.internal.math.Decibels;
import org.campo.site.Position;

/**
 * Makes a tile from the larger one that holds it. A site stays near if it is close, so that its power is not smooth, or
 * if it is among the strongest. The others join the larger tile's crowds, which are sorted anew by their level.
 */
final class Division {
    /** A site is smooth when it lies this many sides from the tile's centre. */
    private static final double SMOOTH_SIDES = 1.75;

    /** A site stays unless this many outdo it all over the tile. */
    private static final int STRONGEST = 14;

    /** The edges between the crowds, in σ′ under the weakest of those. */
    private static final double[] EDGES = {0.3, 0.6, 1, 1.5, 2.1, 2.9, 4};

    /** Within so many crowds of the top, too few sites are not yet a crowd. */
    private static final int SHALLOW = 2;

    private static final int LEAST_SHALLOW_SITES = 5;

    private final FarField.Network network;
    private final Tile whole;
    private final Square square;
    private final List<Group> sites = new ArrayList<>();

    /** Where each site's cells end among the larger tile's near ones. */
    private final List<Integer> ends = new ArrayList<>();

    private double[] floorsMw = new double[0];

    private record Kind(int depth, List<Integer> carriers) {}

    private Division(FarField.Network network, Tile whole, Square square) {
        this.network = network;
        this.whole = whole;
        this.square = square;
    }

    static Tile of(FarField.Network network, Tile whole, Square quarter) {
        Division division = new Division(network, whole, quarter);
        division.predictSites();
        division.findFloors();
        return division.sort();
    }

    private void predictSites() {
        int[] near = whole.near();
        CellField.Reader reader = whole.field().reader();
        float[][] powersMw = new float[Square.POINTS][near.length];
        for (int point = 0; point < Square.POINTS; point++) {
            IntToDoubleFunction heard = reader.powersMw(square.positionOf(point, network.raster()), 0);
            for (int place = 0; place < near.length; place++) {
                powersMw[point][place] = (float) heard.applyAsDouble(place);
            }
        }
        Cells cells = network.cells();
        List<Sums> byCarrier = new ArrayList<>();
        for (int place = 0; place < near.length; place++) {
            int cell = near[place];
            if (byCarrier.isEmpty() || cells.carrierOf(near[place - 1]) != cells.carrierOf(cell)) {
                byCarrier.add(new Sums(cells.carrierOf(cell)));
            }
            byCarrier.get(byCarrier.size() - 1).addCell(cell, cells.weight(cell), powersMw, place);
            if (place + 1 == near.length || cells.siteOf(near[place + 1]) != cells.siteOf(cell)) {
                sites.add(new Group(1, byCarrier));
                ends.add(place + 1);
                byCarrier = new ArrayList<>();
            }
        }
    }

    /** For each carrier, the power that its strongest sites all keep over the tile; 0 if it has too few. */
    private void findFloors() {
        double[][] least =
                new double[Math.max(network.cells().carriers().size(), 1)][Math.max(sites.size(), STRONGEST)];
        for (int site = 0; site < sites.size(); site++) {
            for (Sums sums : sites.get(site).byCarrier()) {
                least[sums.carrier][site] = sums.leastMw();
            }
        }
        floorsMw = new double[least.length];
        for (int carrier = 0; carrier < least.length; carrier++) {
            Arrays.sort(least[carrier]);
            floorsMw[carrier] = least[carrier][least[carrier].length - STRONGEST];
        }
    }

    private Tile sort() {
        Map<Kind, List<Group>> kinds = new LinkedHashMap<>();
        double[][] weights = new double[Square.POINTS + 1][Square.NODES];
        for (int point = 0; point < Square.POINTS; point++) {
            whole.square().weigh(square.columnOf(point), square.rowOf(point), weights[point]);
        }
        square.weigh(square.columnOf(Square.NODES), square.rowOf(Square.NODES), weights[Square.POINTS]);
        for (Group crowd : whole.crowds()) {
            Group part = new Group(
                    crowd.sites(),
                    crowd.byCarrier().stream().map(sums -> sums.within(weights)).toList());
            kinds.computeIfAbsent(new Kind(Math.max(depthOf(part), 0), part.carriers()), any -> new ArrayList<>())
                    .add(part);
        }
        Map<Kind, List<Integer>> leaving = new LinkedHashMap<>();
        for (int site = 0; site < sites.size(); site++) {
            int depth = depthOf(sites.get(site));
            if (depth >= 0 && isSmooth(site)) {
                leaving.computeIfAbsent(new Kind(depth, sites.get(site).carriers()), any -> new ArrayList<>())
                        .add(site);
            }
        }
        boolean[] leaves = new boolean[sites.size()];
        leaving.forEach((kind, members) -> {
            if (kind.depth() >= SHALLOW || members.size() >= LEAST_SHALLOW_SITES || kinds.containsKey(kind)) {
                for (int site : members) {
                    kinds.computeIfAbsent(kind, any -> new ArrayList<>()).add(sites.get(site));
                    leaves[site] = true;
                }
            }
        });
        int[] kept =
                IntStream.range(0, sites.size()).filter(site -> !leaves[site]).toArray();
        int[] places = Arrays.stream(kept)
                .flatMap(site -> IntStream.range(firstOf(site), ends.get(site)))
                .toArray();
        List<Group> crowds = kinds.values().stream().map(Group::of).toList();
        return new Tile(
                square,
                Arrays.stream(places).map(place -> whole.near()[place]).toArray(),
                kept.length,
                whole.field().only(places),
                crowds,
                Doubt.of(
                        Arrays.stream(kept).mapToObj(sites::get).toList(),
                        crowds,
                        weights[Square.POINTS],
                        network.sigma()));
    }

    private int firstOf(int site) {
        return site == 0 ? 0 : ends.get(site - 1);
    }

    /** The number of its crowd from the top, or −1 if it reaches the floor on any carrier. */
    private int depthOf(Group group) {
        double under = Double.POSITIVE_INFINITY;
        for (Sums sums : group.byCarrier()) {
            under = Math.min(under, floorsMw[sums.carrier] / sums.mostMw());
        }
        return under <= 1 ? -1 : Math.abs(Arrays.binarySearch(EDGES, Decibels.log(under) / network.sigma()) + 1);
    }

    private boolean isSmooth(int site) {
        Position centre = square.positionOf(Square.NODES, network.raster());
        double reach = SMOOTH_SIDES
                * square.side()
                * Math.max(network.raster().pixelWidth(), network.raster().pixelHeight());
        for (int place = firstOf(site); place < ends.get(site); place++) {
            Position mast = network.positions().get(whole.near()[place]);
            double dx = mast.x() - centre.x();
            double dy = mast.y() - centre.y();
            if (dx * dx + dy * dy < reach * reach) {
                return false;
            }
        }
        return true;
    }
}
