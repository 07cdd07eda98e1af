package org.campo.engine;

/** Consecutive pixels of a site, which one actor computes and one transaction stores. */
record Shard(long first, int pixels) {
    long end() {
        return first + pixels;
    }
}
