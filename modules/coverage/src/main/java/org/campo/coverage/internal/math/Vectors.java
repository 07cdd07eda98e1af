package org.campo.coverage.internal.math;

import jdk.incubator.vector.FloatVector;

/** Whether the kernels can take their vector paths. */
public final class Vectors {
    private Vectors() {}

    /** True if the JVM has the Vector API, and the processor has registers for it. */
    public static boolean areUsable() {
        try {
            return Probe.lanes() >= 4;
        } catch (NoClassDefFoundError moduleAbsent) {
            return false;
        }
    }

    /** A class of its own, so that the outer one loads without the module. */
    private static final class Probe {
        static int lanes() {
            return FloatVector.SPECIES_PREFERRED.length();
        }
    }
}
