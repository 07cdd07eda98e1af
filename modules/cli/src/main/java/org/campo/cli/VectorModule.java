package org.campo.cli;

/**
 * Loads the Vector API. Asking for it on the JVM's command line prints a warning, and a jar's manifest cannot ask. So
 * this calls an internal method, which the manifest opens. If that fails, the scalar path gives the same results.
 */
final class VectorModule {
    private VectorModule() {}

    /** Must run before any class that uses vectors is loaded. Returns whether the module is there. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
            return true;
        } catch (ReflectiveOperationException unavailable) {
            return false;
        }
    }
}
