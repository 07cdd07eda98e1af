package org.campo.server.internal.http;

import java.util.regex.Pattern;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;

/**
 * Somebody's map tiles, to show under Campo's. Browsers fetch them; the server never does.
 *
 * @param url with {z}, {x} and {y}
 * @param attribution the credit to show
 */
public record BaseMap(String url, String attribution) {
    private static final Pattern ADDRESS = Pattern.compile("(https?://[\\w.:-]+)/\\S*\\{z}\\S*");

    public static BaseMap read(Section keys) {
        String url = keys.allowing("url", "attribution")
                .text("url")
                .orElseThrow(() -> keys.missing("url", "the address of the tiles"));
        if (!ADDRESS.matcher(url).matches()) {
            throw keys.error(
                    "url",
                    "is " + Words.quoted(url) + "; expected one such as https://tiles.example.org/{z}/{x}/{y}.png");
        }
        return new BaseMap(url, keys.text("attribution").orElse(""));
    }

    String origin() {
        return ADDRESS.matcher(url).replaceFirst("$1");
    }
}
