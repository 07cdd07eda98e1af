package org.campo.geo.internal.raster;

import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.tukaani.xz.SingleXZInputStream;

/** How the blocks of a TIFF are packed. */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACKBITS,
    LZMA,
    ZSTD;

    private static final Map<Integer, TiffCompression> CODES =
            Map.of(1, NONE, 5, LZW, 8, DEFLATE, 32_946, DEFLATE, 32_773, PACKBITS, 34_925, LZMA, 50_000, ZSTD);
    private static final Map<Integer, String> OTHERS = Map.of(
            2,
            "CCITT",
            3,
            "CCITT",
            4,
            "CCITT",
            6,
            "JPEG",
            7,
            "JPEG",
            34_712,
            "JPEG 2000",
            34_887,
            "LERC",
            50_001,
            "WebP",
            50_002,
            "JPEG XL",
            52_546,
            "JPEG XL");

    static TiffCompression of(int code, Path file) {
        return Optional.ofNullable(CODES.get(code))
                .orElseThrow(() -> Unsupported.translate(
                        file, "has the compression " + OTHERS.getOrDefault(code, "number " + code)));
    }

    /** Whether the TIFF tag for a predictor applies. */
    boolean takesPredictor() {
        return this != NONE && this != PACKBITS;
    }

    /** At most {@code size} bytes. Memory grows with what the block really holds, whatever the tags claim. */
    byte[] unpack(byte[] packed, int size) throws IOException {
        return switch (this) {
            case NONE -> packed;
            case LZW -> Lzw.unpack(packed, size);
            case DEFLATE -> take(new InflaterInputStream(new ByteArrayInputStream(packed)), size);
            case PACKBITS -> take(new DecoderStream(new ByteArrayInputStream(packed), new PackBitsDecoder()), size);
            case LZMA -> Xz.unpack(packed, size);
            case ZSTD -> Zstd.unpack(packed, size);
        };
    }

    private static byte[] take(InputStream stream, int size) throws IOException {
        try (stream) {
            byte[] bytes = stream.readNBytes(size);
            // Reading on to the end makes the stream verify its checksum.
            stream.read();
            return bytes;
        }
    }

    /** A class apart, so that its library loads only when it is needed. */
    private static final class Xz {
        private static final int MOST_KIB = 80 << 10;

        static byte[] unpack(byte[] packed, int size) throws IOException {
            return take(new SingleXZInputStream(new ByteArrayInputStream(packed), MOST_KIB), size);
        }
    }

    /** As {@link Xz}. */
    private static final class Zstd {
        private static final int SINGLE_SEGMENT = 0x20;
        private static final int WINDOW_OF_8_MB = 13 << 3;

        /**
         * The highest levels declare a window (RFC 8878, 3.1.1.1.2) past the library's 8 MB, however small the block.
         * A block cannot refer further back than its own size.
         */
        static byte[] unpack(byte[] packed, int size) throws IOException {
            if (packed.length > 5 && (packed[4] & SINGLE_SEGMENT) == 0 && size <= 8 << 20) {
                packed[5] = (byte) Math.min(packed[5] & 0xFF, WINDOW_OF_8_MB);
            }
            return take(new ZstdInputStream(new ByteArrayInputStream(packed)), size);
        }
    }
}
