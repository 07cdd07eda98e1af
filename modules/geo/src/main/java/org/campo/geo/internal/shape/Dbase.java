package org.campo.geo.internal.shape;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.input.internal.Words;
import org.campo.site.InputException;

/** A Shapefile's attributes, in a dBASE table. */
final class Dbase {
    private static final int BLOCK = 32;
    private static final Charset GUESS = Charset.forName("windows-1252");
    /** By the header's language driver. */
    private static final Map<Integer, String> CODE_PAGES = Map.of(
            0x01, "437", 0x02, "850", 0x13, "932", 0x4D, "936", 0x4E, "949", 0x4F, "950", 0x64, "852", 0x65, "866",
            0xC8, "1250", 0xC9, "1251");

    private final byte[] bytes;
    private final Optional<Charset> charset;
    private final int first;
    private final int width;
    private final List<Field> fields = new ArrayList<>();

    private record Field(String name, boolean numeric, int offset, int length) {}

    /** {@code cpg} is the file that names its code page. */
    Dbase(String place, byte[] bytes, Optional<byte[]> cpg, int shapes) {
        this.bytes = bytes;
        if (bytes.length < BLOCK) {
            throw new InputException(place, "is cut short");
        }
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        first = header.getChar(8);
        width = header.getChar(10);
        charset = cpg.map(name -> new String(name, StandardCharsets.UTF_8)
                        .replace('\uFEFF', ' ')
                        .strip())
                .filter(name -> !name.isEmpty())
                .or(() -> Optional.ofNullable(CODE_PAGES.get(bytes[29] & 0xFF)))
                .map(name -> charsetOf(name, place));
        if (header.getInt(4) != shapes) {
            throw new InputException(place, "has " + header.getInt(4) + " rows for " + shapes + " shapes");
        }
        if (first + (long) width * shapes > bytes.length) {
            throw new InputException(place, "is cut short");
        }
        int offset = 1;
        for (int at = BLOCK; at + BLOCK <= first && bytes[at] != '\r'; at += BLOCK) {
            int length = bytes[at + 16] & 0xFF;
            fields.add(new Field(text(at, 11), bytes[at + 11] == 'N' || bytes[at + 11] == 'F', offset, length));
            offset += length;
        }
        if (offset > width) {
            throw new InputException(place, "is damaged: its fields are wider than its rows");
        }
    }

    private static Charset charsetOf(String name, String place) {
        String page = name.replaceFirst("(?i)^(ANSI|OEM) *", "");
        try {
            return Charset.forName(page.replaceFirst("^65001$", "UTF-8")
                    .replaceFirst("^8859-?", "ISO-8859-")
                    .replaceFirst("^(125\\d|874|932|936|949|950)$", "windows-$1"));
        } catch (IllegalArgumentException e) {
            throw new InputException(place, "is in the unknown code page " + Words.quoted(name), e);
        }
    }

    boolean isDeleted(int row) {
        return bytes[first + row * width] == '*';
    }

    /** Stars stand for no number. */
    Map<String, String> row(int row) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Field field : fields) {
            String value = text(first + row * width + field.offset, field.length);
            if (!value.isEmpty() && !(field.numeric && value.startsWith("*"))) {
                values.put(field.name, value);
            }
        }
        return values;
    }

    private String text(int from, int most) {
        int length = 0;
        while (length < most && bytes[from + length] != 0) {
            length++;
        }
        try {
            return charset.orElse(StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString()
                    .strip();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, length, charset.orElse(GUESS)).strip();
        }
    }
}
