package org.campo.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's header, taken apart. A unit or a datum may stand in brackets, as a word of its own, or glued to the name:
 * {@code Height (ft AGL)}, {@code height_ft_agl}, {@code HeightFtAGL} and {@code heightftagl} all say the same.
 *
 * @param stem what is left of the name, in lower case with no spaces
 * @param unit if it states one that Campo knows
 * @param datum what its numbers are measured from
 * @param unknown the words in brackets that Campo cannot account for, which may be a unit; or empty
 * @param scaled whether it states a multiple or a quotient of a unit, such as 0.1 dBm or dBm/MHz
 */
public record Header(String stem, Optional<Unit> unit, Datum datum, String unknown, boolean scaled) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
    private static final Pattern MIXED_CASE_UNIT =
            Pattern.compile("(?:dB(?:mW|[µμu]V|[mWidk])?|[kMG]Hz|kW|(?<![aeiou])mW)(?![a-z])");
    private static final Pattern SURVEY_FOOT =
            Pattern.compile("(?i)(?<![a-z])(?:us[ _-]?(?:survey )?(?:ft|feet|foot)|ft[ _-]?us)(?![a-z])");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\p{N}%°]+|(?<=\\p{Ll})(?=\\p{Lu})|(?=[%°º])|(?<=[%°º])");
    private static final Pattern GLUED_DATUM =
            Pattern.compile("(?<=[^ ])(?<!a(?=msl))(agl|amsl|msl|asl)(?=$| |m$|ft$)");
    private static final Pattern AFTER_DATUM = Pattern.compile("(?<=agl|msl|asl)(m|ft)$");
    private static final Pattern SCALE =
            Pattern.compile("(?i)/|\\bper\\b|\\btenths?\\b|(?<![\\d.])(?:0[.,]0*1|10+)(?![\\d.])");
    private static final Pattern FACTOR =
            Pattern.compile("(?i)(?:[*×]|(?<![a-z])x) ?10+(?!\\d)|(?<!\\d)0[.,]0*1(?!\\d)|w/");
    private static final Pattern MEGAWATT = Pattern.compile("\\p{Ll}.*(?<!\\p{Lu})MW(?!\\p{L})");
    private static final Pattern ENDS_LIKE_A_UNIT = Pattern.compile(".*(?:[aeiou]ft|grad)");
    /** Words in brackets that change no number. */
    private static final Set<String> REMARKS = Set.copyOf(
            wordsOf("true n north east decimal dec dd dms dl downlink total max maximum antenna ant gps in"));
    /** Words that are no unit, but that may make a column another than its name suggests. */
    private static final Set<String> QUALIFIERS = Set.copyOf(
            wordsOf("ul uplink tx rx mean avg average centre center nominal cell sector site mech mechanical e elec"
                    + " electrical h v horizontal vertical planned actual measured new old eirp erp"
                    + " lte nr umts gsm serving"));

    /** {@code term} is what the column is thought to hold, by which a unit is told from letters that resemble one. */
    public static Header of(String text, Term term) {
        if (text.length() > LONGEST) {
            return new Header(Term.squeezed(text), Optional.empty(), Datum.UNSTATED, "", false);
        }
        String aside = String.join(
                " ", BRACKETS.matcher(text).results().map(part -> part.group(1)).toList());
        String name = spaced(BRACKETS.matcher(text).replaceAll(" "));
        String bracketed = aside.strip().equalsIgnoreCase("in") ? "inch" : spaced(aside);
        Datum datum = Datum.UNSTATED;
        for (Datum one : Datum.values()) {
            Matcher inName = one.words().matcher(name);
            Matcher inBrackets = one.words().matcher(bracketed);
            if (inName.find() || inBrackets.find()) {
                datum = datum == Datum.UNSTATED ? one : datum;
                name = inName.replaceAll("");
                bracketed = inBrackets.replaceAll("");
            }
        }
        List<String> words = wordsOf(name);
        List<String> others = wordsOf(bracketed);
        others.removeIf(word ->
                REMARKS.contains(word) || (word.equals("e") && !term.sides().isEmpty()));
        Optional<Unit> unit =
                others.stream().flatMap(word -> Unit.spelt(word).stream()).findFirst();
        if (unit.isPresent()) {
            Unit stated = unit.get();
            others.removeIf(word -> Unit.spelt(word).equals(Optional.of(stated)));
        } else {
            unit = takeUnit(words, term);
        }
        boolean scaled = (unit.isPresent()
                        && (SCALE.matcher(aside).find() || FACTOR.matcher(text).find()))
                || (unit.equals(Optional.of(Unit.MILLIWATT))
                        && MEGAWATT.matcher(text).find());
        return new Header(Term.squeezed(String.join("", words)), unit, datum, String.join(" ", others), scaled);
    }

    /** Whether what is unknown is one word alone, which in brackets is most likely a unit. */
    boolean hasUnknownUnit() {
        return unit.isEmpty() && unknown.matches("\\p{L}+|db.*") && !QUALIFIERS.contains(unknown);
    }

    /** In lower case, with a space between words. */
    private static String spaced(String text) {
        String units = MIXED_CASE_UNIT
                .matcher(SURVEY_FOOT.matcher(text).replaceAll(" ftus "))
                .replaceAll(unit -> " " + unit.group().toLowerCase(Locale.ROOT) + " ");
        String words = String.join(" ", wordsOf(WORD_BREAK.matcher(units).replaceAll(" ")))
                .toLowerCase(Locale.ROOT);
        return AFTER_DATUM.matcher(GLUED_DATUM.matcher(words).replaceAll(" $1")).replaceAll(" $1");
    }

    private static List<String> wordsOf(String spaced) {
        List<String> words = new ArrayList<>(Arrays.asList(spaced.split(" ", -1)));
        words.removeIf(String::isEmpty);
        return words;
    }

    /** Removes the unit from a name's words: the last word, any other that suits the term, or the last one's ending. */
    private static Optional<Unit> takeUnit(List<String> words, Term term) {
        int last = words.size() - 1;
        for (int at = last; at >= 0; at--) {
            String word = words.get(at);
            Optional<Unit> unit = Unit.spelt(word);
            // A single letter before other words may be an initial.
            boolean alone = word.length() > 1
                    || (at > 0
                            && words.subList(at + 1, last + 1).stream()
                                    .allMatch(after -> REMARKS.contains(after)
                                            || QUALIFIERS.contains(after)
                                            || after.matches("\\d+")));
            boolean suits = unit.filter(term::isMeasuredIn).isPresent() && alone;
            if (unit.isPresent() && (suits || (at == last && at > 0))) {
                words.remove(at);
                if (at > 0 && words.get(at - 1).equals("in")) {
                    words.remove(at - 1);
                }
                return unit;
            }
        }
        return last < 0 ? Optional.empty() : takeGluedUnit(words, term);
    }

    private static Optional<Unit> takeGluedUnit(List<String> words, Term term) {
        String word = words.get(words.size() - 1).replaceFirst("\\d+$", "");
        String number = words.get(words.size() - 1).substring(word.length());
        for (int at = 1; at < word.length(); at++) {
            Optional<Unit> unit = Unit.spelt(word.substring(at)).filter(term::isMeasuredIn);
            String before = word.substring(0, at);
            if (unit.isPresent()
                    && (term.aliases().stream().anyMatch(before::endsWith)
                            || before.endsWith("pwr")
                            || (word.length() - at > 1
                                    && !ENDS_LIKE_A_UNIT.matcher(word).matches()))) {
                words.set(words.size() - 1, before + number);
                return unit;
            }
        }
        return Optional.empty();
    }
}
