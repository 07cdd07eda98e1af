package org.campo.studies.internal.drivetest;

import org.campo.site.Position;

/**
 * A row of a log, understood. A number that was not asked for, or that the log lacks, is NaN.
 *
 * @param scan what the rows of one moment share
 * @param place on the map
 * @param heightM the column {@code z}
 * @param carrier as the log names it; empty if it does not
 * @param frequencyMhz that carrier's; NaN if the log gives none
 * @param cell as the scenario names it, or else as the log does; empty if the row names none
 * @param powerDbm the same quantity as the scenario's powers
 * @param ratioDb Ec/No or SINR
 */
public record Reading(
        String scan,
        Position place,
        double heightM,
        String carrier,
        double frequencyMhz,
        String cell,
        double powerDbm,
        double ratioDb) {
    /** What a study may need of each row. */
    public enum Part {
        CELL,
        LEVEL,
        RATIO,
        HEIGHT
    }
}
