package org.campo.input.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.campo.site.InputException;

/**
 * Opens gzip and zip files, which it knows by their first bytes. Nothing is written to disk, and an archive in an
 * archive is not opened. A stream that is damaged, or that passes its limit, throws an {@link IOException} whose
 * message suits {@link TextFile#unreadable}.
 */
public final class Archive {
    private static final int MOST_MEMBERS = 10_000;
    /** Any archive may unpack to this much. Beyond it, {@link #MOST_GROWTH} holds. */
    private static final long FREE_BYTES = 100_000_000;

    private static final long MOST_GROWTH = 200;
    private static final long UNCHECKED = -1;
    private static final String DAMAGED = "the archive is damaged or cut short";

    private Archive() {}

    public static boolean isGzip(Path file) throws IOException {
        return startsWith(file, "\u001F\u008B");
    }

    public static boolean isZip(Path file) throws IOException {
        return startsWith(file, "PK\3\4") || startsWith(file, "PK\5\6");
    }

    /** Whether it is a regular file whose first bytes are these Latin-1 characters. */
    public static boolean startsWith(Path file, String signature) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(signature.length()), StandardCharsets.ISO_8859_1).equals(signature);
        }
    }

    /** Picks the names with any of these lower-case endings, in any letter case. */
    public static Predicate<String> endingIn(String... endings) {
        return name -> List.of(endings).stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    /** The bytes of a plain file, of a gzip file, or of a zip file's {@link #soleMember}. */
    public static InputStream open(Path file, Predicate<String> wanted, long mostBytes) throws IOException {
        if (isZip(file)) {
            return member(file, soleMember(file, wanted), mostBytes);
        }
        if (!isGzip(file)) {
            return Files.newInputStream(file);
        }
        long limit = limitOf(file, mostBytes);
        InputStream packed = Files.newInputStream(file);
        try {
            return new Unpacked(new GZIPInputStream(packed, 1 << 16), packed, limit, UNCHECKED);
        } catch (IOException e) {
            packed.close();
            throw new IOException(DAMAGED, e);
        }
    }

    /** The names of a zip file's files, without those that macOS adds. */
    public static List<String> members(Path file) throws IOException {
        try (ZipFile zip = zipOf(file)) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .filter(name -> !name.startsWith("__MACOSX/") && !name.endsWith(".DS_Store"))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new IOException(DAMAGED, e);
        }
    }

    /** The name of a zip file's only file, or else of the only one that is wanted. */
    public static String soleMember(Path file, Predicate<String> wanted) throws IOException {
        List<String> all = members(file);
        List<String> fitting =
                all.size() == 1 ? all : all.stream().filter(wanted).toList();
        if (fitting.size() != 1) {
            String names = all.stream().limit(10).map(Words::quoted).collect(Collectors.joining(", "));
            throw new InputException(
                    file.toString(),
                    all.isEmpty()
                            ? "is an empty archive"
                            : "holds " + names + (all.size() > 10 ? " and more" : "")
                                    + "; unpack it, and name the file that you mean");
        }
        return fitting.get(0);
    }

    /** The bytes of one of {@link #members}. Its checksum is tested when the stream reaches its end. */
    public static InputStream member(Path file, String name, long mostBytes) throws IOException {
        long limit = limitOf(file, mostBytes);
        ZipFile zip = zipOf(file);
        try {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                throw new IOException("the archive has no " + Words.quoted(name));
            }
            if (entry.getSize() > limit) {
                throw tooLarge(limit);
            }
            return new Unpacked(zip.getInputStream(entry), zip, limit, entry.getCrc());
        } catch (IOException | IllegalArgumentException e) {
            zip.close();
            throw e instanceof IOException fault ? fault : new IOException(DAMAGED, e);
        }
    }

    private static ZipFile zipOf(Path file) throws IOException {
        ZipFile zip;
        try {
            // Names that are not marked as UTF-8 may be in any code page, and Latin-1 takes every byte.
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new IOException(DAMAGED + ", has a password, or is packed by a method other than Deflate", e);
        }
        if (zip.size() > MOST_MEMBERS) {
            zip.close();
            throw new IOException("the archive holds more than " + Numbers.count(MOST_MEMBERS, "file"));
        }
        return zip;
    }

    private static long limitOf(Path file, long mostBytes) throws IOException {
        return Math.min(mostBytes, Math.max(FREE_BYTES, MOST_GROWTH * Files.size(file)));
    }

    private static IOException tooLarge(long limit) {
        return new IOException("it unpacks to more than its limit of " + Numbers.count(limit, "byte"));
    }

    private static final class Unpacked extends InputStream {
        private final InputStream in;
        private final Closeable source;
        private final long limit;
        private final long statedCrc;
        private final CRC32 crc = new CRC32();
        private long count;

        Unpacked(InputStream in, Closeable source, long limit, long statedCrc) {
            this.in = in;
            this.source = source;
            this.limit = limit;
            this.statedCrc = statedCrc;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read;
            try {
                read = in.read(bytes, offset, length);
            } catch (ZipException | EOFException e) {
                throw new IOException(DAMAGED, e);
            }
            if (read < 0) {
                if (statedCrc != UNCHECKED && statedCrc != crc.getValue()) {
                    throw new IOException(DAMAGED);
                }
                return read;
            }
            crc.update(bytes, offset, read);
            count += read;
            if (count > limit) {
                throw tooLarge(limit);
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            try (source) {
                in.close();
            }
        }
    }
}
