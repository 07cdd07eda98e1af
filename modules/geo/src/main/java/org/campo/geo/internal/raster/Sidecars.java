package org.campo.geo.internal.raster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.Xml;
import org.campo.site.InputException;

/** The files that lie beside a raster and say more of it: {@code .aux.xml}, {@code .prj}, a world file and a mask. */
final class Sidecars {
    private static final int MOST_TEXT_BYTES = 100_000;

    private final Path file;
    private final Notes notes;
    private final String name;
    private final String stem;

    Sidecars(Path file, Notes notes) {
        this.file = file;
        this.notes = notes;
        name = String.valueOf(file.getFileName());
        stem = name.replaceFirst("(?i)\\.[^.]*(\\.gz|\\.zip)?$", "");
    }

    /** As in GDAL, an {@code .aux.xml} overrides the raster, and the others only fill its gaps. */
    Band complete(Band band) {
        // A GIS writes statistics there whenever it shows a raster, which must not change a run's fingerprint.
        Metadata metadata = notes.findBeside(
                        file, name + ".aux.xml", aux -> !auxiliary(aux).equals(Metadata.NONE))
                .map(Sidecars::auxiliary)
                .orElse(Metadata.NONE)
                .or(band.metadata());
        if (metadata.crs().isEmpty()) {
            metadata = metadata.or(
                    find("prj").map(prj -> Metadata.ofWkt(text(prj), prj)).orElse(Metadata.NONE));
        }
        if (metadata.transform().isEmpty()) {
            metadata = metadata.or(find("tfw", "tifw", "wld").map(this::world).orElse(Metadata.NONE));
        }
        Band described = new Band(band.columns(), band.rows(), band.samples(), metadata);
        return notes.findBeside(file, name + ".msk", any -> true)
                .map(mask ->
                        GeoTiffFile.masked(described, mask, TiffTags.read(mask).get(0)))
                .orElse(described);
    }

    private static Metadata auxiliary(Path aux) {
        Xml dataset = Xml.read(aux);
        Optional<Xml> band = dataset.children("PAMRasterBand").stream()
                .filter(one -> one.attribute("band").orElse("1").equals("1"))
                .findFirst();
        return Metadata.ofGdal(dataset, band, aux);
    }

    private Optional<Path> find(String... endings) {
        for (String ending : endings) {
            Optional<Path> found = notes.findBeside(file, stem + "." + ending, any -> true)
                    .or(() -> notes.findBeside(file, stem + "." + ending.toUpperCase(Locale.ROOT), any -> true));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Its origin is the middle of the first pixel. */
    private Metadata world(Path world) {
        double[] terms = Arrays.stream(text(world).strip().split("\\s+", -1))
                .mapToDouble(term -> Metadata.number(term.replace(',', '.'), "term", world))
                .toArray();
        if (terms.length != 6) {
            throw new InputException(world.toString(), "has " + Numbers.count(terms.length, "number") + "; expected 6");
        }
        return Metadata.placing(
                Optional.of(List.of(
                        terms[4] - terms[0] / 2, terms[0], terms[2], terms[5] - terms[3] / 2, terms[1], terms[3])),
                Optional.empty());
    }

    private static String text(Path sidecar) {
        try {
            if (Files.size(sidecar) > MOST_TEXT_BYTES || Archive.isGzip(sidecar) || Archive.isZip(sidecar)) {
                throw new InputException(
                        sidecar.toString(), "is not a text of at most " + Numbers.count(MOST_TEXT_BYTES, "byte"));
            }
            try (BufferedReader reader = TextFile.open(sidecar, new Notes())) {
                return reader.lines().collect(Collectors.joining("\n"));
            } catch (UncheckedIOException e) {
                throw TextFile.unreadable(sidecar, Objects.requireNonNull(e.getCause()));
            }
        } catch (IOException e) {
            throw TextFile.unreadable(sidecar, e);
        }
    }
}
