package org.campo.outdoor.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.site.InputException;

/** Gives every cell a name of its own, for the results to call it by. */
final class CellNames {
    private CellNames() {}

    /** The named cells of several carriers in one list. If two share a name, all take their frequency after it. */
    static List<Transmitter> joined(List<List<Transmitter>> carriers) {
        List<Transmitter> all = carriers.stream().flatMap(List::stream).toList();
        if (all.stream().map(one -> one.cell().name()).distinct().count() == all.size()) {
            return all;
        }
        return all.stream()
                .map(one -> one.named(one.cell().name() + "@"
                        + Numbers.plain(one.signal().orElseThrow().frequencyMhz())))
                .toList();
    }

    /**
     * A cell with no name takes its site's and its number there. Names that repeat from site to site, such as sector
     * numbers, all take their site's name before them.
     */
    static List<Transmitter> complete(List<Transmitter> cells) {
        List<String> given = cells.stream()
                .map(one -> one.cell().name())
                .filter(name -> !name.isEmpty())
                .toList();
        boolean repeated = new HashSet<>(given).size() < given.size();
        Map<String, Integer> countOnSite = new HashMap<>();
        Map<String, String> placeOfName = new HashMap<>();
        List<Transmitter> named = new ArrayList<>();
        for (Transmitter one : cells) {
            String site = one.cell().site();
            String own = one.cell().name();
            int number = countOnSite.merge(site, 1, Integer::sum);
            String name = own.isEmpty() ? site + "/" + number : repeated ? site + "/" + own : own;
            String earlier = placeOfName.put(name, one.place());
            if (earlier != null) {
                throw new InputException(
                        one.place(),
                        "the cell " + Words.quoted(own.isEmpty() ? name : own) + " is given twice; see also "
                                + earlier);
            }
            named.add(one.named(name));
        }
        return named;
    }
}
