package org.campo.geo.internal.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.TextFile;
import org.campo.input.internal.Words;
import org.campo.input.internal.Xml;
import org.campo.site.InputException;

/** Tells a raster's format, and opens it with the files that it leads to. */
final class RasterFiles {
    static final int MOST_FILES = 20_000;
    private static final int MOST_NESTING = 4;
    private static final int HEAD_BYTES = 256;

    /** By their first bytes. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\u0089PNG", "a PNG picture",
            "\u00FF\u00D8", "a JPEG picture",
            "\0\0\0\fjP", "a JPEG 2000 file",
            "CDF", "a netCDF file",
            "\u0089HDF", "a netCDF or HDF file",
            "EHFA_", "an ERDAS Imagine file",
            "SQLite", "a GeoPackage",
            "UHL1", "a DTED file",
            "DSAA", "a Surfer grid",
            "NGPC1", "a Vertical Mapper grid");

    private final Notes notes;
    private int opened;
    private int nesting;

    RasterFiles(Notes notes) {
        this.notes = notes;
    }

    /** Whether a file in a folder counts as one of its rasters. A mosaic would only repeat them. */
    static boolean isTile(String name) {
        return !name.matches("(?s).*/\\.[^/]*") && name.matches("(?is).*\\.((tiff?|asc|hgt)(\\.gz)?|zip)");
    }

    Band open(Path file) {
        List<Band> bands = openAll(file);
        if (bands.size() > 1) {
            throw new InputException(file.toString(), "holds " + bands.size() + " tiles; expected one raster here");
        }
        return bands.get(0);
    }

    /** A zip file may hold several. */
    List<Band> openAll(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(),
                    Files.isDirectory(file)
                            ? "is a folder; expected a raster, or for terrain one with .tif, .asc or .hgt files"
                            : "is not a file");
        }
        try {
            List<Band> tiles = HgtFile.open(file);
            return tiles.isEmpty() ? List.of(byContents(file)) : tiles;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private Band byContents(Path file) throws IOException {
        String head;
        try (InputStream in = Archive.open(file, any -> false, Long.MAX_VALUE)) {
            head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
        boolean tiff = head.startsWith("II") || head.startsWith("MM");
        boolean mosaic = head.matches("(?s)[^\\w]{0,20}<.*");
        if ((tiff || mosaic) && (Archive.isZip(file) || Archive.isGzip(file))) {
            throw new InputException(file.toString(), "is an archive with a GeoTIFF or a VRT in it; unpack it");
        }
        if (mosaic) {
            return VrtFile.open(file, this);
        }
        OTHER_FORMATS.forEach((signature, format) -> {
            if (head.startsWith(signature)) {
                throw Unsupported.translate(file, "is " + format);
            }
        });
        if (Archive.endingIn(".bil", ".bip", ".bsq", ".flt", ".adf", ".dem", ".xyz", ".grc")
                        .test(file.toString())
                && !tiff
                && !head.toLowerCase(Locale.ROOT).contains("ncols")) {
            throw Unsupported.translate(file, "is a " + file.toString().replaceAll("(?s).*\\.", ".") + " file");
        }
        return new Sidecars(file, notes)
                .complete(tiff ? GeoTiffFile.open(file, notes) : AsciiGridFile.open(file, notes));
    }

    /** The raster that an element of a mosaic names. */
    Band source(Path mosaic, Xml name) {
        if (name.text().startsWith("/vsi") || name.text().contains("://")) {
            throw Unsupported.translate(mosaic, "names the URL or virtual file " + Words.quoted(name.text()));
        }
        if (++opened > MOST_FILES || nesting >= MOST_NESTING) {
            throw new InputException(
                    name.place(),
                    "a mosaic may have " + Numbers.count(MOST_FILES, "source") + " in all, nested " + MOST_NESTING
                            + " deep");
        }
        nesting++;
        Band band = open(notes.find(
                mosaic,
                name.text().replace('\\', '/'),
                cause -> new InputException(name.place(), "the source " + cause)));
        nesting--;
        return band;
    }
}
