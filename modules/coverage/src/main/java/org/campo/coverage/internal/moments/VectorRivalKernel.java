package org.campo.coverage.internal.moments;

import static org.campo.coverage.internal.math.VectorFunctions.LANES;
import static org.campo.coverage.internal.moments.Rows.NODES;
import static org.campo.coverage.internal.moments.Rows.OTHERS;
import static org.campo.coverage.internal.moments.TruncatedSite.ABOVE;
import static org.campo.coverage.internal.moments.TruncatedSite.COLUMNS;
import static org.campo.coverage.internal.moments.TruncatedSite.HAZARD;
import static org.campo.coverage.internal.moments.TruncatedSite.UNDER;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import org.campo.coverage.internal.math.VectorFunctions;

/**
 * The kernel on the Vector API; {@link ScalarRivalKernel} explains each stage. The stages are short and hand on arrays,
 * since the compiler allocates the vectors of a long method. A bound that is not negative is compared by its bits,
 * which is quicker.
 */
final class VectorRivalKernel implements RivalKernel {
    private final Rows rows;

    VectorRivalKernel(Rows rows) {
        this.rows = rows;
    }

    @Override
    public void interpolate(float[] table, int start, int run, int next, float fraction, int row) {
        float[] own = rows.ofEntries;
        float[] scales = rows.scales;
        for (int column = 0; column < COLUMNS; column++) {
            int at = start + column * run;
            int to = row * Rows.FLOATS + column * NODES;
            for (int lane = 0; lane < NODES; lane += LANES.length()) {
                FloatVector low = FloatVector.fromArray(LANES, table, at + lane);
                FloatVector.fromArray(LANES, table, at + next + lane)
                        .sub(low)
                        .mul(fraction)
                        .add(low)
                        .mul(scales[column])
                        .intoArray(own, to + lane);
            }
        }
    }

    @Override
    public void addScaled(float[] values, int start, float scale, float[] sums, int at) {
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector.fromArray(LANES, values, start + lane)
                    .mul(scale)
                    .add(FloatVector.fromArray(LANES, sums, at + lane))
                    .intoArray(sums, at + lane);
        }
    }

    @Override
    public void weigh() {
        sumOthers(rows.ofEntries, rows.sites, rows.entries);
        VectorFunctions.decay(rows.ofEntries, OTHERS + UNDER, Rows.FLOATS, rows.entries + 1);
        addMasses(rows.ofEntries, rows.entries);
    }

    private static void sumOthers(float[] own, float[] sites, int entries) {
        for (int lane = 0; lane < ABOVE; lane += LANES.length()) {
            FloatVector before = FloatVector.zero(LANES);
            for (int entry = 0; entry < entries; entry++) {
                int at = entry * Rows.FLOATS + lane;
                FloatVector one = FloatVector.fromArray(LANES, own, at);
                FloatVector all = one.mul(sites[entry]);
                all.sub(one).add(before).intoArray(own, at + OTHERS);
                before = before.add(all);
            }
            before.intoArray(own, entries * Rows.FLOATS + lane + OTHERS);
            FloatVector after = FloatVector.zero(LANES);
            for (int entry = entries - 1; entry >= 0; entry--) {
                int at = entry * Rows.FLOATS + lane;
                FloatVector all = FloatVector.fromArray(LANES, own, at).mul(sites[entry]);
                FloatVector.fromArray(LANES, own, at + OTHERS).add(after).intoArray(own, at + OTHERS);
                after = all.add(after);
            }
        }
    }

    private void addMasses(float[] own, int entries) {
        for (int lane = 0; lane < NODES; lane += LANES.length()) {
            FloatVector noiseUnder = FloatVector.broadcast(LANES, 1)
                    .sub(FloatVector.fromArray(LANES, own, entries * Rows.FLOATS + lane + ABOVE));
            FloatVector noiseHazard = FloatVector.fromArray(LANES, own, entries * Rows.FLOATS + lane + HAZARD);
            FloatVector mass = FloatVector.fromArray(LANES, rows.results, Rows.MASS + lane);
            for (int entry = 0; entry < entries; entry++) {
                int at = entry * Rows.FLOATS + lane;
                FloatVector weight =
                        FloatVector.fromArray(LANES, own, at + OTHERS + UNDER).mul(rows.sites[entry] * rows.step);
                FloatVector strongest = weight.mul(FloatVector.fromArray(LANES, own, at + ABOVE))
                        .mul(noiseUnder);
                FloatVector overSite = strongest.mul(FloatVector.fromArray(LANES, own, at + OTHERS + HAZARD));
                FloatVector overNoise = strongest.mul(noiseHazard);
                weight.intoArray(own, at + OTHERS + UNDER);
                mass = mass.add(overSite.add(overNoise));
                rows.overSite[entry] |=
                        overSite.compare(VectorOperators.GT, LEAST_CHANCE).anyTrue();
                rows.overNoise[entry] |=
                        overNoise.compare(VectorOperators.GT, LEAST_CHANCE).anyTrue();
            }
            mass.intoArray(rows.results, Rows.MASS + lane);
        }
    }
}
