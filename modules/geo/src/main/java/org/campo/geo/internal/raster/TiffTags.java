package org.campo.geo.internal.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.campo.site.InputException;

/** The tags of one image in a TIFF file. */
final class TiffTags {
    private final Path file;
    private final Directory directory;
    private final ByteOrder order;

    private TiffTags(Path file, Directory directory, ByteOrder order) {
        this.file = file;
        this.directory = directory;
        this.order = order;
    }

    /** Of each image in the file, of which there is at least one. */
    static List<TiffTags> read(Path file) {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(in);
            if (all.directoryCount() == 0) {
                throw damaged(file, "it holds no image");
            }
            return IntStream.range(0, all.directoryCount())
                    .mapToObj(i -> new TiffTags(file, all.getDirectory(i), in.getByteOrder()))
                    .toList();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(file.toString(), "is damaged: its TIFF tags cannot be read", e);
        }
    }

    static InputException damaged(Path file, String cause) {
        return new InputException(file.toString(), "is damaged: " + cause);
    }

    ByteOrder order() {
        return order;
    }

    Optional<String> text(int tag) {
        return value(tag).map(value -> value instanceof String[] parts ? String.join("", parts) : value.toString());
    }

    /** Empty if the tag is absent, or holds something else. */
    double[] numbers(int tag) {
        Object value = value(tag).orElse("");
        Stream<Object> items = value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i))
                : Stream.of(value);
        return items.filter(Number.class::isInstance)
                .mapToDouble(item -> ((Number) item).doubleValue())
                .toArray();
    }

    int first(int tag, int usual) {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? usual : (int) numbers[0];
    }

    private Optional<Object> value(int tag) {
        Optional<Object> value =
                Optional.ofNullable(directory.getEntryById(tag)).map(Entry::getValue);
        // The library gives a tag that it could not read its exception as a value.
        if (value.filter(Throwable.class::isInstance).isPresent()) {
            throw damaged(file, "the TIFF tag " + tag + " lies outside the file, which may have been cut short");
        }
        return value;
    }
}
