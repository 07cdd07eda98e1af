package org.campo.geo.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.campo.site.Position;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Places the middle of each system's area of use, and holds it against PROJ. With {@code -Dcampo.rewrite=true}, the
 * long test writes the register's tables, for the next build to use.
 */
class ProjComparisonTest {
    private static final double CLOSE_M = 2;
    /** What a shift by seven parameters leaves, where PROJ has a grid or a chain of shifts. */
    private static final double SHIFT_M = 20;

    /** EPSG withdrew these for a wrong parameter, which PROJ follows. Proj4J has what was meant. */
    private static final Set<Integer> MISTAKEN = Set.of(3752, 6996, 6997, 26591, 26592);

    @TempDir
    Path folder;

    private final Map<String, List<String>> outcomes = new TreeMap<>();

    @Test
    void oneSystemOfEachFormLiesWhereProjPutsIt() throws Exception {
        Proj proj = new Proj(folder);
        Set<Object> forms = new HashSet<>();
        List<Proj.Entry> some = proj.entries().stream()
                .filter(entry -> forms.add(formOf(entry))
                        || Set.of(2065, 2097, 3140, 3168, 3994, 4267, 4807, 5174, 26714, 29873)
                                .contains(entry.code()))
                .toList();
        compare(some, proj.middles(some));
        assertThat(outcomes.get("within 2 m")).hasSizeGreaterThan(40);
    }

    private static Object formOf(Proj.Entry entry) {
        Map<String, String> parameters = Register.mended(entry.code()).parameters();
        return List.of(
                parameters.get("proj"),
                parameters.containsKey("pm"),
                parameters.containsKey("no_uoff"),
                parameters.containsKey("lat_ts"),
                parameters.containsKey("axis"),
                "m".equals(parameters.get("units")));
    }

    @Test
    @Tag("long")
    void everySystemLiesWhereProjPutsIt() throws Exception {
        Proj proj = new Proj(folder);
        List<Proj.Entry> all = proj.entries();
        Map<Integer, Position> middles = proj.middles(all);
        if (Boolean.getBoolean("campo.rewrite")) {
            RegisterWriter.write(proj, all, middles);
            return;
        }
        compare(all, middles);
        outcomes.forEach((outcome, codes) -> System.out.println(outcome + ": " + codes.size()));
    }

    private void compare(List<Proj.Entry> entries, Map<Integer, Position> middles) {
        entries.forEach(entry -> judge(entry, middles.get(entry.code())));
        assertThat(outcomes.getOrDefault("wrong", List.of())).isEmpty();
    }

    private void judge(Proj.Entry entry, Position right) {
        Crs crs;
        try {
            crs = Crs.of("EPSG:" + entry.code());
        } catch (IllegalArgumentException refusal) {
            boolean unusual = entry.axes().matches(".*(west|:9105).*")
                    || refusal.getMessage().contains("lacks its projection");
            note(unusual ? refusal.getMessage() : "wrong", entry, "");
            return;
        }
        if (MISTAKEN.contains(entry.code())) {
            note("withdrawn for a mistake in the register", entry, "");
            return;
        }
        assertThat(right).as("PROJ's place for %s", crs.code()).isNotNull();
        Definition definition = Register.definitionOf(entry.code());
        double errorM = entry.errorM(definition, right);
        Position own = crs.project(entry.middle(), null);
        double backM = entry.metresBetween(crs, own, crs.project(crs.toDegrees().apply(own), null));
        assertThat(crs.scaleAt(own).metresPerX()).as(crs.code()).isPositive();
        if (backM > 0.5) {
            note("wrong", entry, " comes back " + backM + " m away");
        } else if (errorM <= CLOSE_M) {
            note("within 2 m", entry, "");
        } else if (entry.errorM(Proj.unshifted(definition), right) <= CLOSE_M) {
            note("within 2 m but for a shift that PROJ does not make there", entry, " " + Math.round(errorM) + " m");
        } else {
            note(errorM <= SHIFT_M ? "within 20 m" : "wrong", entry, " " + Math.round(errorM) + " m");
        }
    }

    private void note(String outcome, Proj.Entry entry, String remark) {
        outcomes.computeIfAbsent(outcome, any -> new ArrayList<>()).add(entry.code() + remark);
    }
}
