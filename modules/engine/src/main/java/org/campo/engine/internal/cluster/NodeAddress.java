package org.campo.engine.internal.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Words;
import org.campo.site.InputException;

/** Reads the address of a node. */
public final class NodeAddress {
    private static final Pattern FORM = Pattern.compile("(?:(\\[[\\p{XDigit}:.]+]|[\\w.-]+):)?(\\d{1,5})");
    private static final int LARGEST_PORT = 65_535;

    private NodeAddress() {}

    /** "HOST:PORT", or "PORT" on loopback. {@code place} is for messages. */
    public static InetSocketAddress parse(String text, String place) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > LARGEST_PORT) {
            throw new InputException(place, Words.quoted(text) + " is not an address; expected PORT or HOST:PORT");
        }
        InetSocketAddress address = new InetSocketAddress(
                Objects.requireNonNullElse(parts.group(1), "127.0.0.1"), Integer.parseInt(parts.group(2)));
        if (address.isUnresolved()) {
            throw new InputException(place, "the host in " + Words.quoted(text) + " is not known");
        }
        return address;
    }

    /** Pekko matches addresses as text, so every node spells a host as its number. */
    static String hostOf(InetSocketAddress address) {
        String number = address.getAddress().getHostAddress();
        return number.contains(":") ? "[" + number + "]" : number;
    }

    /** Pekko would report a port that is taken with a page of stack traces. */
    public static void checkFree(InetSocketAddress address) {
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(address);
        } catch (IOException e) {
            throw new InputException(inWords(address), "cannot be listened on: " + e.getMessage(), e);
        }
    }

    public static String inWords(InetSocketAddress address) {
        return hostOf(address) + ":" + address.getPort();
    }
}
