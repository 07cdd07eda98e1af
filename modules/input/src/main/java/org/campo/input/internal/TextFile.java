package org.campo.input.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.campo.site.InputException;

/**
 * Opens a text file in whichever encoding it was saved: UTF-8, UTF-16, or failing those Windows-1252. It may be packed
 * as gzip or zip.
 */
public final class TextFile {
    private static final int HEAD_BYTES = 1024;
    private static final Charset GUESS = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final long MOST_UNPACKED_BYTES = 100_000_000_000L;

    private TextFile() {}

    private static InputStream bytesOf(Path file) throws IOException {
        return Archive.open(file, TextFile::isTable, MOST_UNPACKED_BYTES);
    }

    /** Registers pack a table together with its description. */
    private static boolean isTable(String member) {
        return Archive.endingIn(".csv", ".tsv", ".txt").test(member)
                && !member.matches("(?is)(.*/)?(read_?me|licen[cs]e)[^/]*");
    }

    /** It reports bytes that are not text, where a reader that is given only the charset would replace them. */
    private static BufferedReader readerOf(Path file, Charset charset) throws IOException {
        return new BufferedReader(new InputStreamReader(bytesOf(file), charset.newDecoder()));
    }

    public static BufferedReader open(Path file, Notes notes) throws IOException {
        Charset charset = charsetOf(file);
        if (charset.equals(GUESS)) {
            notes.warn(
                    file.toString(),
                    "is not UTF-8, so it is read as Windows-1252; if names look wrong, save it as UTF-8");
        }
        BufferedReader reader = readerOf(file, charset);
        try {
            reader.mark(1);
            if (reader.read() != BYTE_ORDER_MARK) {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /** Empty if it has none. */
    public static String firstLine(Path file, Notes notes) {
        try (BufferedReader reader = open(file, notes)) {
            return Objects.requireNonNullElse(reader.readLine(), "");
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static Charset charsetOf(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(),
                    "is " + (Files.isDirectory(file) ? "a folder" : "a pipe or device") + "; expected a file");
        }
        String head;
        try (InputStream bytes = bytesOf(file)) {
            head = new String(bytes.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("PK\3\4") || head.startsWith("\u001F\u008B") || head.contains("\0\0\0")) {
            throw new InputException(
                    file.toString(),
                    "is not UTF-8, UTF-16 or Windows text; if it is an archive that holds a workbook or"
                            + " another archive, unpack it");
        }
        if (head.startsWith("\u00FF\u00FE") || head.indexOf('\0') == 1) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("\u00FE\u00FF") || head.indexOf('\0') == 0) {
            return StandardCharsets.UTF_16BE;
        }
        try (Reader reader = readerOf(file, StandardCharsets.UTF_8)) {
            reader.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return head.startsWith("\u00EF\u00BB\u00BF") ? StandardCharsets.UTF_8 : GUESS;
        }
    }

    public static InputException unreadable(Path file, IOException cause) {
        return new InputException(file.toString(), "cannot be read: " + FileFault.inWords(cause), cause);
    }
}
