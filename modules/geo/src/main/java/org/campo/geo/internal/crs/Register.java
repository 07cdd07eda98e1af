package org.campo.geo.internal.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The EPSG register: Proj4J's copy, and two tables that {@code RegisterWriter} takes from PROJ's copy.
 * {@code corrections.tsv} has the parameters that replace Proj4J's, or a reason to refuse, and then the codes.
 * {@code datums.tsv} has a datum's names, and then the codes of its systems, with a geographic one first.
 */
final class Register {
    static final String REFUSED = "refused: ";

    private static final String DEFINITIONS = resource("/proj4/nad/epsg");
    private static final String CORRECTIONS = resource("corrections.tsv");

    /** Where each code's line starts. */
    private static final Map<Integer, Integer> STARTS = new HashMap<>();

    static {
        for (int at = DEFINITIONS.indexOf("\n<"); at >= 0; at = DEFINITIONS.indexOf("\n<", at + 1)) {
            STARTS.putIfAbsent(Integer.parseInt(DEFINITIONS, at + 2, DEFINITIONS.indexOf('>', at), 10), at);
        }
    }

    private Register() {}

    /** A system as Proj4J has it. */
    private static Optional<String> uncorrected(int code) {
        return Optional.ofNullable(STARTS.get(code))
                .map(line -> DEFINITIONS.substring(DEFINITIONS.indexOf('+', line), DEFINITIONS.indexOf("<>", line)));
    }

    /** Proj4J's definition, before {@code corrections.tsv}. */
    static Definition mended(int code) {
        return Definition.parse(uncorrected(code)
                .orElseThrow(() -> new IllegalArgumentException("is not a known map or geographic system")));
    }

    static boolean has(int code) {
        return uncorrected(code).isPresent();
    }

    /** @throws IllegalArgumentException with words that follow the code, if it is unknown or refused */
    static Definition definitionOf(int code) {
        Definition definition = mended(code);
        for (String correction :
                rowsWith(CORRECTIONS, String.valueOf(code)).map(row -> row[0]).toList()) {
            if (correction.startsWith(REFUSED)) {
                throw new IllegalArgumentException("is not supported, since " + correction.substring(REFUSED.length()));
            }
            definition = definition.with(correction);
        }
        return definition;
    }

    /** The systems on a datum, by any of its names. EPSG has a datum for each prime meridian, and Esri does not. */
    static List<Integer> systemsOnDatum(String name, String meridian) {
        String datums = resource("datums.tsv");
        List<String[]> named = rowsWith(datums, Wkt.squeezed(name)).toList();
        Stream<String[]> onMeridian = named.stream()
                .flatMap(row -> Arrays.stream(row[0].split(" ", -1)))
                .flatMap(alias -> rowsWith(datums, alias + Wkt.squeezed(meridian)));
        return codes(Stream.concat(onMeridian, named.stream()));
    }

    /** The systems on the same datum as this one. */
    static List<Integer> systemsBeside(int code) {
        return codes(rowsWith(resource("datums.tsv"), String.valueOf(code)));
    }

    private static List<Integer> codes(Stream<String[]> rows) {
        return rows.limit(1)
                .flatMap(row -> Arrays.stream(row[1].split(" ", -1)))
                .map(Integer::valueOf)
                .toList();
    }

    private static Stream<String[]> rowsWith(String table, String word) {
        return table.lines()
                .filter(line -> line.contains(word) && (" " + line.replace('\t', ' ') + " ").contains(" " + word + " "))
                .map(line -> line.split("\t", -1));
    }

    private static String resource(String name) {
        try (InputStream bytes = Objects.requireNonNull(Register.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
