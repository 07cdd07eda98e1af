package org.campo.engine.internal.work;

/** Consecutive pixels of a site, which one actor computes and one transaction stores. */
public record Shard(long first, int pixels) {
    public long end() {
        return first + pixels;
    }
}
