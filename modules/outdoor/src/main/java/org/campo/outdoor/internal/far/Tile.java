package org.campo.outdoor.internal.far;

import java.util.List;

/** A square of the map, with the cells that are near it and the crowds that stand for all others. */
final class Tile {
    /**
     * A tile with no more near sites than this is not divided, and one of the least usual side only with more than
     * that.
     */
    private static final int FEW_SITES = 32;

    private static final int MANY_SITES = 120;
    private static final int LEAST_USUAL_SIDE = 16;

    private final Square square;
    private final int[] near;
    private final int sites;
    private final CellField field;
    private final List<Group> crowds;
    private final double error;

    /** {@code near} has the network's numbers of the field's cells, by site and then by carrier. */
    Tile(Square square, int[] near, int sites, CellField field, List<Group> crowds, double error) {
        this.square = square;
        this.near = near;
        this.sites = sites;
        this.field = field;
        this.crowds = crowds;
        this.error = error;
    }

    boolean isDivided() {
        return square.side() > LEAST_USUAL_SIDE
                ? sites > FEW_SITES
                : square.side() == LEAST_USUAL_SIDE && sites > MANY_SITES;
    }

    Square square() {
        return square;
    }

    int[] near() {
        return near;
    }

    CellField field() {
        return field;
    }

    List<Group> crowds() {
        return crowds;
    }

    /** What the crowds may move a probability by. */
    double error() {
        return error;
    }
}
