package org.campo.server.internal.http;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.campo.input.internal.Flags;
import org.campo.input.internal.Range;

/**
 * A request that has found its route.
 *
 * @param http as it came
 * @param path what stood for each of the route's names in braces
 */
record RoutedRequest(HttpRequest http, Map<String, String> path) {
    private static final Flags VALUES = new Flags("the request");

    String id() {
        return part("id");
    }

    String part(String name) {
        return Objects.requireNonNull(path.get(name));
    }

    /** A number in the path or the query. */
    Optional<Double> number(String name, Range range) {
        return Optional.ofNullable(path.get(name))
                .or(() -> http.getUri().query().get(name))
                .map(text -> VALUES.number(name, text, range));
    }
}
