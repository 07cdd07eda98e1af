package org.campo.report;

/** A form that a map can be written in. */
public enum Format {
    /** A table with a row for each pixel. */
    CSV("pixels.csv"),
    /** A picture with a legend. */
    PNG("coverage.png");

    private final String fileName;

    Format(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }
}
