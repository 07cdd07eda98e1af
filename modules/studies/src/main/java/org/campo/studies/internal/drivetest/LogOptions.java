package org.campo.studies.internal.drivetest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user says about a log.
 *
 * @param columns for some of Campo's terms, the header that holds it, or an empty one if none does
 * @param carriers those to keep, or {@code all}; with none, the scenario's
 * @param scale of the levels, where they are not in the unit that their header states
 * @param subcarriers that share a cell's total power, where a level is that of one
 */
public record LogOptions(
        Map<String, String> columns, List<String> carriers, Optional<LevelScale> scale, OptionalInt subcarriers) {
    public static final LogOptions NONE = new LogOptions(Map.of(), List.of(), Optional.empty(), OptionalInt.empty());
}
