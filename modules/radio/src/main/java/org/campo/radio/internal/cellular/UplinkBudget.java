package org.campo.radio.internal.cellular;

import java.util.stream.IntStream;

/**
 * How much loss a phone's signal can bear and still carry a rate.
 *
 * @param phoneDbm the phone's whole power, which it spreads over the blocks that it uses
 * @param noiseFigureDb the base station's
 * @param marginDb how far other phones raise the base station's noise
 */
public record UplinkBudget(double phoneDbm, double noiseFigureDb, double marginDb) {
    /** Between the antenna ports, on so many blocks; minus infinity if they cannot carry the rate. */
    public double largestLossDb(Channel channel, double mbps, int blocks) {
        double widthHz = blocks * channel.blockHz();
        double sinrDb = channel.technology()
                .uplink()
                .sinrDbFor(1e6 * mbps / channel.duplex().uplinkShare() / widthHz);
        double noiseDbm = Channel.THERMAL_DBM_PER_HZ + 10 * StrictMath.log10(widthHz) + noiseFigureDb;
        return phoneDbm - noiseDbm - marginDb - sinrDb;
    }

    /** On the number of blocks that reaches furthest. */
    public double largestLossDb(Channel channel, double mbps) {
        return IntStream.rangeClosed(1, channel.blocks())
                .mapToDouble(blocks -> largestLossDb(channel, mbps, blocks))
                .max()
                .orElseThrow();
    }
}
