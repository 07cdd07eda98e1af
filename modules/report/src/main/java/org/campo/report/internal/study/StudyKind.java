package org.campo.report.internal.study;

/** What a study varies. */
public enum StudyKind {
    CELLS,
    PROBABILITY,
    THRESHOLD,
    HANDOVER,
    COST,
    REPORTS,
    TECHNIQUES
}
