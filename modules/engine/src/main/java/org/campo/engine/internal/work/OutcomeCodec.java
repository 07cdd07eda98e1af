package org.campo.engine.internal.work;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.campo.coverage.Estimate;
import org.campo.coverage.Method;
import org.campo.coverage.Server;

/**
 * A shard's outcomes as the bytes of a store of format 1, big-endian. Each starts with a kind. A failure goes on with
 * its reason. Any other has its probability and error, and unless nothing was heard, its server's name, power and
 * ratio. A text is a number, in order of first use; a new one is followed by its length and its UTF-8.
 */
public final class OutcomeCodec {
    private static final int FAILED = 0;
    private static final int NO_SIGNAL = 1;

    /** The kinds from 2 on. Stores depend on this order, so it may only grow at the end. */
    private static final List<Method> METHODS = List.of(Method.MEAN, Method.TRANSFORM, Method.QMC, Method.GRID);

    private static final int FIRST_METHOD = 2;

    private OutcomeCodec() {}

    public static byte[] encode(List<Outcome> outcomes) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Map<String, Integer> texts = new HashMap<>();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (Outcome outcome : outcomes) {
                if (outcome instanceof Outcome.Solved solved) {
                    write(solved, out, texts);
                } else if (outcome instanceof Outcome.Failed failed) {
                    out.writeByte(FAILED);
                    write(failed.reason(), out, texts);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Outcome.Solved solved, DataOutputStream out, Map<String, Integer> texts)
            throws IOException {
        Server server = solved.server();
        out.writeByte(
                server == null
                        ? NO_SIGNAL
                        : FIRST_METHOD + METHODS.indexOf(solved.estimate().method()));
        out.writeDouble(solved.estimate().probability());
        out.writeDouble(solved.estimate().error());
        if (server != null) {
            write(server.cell(), out, texts);
            out.writeDouble(server.powerDbm());
            out.writeDouble(server.ratioDb());
        }
    }

    private static void write(String text, DataOutputStream out, Map<String, Integer> texts) throws IOException {
        Integer known = texts.putIfAbsent(text, texts.size());
        out.writeInt(known == null ? texts.size() - 1 : known);
        if (known == null) {
            byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(utf8.length);
            out.write(utf8);
        }
    }

    public static List<Outcome> decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        List<String> texts = new ArrayList<>();
        List<Outcome> outcomes = new ArrayList<>();
        while (in.hasRemaining()) {
            int kind = in.get();
            if (kind == FAILED) {
                outcomes.add(new Outcome.Failed(text(in, texts)));
            } else {
                Method method = kind == NO_SIGNAL ? Method.MEAN : METHODS.get(kind - FIRST_METHOD);
                Estimate estimate = new Estimate(in.getDouble(), in.getDouble(), method);
                Server server = kind == NO_SIGNAL ? null : new Server(text(in, texts), in.getDouble(), in.getDouble());
                outcomes.add(new Outcome.Solved(estimate, server));
            }
        }
        return outcomes;
    }

    private static String text(ByteBuffer in, List<String> texts) {
        int number = in.getInt();
        if (number == texts.size()) {
            byte[] utf8 = new byte[in.getInt()];
            in.get(utf8);
            texts.add(new String(utf8, StandardCharsets.UTF_8));
        }
        return texts.get(number);
    }
}
