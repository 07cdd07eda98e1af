package org.campo.engine.internal.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.campo.input.internal.Key;
import org.campo.input.internal.KeyGroup;
import org.campo.input.internal.Section;
import org.campo.input.internal.TextFile;
import org.campo.site.InputException;

/** A process's key for TLS, and for mutual TLS the authority that it trusts. */
public final class Keys {
    public static final KeyGroup ONE_WAY = new KeyGroup();
    static final KeyGroup MUTUAL = new KeyGroup(ONE_WAY);
    private static final Key<String> KEY_STORE =
            ONE_WAY.file("key_store", "Its own key, in PKCS 12.").required();
    private static final Key<String> PASSWORD_FILE =
            ONE_WAY.file("password_file", "Its first line opens the stores.").required();
    private static final Key<String> TRUST_STORE =
            MUTUAL.file("trust_store", "The authority, in PKCS 12.").required();

    private final Path keyStore;
    private final Path trustStore;
    private final String password;
    private final SSLContext context;

    /** Opens both stores now, so that a wrong password is an error and not a silent failure to connect. */
    public Keys(Section tls, Path settings, boolean mutual) {
        keyStore = tls.file(KEY_STORE, settings);
        trustStore = mutual ? tls.file(TRUST_STORE, settings) : keyStore;
        password = TextFile.firstLine(tls.file(PASSWORD_FILE, settings), tls.notes());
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

    public SSLContext context() {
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
