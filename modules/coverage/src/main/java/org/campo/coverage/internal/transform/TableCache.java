package org.campo.coverage.internal.transform;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.campo.coverage.Shadowing;
import org.jspecify.annotations.Nullable;

/** Keeps the tables of the shadowings last used, within a budget of memory. One thread owns it. */
final class TableCache {
    /** With a thread on every core, the tables take a quarter of the heap at most. */
    private static final long BUDGET_BYTES = Math.max(
            32L << 20,
            Runtime.getRuntime().maxMemory() / (4L * Runtime.getRuntime().availableProcessors()));

    private final Resolution resolution;
    private final Map<Shadowing, ShadowingTables> byRecency = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable ShadowingTables current;
    private long otherBytes;

    TableCache(Resolution resolution) {
        this.resolution = resolution;
    }

    ShadowingTables tablesFor(Shadowing shadowing) {
        ShadowingTables tables = current;
        if (tables == null || !tables.shadowing().equals(shadowing) || otherBytes + tables.bytes() > BUDGET_BYTES) {
            evict();
            tables = byRecency.computeIfAbsent(shadowing, key -> new ShadowingTables(key, resolution));
            current = tables;
            otherBytes = bytes() - tables.bytes();
        }
        return tables;
    }

    private void evict() {
        long bytes = bytes();
        for (Iterator<ShadowingTables> oldest = byRecency.values().iterator(); bytes > BUDGET_BYTES; oldest.remove()) {
            bytes -= oldest.next().bytes();
        }
    }

    private long bytes() {
        return byRecency.values().stream().mapToLong(ShadowingTables::bytes).sum();
    }
}
