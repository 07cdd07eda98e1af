package org.campo.studies.internal.measured;

import java.util.function.ToDoubleFunction;
import org.campo.input.internal.Range;

/**
 * A setting that the loss is linear in.
 *
 * @param key in a scenario
 * @param start its value before the fit, which the model's fixed part holds already
 * @param range that a scenario allows
 * @param largestError the standard error past which the data have not determined it
 * @param effect the decibels that a unit of it adds to a sample
 */
public record FitParameter(
        String key, double start, Range range, double largestError, ToDoubleFunction<MeasuredLoss> effect) {}
