package org.campo.input.internal.table;

import java.io.Closeable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a table's file, each split into fields. */
interface Records extends Closeable {
    /** The next, blank or not, or null after the last. */
    @Nullable
    List<String> next();

    /** The number of the line that the last one started on. */
    long line();

    /** Whether the file is known to end within this line, before any line break. */
    default boolean endsIn(long line) {
        return false;
    }

    boolean allowsDecimalCommas();
}
