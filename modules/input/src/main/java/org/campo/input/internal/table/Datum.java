package org.campo.input.internal.table;

import java.util.regex.Pattern;

/** What a header says that its heights or positions are measured from. */
public enum Datum {
    UNSTATED("(?!)", ""),
    GROUND("agl|a g l|(?:above|over|from) (?:the )?(?:ground|grade|terrain)(?: level)?|über grund", "the ground"),
    SEA(
            "a?msl|asl|a (?:m )?s l|(?:(?:above|over) )?(?:mean )?sea ?level|(?:above|over) (?:the )?sea"
                    + "|aod|ahd|nap|nhn"
                    + "|ü nn|slm|snm|ngf|(?:navd|ngvd|egm) ?\\d*",
            "sea level"),
    ELLIPSOID("hae|(?:above (?:the )?)?ellipsoid(?:al)?", "the ellipsoid, which is near sea level"),
    AVERAGE_TERRAIN("haat|aat|above average terrain", "the average terrain"),
    /** WGS 84, and the systems that are within two metres of it. */
    GLOBAL("(?:wgs|etrs|gda|sirgas|itrf|nzgd) ?\\d*|nad ?83|epsg ?4326", "WGS 84"),
    REGIONAL(
            "nad ?27|ed ?50|osgb ?\\d*|sad ?69|agd ?\\d+|dhdn|ntf|tokyo|pulkovo|sk ?42|bessel|gcj ?02",
            "a datum other than WGS 84");

    private final Pattern words;
    private final String inWords;

    Datum(String words, String inWords) {
        this.words = Pattern.compile("(?<![^ ])(?:" + words + ")(?![^ ])");
        this.inWords = inWords;
    }

    /** Finds it among lower-case words with single spaces. */
    Pattern words() {
        return words;
    }

    public String inWords() {
        return inWords;
    }

    /** Whether it is a level for heights, and not the ground. */
    public boolean isOtherThanGround() {
        return this == SEA || this == ELLIPSOID || this == AVERAGE_TERRAIN;
    }
}
