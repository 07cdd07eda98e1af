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
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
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
    private static final KeyGroup KEYS = new KeyGroup();
    private static final Key<String> TOKEN_FILE = KEYS.file("token_file", "Its first line is the token.");
    private static final Key<List<String>> HOSTS =
            KEYS.text("hosts", "The server's own names.").list();
    private static final Key<Section> TLS = KEYS.section("tls", () -> Keys.ONE_WAY, "For HTTPS.");
    private static final Key<Section> LIMITS = KEYS.section("limits", () -> Limits.KEYS, "What it takes.");
    private static final Key<Double> KEEP_DAYS =
            KEYS.number("keep_days", Range.above(0, 1e5), "How long an ended run is kept.");
    private static final Key<Section> BASE_MAP =
            KEYS.section("base_map", () -> BaseMap.KEYS, "Tiles to show under the map.");

    private static final Pattern TOKEN = Pattern.compile("[\\w.~+/=-]{16,}");

    /** {@code token} serves if the file names none. */
    public static ServerSettings read(InetSocketAddress address, Optional<Path> file, Optional<String> token) {
        Notes notes = new Notes();
        Section keys = Section.of(
                file.map(given -> Documents.read(given, notes)).orElse(new Node.Mapping("", Map.of())),
                "the server's settings",
                KEYS,
                notes);
        Optional<String> secret = keys.has(TOKEN_FILE)
                ? Optional.of(TextFile.firstLine(keys.file(TOKEN_FILE, file.orElseThrow()), notes)
                        .strip())
                : token;
        if (secret.filter(TOKEN.asMatchPredicate().negate()).isPresent()) {
            throw new InputException(
                    keys.has(TOKEN_FILE) ? keys.placeOf(TOKEN_FILE) : "CAMPO_TOKEN",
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
                        secret, keys.find(HOSTS).or(() -> loopback ? Optional.of(List.of()) : Optional.empty())),
                keys.find(TLS).map(tls -> new Keys(tls, file.orElseThrow(), false).context()),
                Limits.read(keys.get(LIMITS)),
                keys.find(KEEP_DAYS).map(days -> Duration.ofMillis((long) (days * 86_400_000))),
                keys.find(BASE_MAP).map(BaseMap::read));
    }
}
