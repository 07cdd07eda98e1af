package org.campo.engine.internal.cluster;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Map;
import java.util.Objects;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.campo.site.InputException;
import org.campo.site.internal.input.Section;
import org.campo.site.internal.input.TextFile;

/** A node's key and the authority that it trusts, for mutual TLS. */
final class Keys {
    private final Path keyStore;
    private final Path trustStore;
    private final String password;
    private final SSLContext context;

    /** Opens both stores now, so that a wrong password is an error and not a silent failure to connect. */
    Keys(Section tls, Path settings) {
        tls.allowing("key_store", "trust_store", "password_file");
        keyStore = tls.file("key_store", settings);
        trustStore = tls.file("trust_store", settings);
        Path passwordFile = tls.file("password_file", settings);
        try (BufferedReader reader = TextFile.open(passwordFile, tls.notes())) {
            password = Objects.requireNonNullElse(reader.readLine(), "");
        } catch (IOException e) {
            throw TextFile.unreadable(passwordFile, e);
        }
        try {
            KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            own.init(open(keyStore), password.toCharArray());
            TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trusted.init(open(trustStore));
            context = SSLContext.getInstance("TLSv1.3");
            context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        } catch (GeneralSecurityException e) {
            throw new InputException(keyStore.toString(), "holds no key that can be used: " + e.getMessage(), e);
        }
    }

    private KeyStore open(Path store) {
        try {
            return KeyStore.getInstance(store.toFile(), password.toCharArray());
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException(store.toString(), "cannot be opened as a PKCS 12 store: " + e.getMessage(), e);
        }
    }

    SSLContext context() {
        return context;
    }

    /** Pekko's settings for them. */
    Map<String, Object> toConfig() {
        String engine = "pekko.remote.artery.ssl.config-ssl-engine.";
        return Map.of(
                "pekko.remote.artery.transport",
                "tls-tcp",
                engine + "key-store",
                keyStore.toString(),
                engine + "trust-store",
                trustStore.toString(),
                engine + "key-store-password",
                password,
                engine + "key-password",
                password,
                engine + "trust-store-password",
                password);
    }
}
