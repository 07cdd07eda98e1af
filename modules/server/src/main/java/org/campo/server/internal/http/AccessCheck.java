package org.campo.server.internal.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.campo.input.internal.Words;
import org.campo.server.internal.jobs.Refusal;

/** Says who may ask. Host and Origin keep out other sites' pages, which a browser would let reach a local server. */
public final class AccessCheck {
    private static final String COOKIE = "campo";
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private final Optional<String> token;
    private final Optional<List<String>> hosts;

    /** {@code hosts} are the names that it answers to beside loopback's own; with nothing, it answers to any. */
    public AccessCheck(Optional<String> token, Optional<List<String>> hosts) {
        this.token = token;
        this.hosts = hosts;
    }

    void checkSource(HttpRequest request) {
        String host = valueOf(request, "Host").orElse("").toLowerCase(Locale.ROOT);
        String name = host.replaceFirst(":\\d+$", "");
        if (hosts.isPresent()
                && !LOOPBACK.matcher(name).matches()
                && hosts.get().stream().noneMatch(name::equalsIgnoreCase)) {
            throw new Refusal(
                    403,
                    "this server does not answer to the name " + Words.quoted(name) + "; its setting hosts can add it");
        }
        if (!valueOf(request, "Origin")
                .map(origin -> origin.replaceFirst("^https?://", ""))
                .orElse(host)
                .equalsIgnoreCase(host)) {
            throw new Refusal(403, "the request comes from another site's page");
        }
    }

    void checkToken(HttpRequest request) {
        Stream<String> bearers = valueOf(request, "Authorization")
                .filter(value -> value.regionMatches(true, 0, "Bearer ", 0, 7))
                .map(value -> digest(value.substring(7).strip()))
                .stream();
        Stream<String> cookies = valueOf(request, "Cookie").stream()
                .flatMap(Pattern.compile(";\\s*")::splitAsStream)
                .filter(cookie -> cookie.startsWith(COOKIE + "="))
                .map(cookie -> cookie.substring(COOKIE.length() + 1));
        if (token.isPresent()
                && Stream.concat(bearers, cookies)
                        .noneMatch(shown -> MessageDigest.isEqual(
                                shown.getBytes(StandardCharsets.UTF_8),
                                digest(token.get()).getBytes(StandardCharsets.UTF_8)))) {
            throw new Refusal(401, "this server needs its token, as the header Authorization: Bearer TOKEN");
        }
    }

    /** A page cannot add a header to a link or an event stream, so it trades the token for a cookie. */
    HttpResponse session(HttpRequest request) {
        String secure = request.getUri().getScheme().equals("https") ? "; Secure" : "";
        return HttpResponse.create()
                .withStatus(204)
                .addHeader(Responses.header(
                        "Set-Cookie",
                        COOKIE + "=" + digest(token.orElse("")) + "; Path=/; HttpOnly; SameSite=Strict" + secure));
    }

    private static Optional<String> valueOf(HttpRequest request, String header) {
        return request.getHeader(header).map(HttpHeader::value);
    }

    private static String digest(String token) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
