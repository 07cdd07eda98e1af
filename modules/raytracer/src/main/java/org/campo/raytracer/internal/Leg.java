package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import org.campo.radio.internal.field.Vec;

/**
 * A path from a source to a point by reflections and transmissions alone.
 *
 * @param hops from the source on
 * @param reflections among them
 * @param image where the source seems to be, from the point
 */
record Leg(List<Hop> hops, int reflections, Vec image) {
    int transmissions() {
        return hops.size() - reflections;
    }

    /** This leg, what lies between, and then another leg backwards. */
    List<Hop> joined(List<Hop> between, Leg back) {
        List<Hop> all = new ArrayList<>(hops.size() + between.size() + back.hops.size());
        all.addAll(hops);
        all.addAll(between);
        for (int i = back.hops.size() - 1; i >= 0; i--) {
            all.add(back.hops.get(i));
        }
        return all;
    }
}
