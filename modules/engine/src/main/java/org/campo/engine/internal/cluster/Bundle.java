package org.campo.engine.internal.cluster;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.campo.site.FileResolver;
import org.campo.site.Scenario;

/** A scenario's files, as a worker fetches them. The manifest comes first, and says how to read the rest. */
final class Bundle {
    private static final int MANIFEST = -1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final List<Path> files;
    private final byte[] manifest;

    /**
     * A scenario always asks for its files in one order, so a worker needs none of the coordinator's paths.
     *
     * @param names of the files
     * @param order the file to read, and then the one to answer each request with
     * @param listings the answer to each request for a listing
     * @param overrides as the scenario was read with
     */
    record Manifest(
            List<String> names, List<Integer> order, List<List<String>> listings, Map<String, String> overrides) {}

    /** Fetches a part of a file, which is empty past its end. */
    interface Source {
        byte[] read(int file, long offset) throws IOException;
    }

    Bundle(Scenario scenario) {
        files = scenario.files().stream().distinct().toList();
        try {
            manifest = JSON.writeValueAsBytes(new Manifest(
                    files.stream()
                            .map(file -> String.valueOf(file.getFileName()))
                            .toList(),
                    scenario.files().stream().map(files::indexOf).toList(),
                    scenario.listings(),
                    scenario.overrides()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that has gone reads as empty. The worker then finds that the fingerprint differs. */
    byte[] read(int file, long offset, int bytes) {
        try (InputStream in =
                file == MANIFEST ? new ByteArrayInputStream(manifest) : Files.newInputStream(files.get(file))) {
            in.skipNBytes(offset);
            return in.readNBytes(Math.max(1, Math.min(bytes, Wire.PART_BYTES)));
        } catch (IOException | IndexOutOfBoundsException gone) {
            return new byte[0];
        }
    }

    /** Copies a bundle into an empty folder, and reads its scenario from there and nowhere else. */
    static Scenario fetch(Source source, Path folder) throws IOException {
        Manifest manifest = JSON.readValue(
                copy(source, MANIFEST, folder.resolve("manifest")).toFile(), Manifest.class);
        List<Path> copies = new ArrayList<>();
        for (String name : manifest.names()) {
            // Only a name's ending matters, as it chooses the reader.
            copies.add(
                    copy(source, copies.size(), folder.resolve(copies.size() + "-" + name.replaceAll("[^\\w.]", "_"))));
        }
        Iterator<Path> asked = manifest.order().stream().map(copies::get).iterator();
        Iterator<List<String>> listed = manifest.listings().iterator();
        return Scenario.read(asked.next(), manifest.overrides(), new FileResolver() {
            @Override
            public Path resolve(Path from, String name) {
                return asked.hasNext() ? asked.next() : folder.resolve("missing");
            }

            @Override
            public List<String> list(Path from, String name) {
                return listed.hasNext() ? listed.next() : List.of();
            }
        });
    }

    private static Path copy(Source source, int file, Path target) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            byte[] part;
            long offset = 0;
            do {
                part = source.read(file, offset);
                out.write(part);
                offset += part.length;
            } while (part.length > 0);
        }
        return target;
    }
}
