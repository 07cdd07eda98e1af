package org.campo.input.testing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A valid file for {@link Mutations} to damage, with the files that it needs beside it.
 *
 * @param name of the file
 * @param bytes that are damaged
 * @param packing makes the file from those bytes, so that damage can lie inside an archive whose checksum is right
 * @param others which stay whole
 * @param reader which is given the file
 */
public record Sample(
        String name, byte[] bytes, UnaryOperator<byte[]> packing, Map<String, byte[]> others, Sample.Reader reader) {
    /** Reads a file, and may assert what must hold of any result. */
    @FunctionalInterface
    public interface Reader {
        void read(Path file) throws Exception;
    }

    public static Sample of(String name, byte[] bytes, Reader reader) {
        return new Sample(name, bytes, UnaryOperator.identity(), Map.of(), reader);
    }

    public static Sample of(String name, String text, Reader reader) {
        return of(name, text.getBytes(StandardCharsets.UTF_8), reader);
    }

    public Sample beside(String other, byte[] content) {
        Map<String, byte[]> more = new HashMap<>(others);
        more.put(other, content);
        return new Sample(name, bytes, packing, more, reader);
    }

    public Sample beside(String other, String text) {
        return beside(other, text.getBytes(StandardCharsets.UTF_8));
    }

    public Sample packedBy(UnaryOperator<byte[]> packer) {
        return new Sample(name, bytes, packer, others, reader);
    }
}
