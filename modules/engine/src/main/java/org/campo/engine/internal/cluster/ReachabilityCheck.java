package org.campo.engine.internal.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Optional;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.campo.site.InputException;

/** Tries the coordinator's port before joining. Pekko would retry a refused certificate for ever, and say nothing. */
final class ReachabilityCheck {
    private static final int CONNECT_MILLIS = 2000;
    private static final int HANDSHAKE_MILLIS = 20_000;
    private static final int VERDICT_MILLIS = 700;
    /** A coordinator that dies in a handshake looks like one that refuses it, but only once. */
    private static final int REFUSALS = 3;

    private ReachabilityCheck() {}

    /**
     * Whether somebody listens there.
     *
     * @throws InputException if the two do not accept each other's certificates
     */
    static boolean isAnswered(InetSocketAddress address, Optional<Keys> keys) {
        for (int attempt = 1; ; attempt++) {
            try (Socket socket = new Socket()) {
                socket.connect(address, CONNECT_MILLIS);
                Optional<String> refusal = keys.flatMap(own -> refusal(own, socket, address));
                if (refusal.isEmpty()) {
                    return true;
                }
                if (attempt == REFUSALS) {
                    throw new InputException(
                            NodeAddress.inWords(address),
                            "refused this worker's certificate, or showed one that it does not trust (" + refusal.get()
                                    + "); both need keys from one authority, made for their own addresses");
                }
            } catch (IOException nobody) {
                return false;
            }
        }
    }

    /** In TLS 1.3 the server judges the client's certificate after the handshake, and hangs up if it is wrong. */
    private static Optional<String> refusal(Keys keys, Socket plain, InetSocketAddress address) {
        try (SSLSocket socket = (SSLSocket) keys.context()
                .getSocketFactory()
                .createSocket(plain, address.getAddress().getHostAddress(), address.getPort(), true)) {
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            socket.setSSLParameters(parameters);
            socket.setSoTimeout(HANDSHAKE_MILLIS);
            socket.startHandshake();
            socket.setSoTimeout(VERDICT_MILLIS);
            return socket.getInputStream().read() < 0 ? Optional.of("it hung up") : Optional.empty();
        } catch (SocketTimeoutException stillOpen) {
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
