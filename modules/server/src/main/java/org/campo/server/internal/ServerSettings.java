package org.campo.server.internal;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.campo.engine.internal.cluster.Keys;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.input.internal.TextFile;
import org.campo.server.internal.http.AccessCheck;
import org.campo.server.internal.http.BaseMap;
import org.campo.server.internal.jobs.Limits;
import org.campo.site.InputException;

/**
 * What a server's owner chooses. No scenario can change it.
 *
 * @param address to listen on
 * @param access who may ask
 * @param tls nothing for plain HTTP
 * @param limits on a job
 * @param keep how long a run is kept once it has ended; nothing for ever
 * @param baseMap for the page
 */
public record ServerSettings(
        InetSocketAddress address,
        AccessCheck access,
        Optional<SSLContext> tls,
        Limits limits,
        Optional<Duration> keep,
        Optional<BaseMap> baseMap) {
    private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=-]{16,}");

    /** {@code token} serves if the file names none. */
    public static ServerSettings read(InetSocketAddress address, Optional<Path> file, Optional<String> token) {
        Notes notes = new Notes();
        Section keys = new Section(
                        file.map(given -> Documents.read(given, notes)).orElse(new Node.Mapping("", Map.of())),
                        "the server's settings",
                        notes)
                .allowing("token_file", "hosts", "tls", "limits", "keep_days", "base_map");
        Optional<String> secret = keys.has("token_file")
                ? Optional.of(TextFile.firstLine(keys.file("token_file", file.orElseThrow()), notes)
                        .strip())
                : token;
        if (secret.filter(TOKEN.asMatchPredicate().negate()).isPresent()) {
            throw new InputException(
                    keys.has("token_file") ? keys.placeOf("token_file") : "CAMPO_TOKEN",
                    "the token cannot be used; expected 16 or more letters and digits");
        }
        boolean loopback = address.getAddress().isLoopbackAddress();
        if (!loopback && secret.isEmpty()) {
            throw new InputException(
                    address.getHostString(),
                    "is not loopback, so it needs a token; set CAMPO_TOKEN, or token_file in the settings");
        }
        return new ServerSettings(
                address,
                new AccessCheck(
                        secret, keys.texts("hosts").or(() -> loopback ? Optional.of(List.of()) : Optional.empty())),
                keys.node("tls").map(any -> new Keys(keys.section("tls"), file.orElseThrow(), false).context()),
                Limits.read(keys.section("limits")),
                keys.number("keep_days", Range.above(0, 1e5))
                        .map(days -> Duration.ofMillis((long) (days * 86_400_000))),
                keys.node("base_map").map(any -> BaseMap.read(keys.section("base_map"))));
    }
}
