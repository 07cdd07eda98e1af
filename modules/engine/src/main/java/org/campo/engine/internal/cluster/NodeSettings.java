package org.campo.engine.internal.cluster;

import com.typesafe.config.ConfigFactory;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorSystem;
import org.campo.engine.internal.work.OwnSystem;
import org.campo.input.internal.Documents;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.internal.Section;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** Where a node of the cluster listens, how long it waits for a silent one, and its keys. */
public final class NodeSettings {
    static final String SYSTEM = "campo";

    private static final KeyGroup KEYS = new KeyGroup();
    private static final Key<Double> TIMEOUT_S = KEYS.number(
                    "timeout_s", Range.from(2, 3600), "How long a node may be silent.")
            .orElse(15.0);
    private static final Key<Section> TLS = KEYS.section("tls", () -> Keys.MUTUAL, "For mutual TLS.");

    private final InetSocketAddress address;
    private final Duration timeout;
    private final @Nullable Keys keys;
    private final Map<String, Object> pekkoSettings;

    /**
     * {@code file} may give {@code timeout_s} and {@code tls}.
     *
     * @throws InputException if it cannot be used, or if the address is not loopback and it has no keys
     */
    public NodeSettings(InetSocketAddress address, Optional<Path> file) {
        this(address, file, Map.of());
    }

    /** {@code pekkoSettings} replace Campo's own, so that a test can put a node behind a relay. */
    NodeSettings(InetSocketAddress address, Optional<Path> file, Map<String, Object> pekkoSettings) {
        this.pekkoSettings = pekkoSettings;
        Notes notes = new Notes();
        Node document = file.map(given -> Documents.read(given, notes)).orElse(new Node.Mapping("", Map.of()));
        Section section = Section.of(document, "the cluster's settings", KEYS, notes);
        timeout = Duration.ofMillis((long) (1000 * section.get(TIMEOUT_S)));
        keys = section.has(TLS) ? new Keys(section.get(TLS), file.orElseThrow(), true) : null;
        this.address = allowed(address);
    }

    InetSocketAddress allowed(InetSocketAddress other) {
        if (other.isUnresolved() || other.getAddress().isAnyLocalAddress()) {
            throw new InputException(
                    other.getHostString(), "is not one machine's address; expected the one that the other nodes reach");
        }
        if (keys == null && !other.getAddress().isLoopbackAddress()) {
            throw new InputException(
                    NodeAddress.inWords(other),
                    "is not loopback, so it needs mutual TLS; name keys with --cluster, as docs/operations.md shows");
        }
        return other;
    }

    Duration timeout() {
        return timeout;
    }

    Optional<Keys> keys() {
        return Optional.ofNullable(keys);
    }

    ActorSystem<Void> start(String role) {
        Map<String, Object> own = new HashMap<>(keys().map(Keys::toConfig).orElse(Map.of()));
        own.put("pekko.remote.artery.canonical.hostname", NodeAddress.hostOf(address));
        own.put("pekko.remote.artery.canonical.port", address.getPort());
        own.put("pekko.cluster.roles", List.of(role));
        own.put("pekko.cluster.failure-detector.acceptable-heartbeat-pause", timeout.toMillis() + " ms");
        own.putAll(pekkoSettings);
        NodeAddress.checkFree(address);
        return OwnSystem.start(
                SYSTEM,
                ConfigFactory.parseMap(own)
                        .withFallback(ConfigFactory.parseResources(NodeSettings.class, "node.conf")));
    }
}
