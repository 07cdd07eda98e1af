package org.campo.engine;

import java.time.Duration;

/**
 * The cost of one shard.
 *
 * @param firstPixel its first pixel's number in the site
 * @param pixels how many it has
 * @param methods the keys of the methods that its pixels took, joined by "+"
 * @param cost what those methods took
 * @param wall the shard's whole time in its actor, with the making of its pixels
 */
public record ShardCost(long firstPixel, int pixels, String methods, Cost cost, Duration wall) {}
