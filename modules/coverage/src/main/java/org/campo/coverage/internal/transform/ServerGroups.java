package org.campo.coverage.internal.transform;

import org.campo.coverage.internal.math.Normal;

/**
 * The factors that may serve a pixel, in groups of similar room. Site n has the room T_n = 1/γ − b_n. A group shares
 * its largest room T, and a server with less pays the difference as a shift δ = 1 − T_n/T.
 */
final class ServerGroups {
    /** A server joins a group if it has this share of the room. With less, the series would converge too slowly. */
    private static final double LEAST_ROOM_SHARE = 0.45;

    private static final double KINK_SHARE = 0.995;

    private double[] waitingRooms = new double[0];
    private double[] shifts = new double[0];
    private int count;
    private double room;
    private double nextRoom;

    /**
     * Finds each factor's room. A server with little room, which might need a pass of its own, is left out if it
     * seldom serves. Returns the most that those could have added, which is under {@code allowedError}.
     */
    double load(Factors factors, LevelAxis axis, double allowedError) {
        count = factors.count();
        if (shifts.length < count) {
            waitingRooms = new double[count];
            shifts = new double[count];
        }
        nextRoom = 0;
        for (int j = 0; j < count; j++) {
            waitingRooms[j] = factors.room(j);
            nextRoom = waitingRooms[j] > nextRoom ? waitingRooms[j] : nextRoom;
        }
        double error = 0;
        for (int j = 0; j < count; j++) {
            if (waitingRooms[j] > 0 && waitingRooms[j] < LEAST_ROOM_SHARE * nextRoom) {
                double chance = chanceAtMost(factors, j, axis);
                if (chance < (allowedError - error) / 2) {
                    error += chance;
                    waitingRooms[j] = 0;
                }
            }
        }
        return error;
    }

    /** To serve, a site must outdo the strongest site and have room for its interference. */
    private double chanceAtMost(Factors factors, int server, LevelAxis axis) {
        int strongest = factors.strongest();
        if (server == strongest) {
            return 1;
        }
        double cramped = Math.min(0, axis.rowOf(waitingRooms[server]) - factors.weightRow(strongest));
        double lead = factors.signalRow(server) + cramped - factors.signalRow(strongest);
        return factors.sites(server) * Normal.cdf(lead / (axis.resolution().rowsPerSigma() * Math.sqrt(2)));
    }

    /** Moves to the next group, in falling order of room. Returns false if none is left. */
    boolean nextGroup() {
        if (nextRoom == 0) {
            return false;
        }
        room = nextRoom;
        nextRoom = 0;
        for (int j = 0; j < count; j++) {
            shifts[j] = Double.NaN;
            if (waitingRooms[j] >= LEAST_ROOM_SHARE * room) {
                shifts[j] = 1 - waitingRooms[j] / room;
                waitingRooms[j] = 0;
            } else if (waitingRooms[j] > nextRoom) {
                nextRoom = waitingRooms[j];
            }
        }
        return true;
    }

    /**
     * Whether a rival as strong as one of the group's servers all but fills its room, which makes the series slowest.
     */
    boolean isAtKink(Factors factors) {
        for (int server = 0; server < count; server++) {
            double own = inGroup(server) ? factors.room(server) : 0;
            for (int rival = 0; rival < count && own > 0; rival++) {
                if (factors.weight(rival) < own && factors.weight(rival) > KINK_SHARE * own) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isLastGroup() {
        return nextRoom == 0;
    }

    /** The group's T. */
    double room() {
        return room;
    }

    boolean inGroup(int factor) {
        return !Double.isNaN(shifts[factor]);
    }

    /** δ, or NaN for a factor outside the group. */
    double shift(int factor) {
        return shifts[factor];
    }
}
