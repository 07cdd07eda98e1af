package org.campo.coverage.internal.moments;

import static org.campo.coverage.internal.moments.Rows.NODES;
import static org.campo.coverage.internal.moments.Rows.OTHERS;
import static org.campo.coverage.internal.moments.TruncatedSite.ABOVE;
import static org.campo.coverage.internal.moments.TruncatedSite.COLUMNS;
import static org.campo.coverage.internal.moments.TruncatedSite.HAZARD;
import static org.campo.coverage.internal.moments.TruncatedSite.UNDER;

import org.campo.coverage.internal.math.FloatFunctions;

/**
 * The kernel in plain Java, which {@link VectorRivalKernel} mirrors line by line.
 */
final class ScalarRivalKernel implements RivalKernel {
    private final Rows rows;

    ScalarRivalKernel(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void interpolate(float[] table, int start, int run, int next, float fraction, int row) {
        float[] own = rows.ofEntries;
        float[] scales = rows.scales;
        for (int column = 0; column < COLUMNS; column++) {
            int at = start + column * run;
            int to = row * Rows.FLOATS + column * NODES;
            for (int lane = 0; lane < NODES; lane++) {
                float low = table[at + lane];
                own[to + lane] = ((table[at + next + lane] - low) * fraction + low) * scales[column];
            }
        }
    }

    @Override
    public void addScaled(float[] values, int start, float scale, float[] sums, int at) {
        for (int lane = 0; lane < NODES; lane++) {
            sums[at + lane] = values[start + lane] * scale + sums[at + lane];
        }
    }

    @Override
    public void weigh() {
        sumOthers(rows.ofEntries, rows.sites, rows.entries);
        FloatFunctions.decay(rows.ofEntries, OTHERS + UNDER, Rows.FLOATS, rows.entries + 1);
        addMasses(rows.ofEntries, rows.entries);
    }

    /** Adds the entries before each and those after it. Taking its own from the total would lose a weak rest. */
    private static void sumOthers(float[] own, float[] sites, int entries) {
        for (int lane = 0; lane < ABOVE; lane++) {
            float before = 0;
            for (int entry = 0; entry < entries; entry++) {
                int at = entry * Rows.FLOATS + lane;
                float one = own[at];
                float all = one * sites[entry];
                own[at + OTHERS] = all - one + before;
                before = before + all;
            }
            own[entries * Rows.FLOATS + lane + OTHERS] = before;
            float after = 0;
            for (int entry = entries - 1; entry >= 0; entry--) {
                int at = entry * Rows.FLOATS + lane;
                float all = own[at] * sites[entry];
                own[at + OTHERS] = own[at + OTHERS] + after;
                after = all + after;
            }
        }
    }

    /** The others' chance of being under the node becomes the node's weight for the whole entry. */
    private void addMasses(float[] own, int entries) {
        for (int lane = 0; lane < NODES; lane++) {
            float noiseUnder = 1 - own[entries * Rows.FLOATS + lane + ABOVE];
            float noiseHazard = own[entries * Rows.FLOATS + lane + HAZARD];
            float mass = rows.results[Rows.MASS + lane];
            for (int entry = 0; entry < entries; entry++) {
                int at = entry * Rows.FLOATS + lane;
                float weight = own[at + OTHERS + UNDER] * (rows.sites[entry] * rows.step);
                float strongest = weight * own[at + ABOVE] * noiseUnder;
                float overSite = strongest * own[at + OTHERS + HAZARD];
                float overNoise = strongest * noiseHazard;
                own[at + OTHERS + UNDER] = weight;
                mass = mass + (overSite + overNoise);
                rows.overSite[entry] |= overSite > LEAST_CHANCE;
                rows.overNoise[entry] |= overNoise > LEAST_CHANCE;
            }
            rows.results[Rows.MASS + lane] = mass;
        }
    }
}
