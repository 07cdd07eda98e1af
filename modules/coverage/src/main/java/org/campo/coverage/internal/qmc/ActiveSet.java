package org.campo.coverage.internal.qmc;

import java.util.Arrays;
import org.campo.coverage.internal.criterion.Criterion;

/** Each sample's largest signals or ratios, in falling order. Without soft handover there is one. */
final class ActiveSet {
    private final Kernel kernel;
    private final float window;
    private final float[][] members;
    private final float[] spare = Kernel.row(0);

    ActiveSet(Kernel kernel, Criterion criterion) {
        this.kernel = kernel;
        window = (float) criterion.window();
        members = new float[criterion.activeSetSize()][Kernel.SAMPLES];
    }

    int size() {
        return members.length;
    }

    void clear() {
        for (float[] member : members) {
            Arrays.fill(member, 0);
        }
    }

    void copy(ActiveSet other) {
        for (int place = 0; place < members.length; place++) {
            System.arraycopy(other.members[place], 0, members[place], 0, Kernel.SAMPLES);
        }
    }

    /** Offers values × scale, which are known to come no higher than {@code firstPlace}. */
    void offer(float[] values, float scale, int firstPlace) {
        float[] offered = values;
        float factor = scale;
        for (int place = firstPlace; place < members.length - 1; place++) {
            kernel.exchange(offered, factor, members[place], spare);
            offered = spare;
            factor = 1;
        }
        kernel.raise(offered, factor, members[members.length - 1]);
    }

    /** Drops the members that are under floors × level. */
    void require(float[] floors, float level) {
        for (float[] member : members) {
            kernel.keep(member, member, floors, level, member);
        }
    }

    /** The sum of the members within the window of the best. It is valid until the next offer. */
    float[] combined() {
        float[] sum = members[0];
        for (int place = 1; place < members.length; place++) {
            kernel.keep(members[place], members[place], members[0], window, members[place]);
            kernel.addScaled(members[place], 1, sum, spare);
            sum = spare;
        }
        return sum;
    }
}
