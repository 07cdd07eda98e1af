package org.campo.scenario.internal.keys;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import org.campo.input.internal.Notes;
import org.campo.radio.PropagationModel;

/** Stands for the code of a user's model in a fingerprint, so that no run or worker mixes two versions of it. */
final class ModelDigest {
    private ModelDigest() {}

    /** Of class files and not of their jar, which differs each time that it is built. */
    static String of(PropagationModel model) {
        MessageDigest digest = Notes.sha256();
        digest.update(Integer.toString(model.revision()).getBytes(StandardCharsets.UTF_8));
        Class<?>[] nest = model.getClass().getNestMembers();
        Arrays.sort(nest, Comparator.comparing(Class::getName));
        for (Class<?> type : nest) {
            try (InputStream code =
                    type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                digest.update(code == null ? new byte[0] : code.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
