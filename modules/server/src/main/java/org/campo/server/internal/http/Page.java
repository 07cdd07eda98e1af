package org.campo.server.internal.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.pekko.http.javadsl.model.HttpResponse;

/** The page's own files, from the jar. */
final class Page {
    private static final String OWN = "/org/campo/server/page";
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist";
    private static final Pattern FILE = Pattern.compile("(/[\\w-]+)+\\.\\w+");

    private Page() {}

    static Optional<HttpResponse> find(String path) throws IOException {
        String name = path.equals("/") ? "/index.html" : path;
        if (!FILE.matcher(name).matches()) {
            return Optional.empty();
        }
        try (InputStream in = Page.class.getResourceAsStream(
                name.startsWith("/leaflet/") ? LEAFLET + name.substring("/leaflet".length()) : OWN + name)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(HttpResponse.create().withEntity(Responses.typeOf(name), in.readAllBytes()));
        }
    }
}
