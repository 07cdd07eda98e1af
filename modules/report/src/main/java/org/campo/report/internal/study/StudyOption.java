package org.campo.report.internal.study;

import java.util.Map;
import org.campo.input.internal.Words;

/** What can be said of a study, as a flag or as a field of a form. */
public enum StudyOption {
    VALUES("LIST", "", "The values to try, as A,B,C or FROM:TO:STEP; for cost, of N"),
    AT("X,Y", "", "For cost: a point in the pixel (default: the middle)"),
    INTERVALS("LIST", "25,50,100,200", "For cost: the grid's M"),
    TOLERANCES("LIST", "0.0001,0.001,0.01", "For cost: the tolerances"),
    REPEATS("N", "5", "For cost: timings of each trial"),
    TECHNIQUES("LIST", "siso,maximum-ratio,switched,sdma,radial,rays,best", "For techniques: those to compare, or all"),
    ARRAYS("LIST", "", "For techniques: sizes to sweep, as in 2x2,4x4"),
    FREQUENCIES("LIST", "", "For techniques: carriers to sweep, in MHz"),
    MATERIAL("NAME", "", "For techniques: the material whose conductivity is swept"),
    CONDUCTIVITIES("LIST", "", "For techniques: its values, in S/m"),
    DRAWS("N", "20", "For techniques: draws of the interference");

    private final String label;
    private final String usual;
    private final String meaning;

    StudyOption(String label, String usual, String meaning) {
        this.label = label;
        this.usual = usual;
        this.meaning = meaning;
    }

    public String flag() {
        return "--" + Words.of(this);
    }

    public String label() {
        return label;
    }

    public String description() {
        return meaning + (usual.isEmpty() ? "." : " (default: " + usual + ").");
    }

    /** Its value among some, or else its default. */
    String in(Map<StudyOption, String> given) {
        return given.getOrDefault(this, usual);
    }

    boolean suits(StudyKind kind) {
        return switch (this) {
            case VALUES -> kind != StudyKind.REPORTS && kind != StudyKind.TECHNIQUES;
            case AT, INTERVALS, TOLERANCES, REPEATS -> kind == StudyKind.COST;
            default -> kind == StudyKind.TECHNIQUES;
        };
    }
}
