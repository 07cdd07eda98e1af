package org.campo.outdoor.internal.far;

import java.util.List;

/**
 * A site, or a crowd of sites that are all on the same carriers.
 *
 * @param sites how many
 * @param byCarrier in rising order of carrier
 */
record Group(int sites, List<Sums> byCarrier) {
    List<Integer> carriers() {
        return byCarrier.stream().map(sums -> sums.carrier).toList();
    }

    static Group of(List<Group> parts) {
        List<Sums> all = parts.get(0).carriers().stream().map(Sums::new).toList();
        int sites = 0;
        for (Group part : parts) {
            sites += part.sites;
            for (int i = 0; i < all.size(); i++) {
                all.get(i).add(part.byCarrier.get(i));
            }
        }
        return new Group(sites, all);
    }
}
