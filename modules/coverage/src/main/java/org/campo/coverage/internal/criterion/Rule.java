package org.campo.coverage.internal.criterion;

import java.math.BigDecimal;
import org.campo.coverage.internal.math.Decibels;
import org.campo.coverage.internal.method.Links;

/**
 * One condition on the link that serves. A rule that comes down to a least ratio or a least power states that bound,
 * and the methods integrate it in closed form. Any other is a {@link Feature#LINK_TEST}, and overrides {@link #admits}.
 */
interface Rule {
    Feature feature();

    /** The ratio that the link must exceed. */
    default double threshold() {
        return 0;
    }

    /** The power that the link must exceed. */
    default double levelMw() {
        return 0;
    }

    /** Whether a link may serve at these faded powers. */
    default boolean admits(Links links, int link) {
        return true;
    }

    /** The rule as a clause, or else as a phrase that follows one. {@code ratio} is such as "the best SINR". */
    String inWords(String ratio, boolean asClause);

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The link's ratio exceeds γ. */
    record Ratio(double thresholdDb) implements Rule {
        @Override
        public Feature feature() {
            return Feature.RATIO;
        }

        @Override
        public double threshold() {
            return Decibels.toRatio(thresholdDb);
        }

        @Override
        public String inWords(String ratio, boolean asClause) {
            return (asClause ? "" : "and ") + ratio + " exceeds " + plain(thresholdDb) + " dB";
        }
    }

    /** The link's power exceeds a level. A link under it still interferes. */
    record Level(double levelDbm) implements Rule {
        @Override
        public Feature feature() {
            return Feature.LEVEL;
        }

        @Override
        public double levelMw() {
            return Decibels.toRatio(levelDbm);
        }

        @Override
        public String inWords(String ratio, boolean asClause) {
            return (asClause ? "the strongest signal exceeds " : "at over ") + plain(levelDbm) + " dBm";
        }
    }
}
