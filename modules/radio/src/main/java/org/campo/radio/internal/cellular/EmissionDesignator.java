package org.campo.radio.internal.cellular;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A licence's code for an emission, such as 10M0G7W: Radio Regulations, appendix 1. */
public final class EmissionDesignator {
    /** The letter is both the unit and the decimal point. The class of emission may follow. */
    private static final Pattern FORM = Pattern.compile("(\\d{0,3})([HKMG])(\\d{0,3})(?:[A-Z][0-9X][A-Z][A-Z-]{0,2})?");

    private EmissionDesignator() {}

    /** Nothing if the text is no designator. */
    public static Optional<Double> widthMhz(String text) {
        Matcher parts = FORM.matcher(text.replace(" ", "").toUpperCase(Locale.ROOT));
        if (!parts.matches() || parts.group(1).length() + parts.group(3).length() != 3) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal("0" + parts.group(1) + "." + parts.group(3) + "0")
                .scaleByPowerOfTen(3 * "HKMG".indexOf(parts.group(2)) - 6)
                .doubleValue());
    }
}
