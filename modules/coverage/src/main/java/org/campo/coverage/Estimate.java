package org.campo.coverage;

/**
 * A pixel's probability of coverage.
 *
 * @param probability from 0 to 1
 * @param error a bound on the numerical error of the probability
 * @param method the method that gave it; never {@link Method#AUTO}
 */
public record Estimate(double probability, double error, Method method) {
    public Estimate {
        if (Double.isNaN(probability) || Double.isNaN(error)) {
            throw new ArithmeticException("the " + method.key() + " method gave no number");
        }
        probability = Math.max(0, Math.min(probability, 1));
        error = Math.min(error, 1);
    }
}
