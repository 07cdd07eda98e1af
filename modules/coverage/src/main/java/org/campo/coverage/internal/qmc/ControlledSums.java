package org.campo.coverage.internal.qmc;

import org.campo.coverage.Estimate;
import org.campo.coverage.Method;

/**
 * An estimate from each scramble's sums of the samples and of a control, whose probability is known. A share of the
 * control's sampling error is taken off: that share, from 0 to 1, which leaves the least error.
 *
 * @param known the control's probability
 * @param folding the error from folding weak sites
 * @param rounding an error that is added to the rest, and that more points would not lessen
 */
record ControlledSums(Estimate known, double folding, double rounding) {
    /** Student's t with 14 degrees of freedom lies within this 99.9 % of the time. */
    private static final double STANDARD_ERRORS = 4.14;

    /** Over the number of samples, for what they all miss. The control sees most such events, so it is small. */
    private static final double UNSEEN_POINTS = 2;

    Estimate estimate(double[] sums, double[] controlSums, int points) {
        int scrambles = sums.length;
        double mean = 0;
        double controlMean = 0;
        for (int scramble = 0; scramble < scrambles; scramble++) {
            mean += sums[scramble] / points / scrambles;
            controlMean += controlSums[scramble] / points / scrambles;
        }
        double scale = STANDARD_ERRORS * STANDARD_ERRORS / (scrambles - 2) / scrambles;
        double squares = 0;
        double products = 0;
        double controlSquares = known.error() * known.error() + Double.MIN_NORMAL;
        for (int scramble = 0; scramble < scrambles; scramble++) {
            double own = sums[scramble] / points - mean;
            double control = controlSums[scramble] / points - controlMean;
            squares += scale * own * own;
            products += scale * own * control;
            controlSquares += scale * control * control;
        }
        double share = Math.max(0, Math.min(products / controlSquares, 1));
        double seen = Math.max(squares - share * (2 * products - share * controlSquares), 0);
        double unseen = UNSEEN_POINTS / points / scrambles;
        return new Estimate(
                mean - share * (controlMean - known.probability()),
                Math.sqrt(seen + unseen * unseen + folding * folding) + rounding,
                Method.QMC);
    }
}
