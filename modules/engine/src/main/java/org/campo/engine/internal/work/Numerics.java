package org.campo.engine.internal.work;

/** Tells apart the versions of Campo whose results differ, so that one map never mixes them. */
public final class Numerics {
    /** Raise it with every change that gives some pixel of an unchanged scenario another value. */
    public static final int REVISION = 2;

    private Numerics() {}
}
