package org.campo.input.internal.table;

/** Keeps users' text from being run as a formula when a spreadsheet opens a table that Campo wrote. */
public final class Formulas {
    private static final String STARTS = "=+-@\t\r";

    private Formulas() {}

    /** Puts an apostrophe before text that would start a formula. */
    public static String guard(String text) {
        return needsGuard(text, 0) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    static String unguard(String text) {
        return text.startsWith("'") && needsGuard(text, 1) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && STARTS.indexOf(text.charAt(at)) >= 0;
    }
}
