package org.campo.geo.internal.raster;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;

/**
 * Reads an SRTM tile: a square of big-endian 16-bit heights, whose outer rows lie on the degrees that its name gives.
 * It may be packed as gzip, or with others as zip.
 */
final class HgtFile {
    private static final Pattern CORNER = Pattern.compile("(?i)([NS])(\\d\\d)([EW])(\\d{3})[^/]*$");
    private static final long MOST_BYTES = 1_000_000_000;

    private interface Bytes {
        InputStream open() throws IOException;
    }

    private HgtFile() {}

    /** None if the file is no tile and holds none. */
    static List<Band> open(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (Archive.endingIn(".hgt", ".hgt.gz").test(name)) {
            Bytes bytes = () -> Archive.open(file, any -> true, MOST_BYTES);
            return List.of(tile(file, name, sizeOf(file, bytes), bytes));
        }
        List<Band> tiles = new ArrayList<>();
        if (Archive.isZip(file)) {
            List<String> members = Archive.members(file);
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                for (String member : members) {
                    ZipEntry entry = zip.getEntry(member);
                    if (entry != null && Archive.endingIn(".hgt").test(member)) {
                        String placed = CORNER.matcher(member).find() ? member : name;
                        tiles.add(tile(file, placed, entry.getSize(), () -> Archive.member(file, member, MOST_BYTES)));
                    }
                }
            }
        }
        return tiles;
    }

    /** A gzip file of one part ends with its size, which spares unpacking the tiles that a map does not touch. */
    private static long sizeOf(Path file, Bytes bytes) throws IOException {
        if (!Archive.endingIn(".gz").test(file.toString()) || !Archive.isGzip(file)) {
            return Files.size(file);
        }
        try (RandomAccessFile packed = new RandomAccessFile(file.toFile(), "r")) {
            packed.seek(Math.max(0, packed.length() - 4));
            int stated = packed.length() < 4 ? 0 : Integer.reverseBytes(packed.readInt());
            if (sideOf(stated) > 0) {
                return stated;
            }
        }
        try (InputStream in = bytes.open()) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** 0 if no tile has this size. */
    private static int sideOf(long bytes) {
        int side = (int) Math.sqrt(bytes / 2.0);
        return 2L * side * side == bytes && side > 1 && (side - 1) % 60 == 0 && bytes <= MOST_BYTES ? side : 0;
    }

    private static Band tile(Path file, String name, long size, Bytes bytes) {
        Matcher corner = CORNER.matcher(name);
        if (!corner.find()) {
            throw new InputException(
                    file.toString(), "does not say where it lies; expected a name such as N46E011.hgt");
        }
        int side = sideOf(size);
        if (side == 0) {
            throw new InputException(
                    file.toString(),
                    "has " + Numbers.count(size, "byte")
                            + "; expected a whole SRTM tile, such as 1201 by 1201 heights");
        }
        double step = 1.0 / (side - 1);
        double south = (corner.group(1).equalsIgnoreCase("S") ? -1 : 1) * Integer.parseInt(corner.group(2));
        double west = (corner.group(3).equalsIgnoreCase("W") ? -1 : 1) * Integer.parseInt(corner.group(4));
        Metadata metadata = Metadata.placing(
                        Metadata.northUp(west - step / 2, south + 1 + step / 2, step, step),
                        Optional.of(() -> Crs.of("EPSG:4326")))
                .withNodata(Short.MIN_VALUE)
                .orUnit(Optional.of("m"));
        return new Band(side, side, (window, rows) -> read(bytes, side, window, rows), metadata);
    }

    /** It goes on to the end, where an archive has its checksum. */
    private static void read(Bytes bytes, int side, Window window, Consumer<double[]> rows) throws IOException {
        ByteBuffer heights = ByteBuffer.allocate(2 * side);
        double[] values = new double[window.columns()];
        try (DataInputStream in = new DataInputStream(bytes.open())) {
            in.skipNBytes(2L * side * window.row());
            for (int row = 0; row < window.rows(); row++) {
                in.readFully(heights.array());
                Arrays.setAll(values, i -> heights.getShort(2 * (window.column() + i)));
                rows.accept(values);
            }
            in.skipNBytes(2L * side * (side - window.endRow()));
            if (in.read() >= 0) {
                throw new IOException("the tile is longer than its archive says");
            }
        } catch (EOFException e) {
            throw new IOException("the tile is cut short", e);
        }
    }
}
