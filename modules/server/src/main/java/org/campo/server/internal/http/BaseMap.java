package org.campo.server.internal.http;

import java.util.regex.Pattern;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Section;
import org.campo.input.internal.Words;

/**
 * Somebody's map tiles, to show under Campo's. Browsers fetch them; the server never does.
 *
 * @param url with {z}, {x} and {y}
 * @param attribution the credit to show
 */
public record BaseMap(String url, String attribution) {
    public static final KeyGroup KEYS = new KeyGroup();
    private static final Key<String> URL =
            KEYS.text("url", "The address of the tiles.").required();
    private static final Key<String> ATTRIBUTION =
            KEYS.text("attribution", "The credit to show.").orElse("");

    private static final Pattern ADDRESS = Pattern.compile("(https?://[\\w.:-]+)/\\S*\\{z}\\S*");

    public static BaseMap read(Section keys) {
        String url = keys.find(URL).orElseThrow(() -> keys.missing(URL, "the address of the tiles"));
        if (!ADDRESS.matcher(url).matches()) {
            throw keys.error(
                    URL,
                    "is " + Words.quoted(url) + "; expected one such as https://tiles.example.org/{z}/{x}/{y}.png");
        }
        return new BaseMap(url, keys.get(ATTRIBUTION));
    }

    String origin() {
        return ADDRESS.matcher(url).replaceFirst("$1");
    }
}
