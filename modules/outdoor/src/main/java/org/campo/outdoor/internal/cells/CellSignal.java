package org.campo.outdoor.internal.cells;

import org.campo.radio.internal.cellular.Channel;

/**
 * What an LTE or NR cell sends.
 *
 * @param frequencyMhz its carrier; NaN for predictions that name none
 * @param channel its width, spacing and duplex
 * @param referenceDbm the power of one resource element before the antenna's gain and the feeder's loss; NaN if it is
 *     not known
 */
public record CellSignal(double frequencyMhz, Channel channel, double referenceDbm) {}
