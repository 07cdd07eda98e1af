package org.campo.report.internal.study;

/** What a study varies. */
enum StudyKind {
    CELLS,
    PROBABILITY,
    THRESHOLD,
    HANDOVER,
    COST,
    REPORTS,
    TECHNIQUES
}
