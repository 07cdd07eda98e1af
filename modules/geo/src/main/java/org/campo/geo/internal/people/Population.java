package org.campo.geo.internal.people;

import org.campo.input.internal.Range;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.locationtech.jts.geom.Envelope;

/** The people of a file, shared out over a map's pixels. Everybody is in exactly one group. */
interface Population {
    /** For one point or shape. */
    Range PEOPLE = Range.from(0, 1e10);

    /** Takes groups of people. */
    interface Groups {
        /**
         * {@code place} is {@link MapGround#OUTSIDE} if they live in no pixel, and {@code home} is on the map's plane.
         */
        void add(int place, Position home, double people);
    }

    /** People outside the map need a true home only within {@code wanted}. */
    void shareOut(Envelope wanted, Groups groups);

    /** {@code extent} says where the file's people are. */
    static InputException missesTheMap(String file, String extent, MapGround ground) {
        return new InputException(
                file,
                "the population misses the map, as nobody in it lives in any pixel: it spans " + extent + ", and "
                        + ground.inWords() + "; check its coordinates, or name their system with population.crs");
    }

    static InputException isEmpty(String file) {
        return new InputException(file, "holds no people; expected a population above 0 somewhere");
    }
}
