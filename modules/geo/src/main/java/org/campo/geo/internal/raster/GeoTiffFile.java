package org.campo.geo.internal.raster;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.input.internal.spill.SpillFile;
import org.campo.site.InputException;
import org.campo.site.Raster;

/** Reads a GeoTIFF's first band, a window at a time. */
final class GeoTiffFile {
    private static final int COMPRESSION = 259;
    private static final int SAMPLES_PER_PIXEL = 277;
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINTS = 33_922;
    private static final int TRANSFORMATION = 34_264;
    private static final int GEO_KEYS = 34_735;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NODATA = 42_113;

    private static final int MODEL_KEY = 1024;
    private static final int RASTER_TYPE_KEY = 1025;
    private static final int GEOGRAPHIC_KEY = 2048;
    private static final int PROJECTED_KEY = 3072;
    private static final int USER_DEFINED = 32_767;

    /** None, LZW, Deflate in its two codes, and PackBits. */
    private static final Set<Double> COMPRESSIONS = Set.of(1.0, 5.0, 8.0, 32_946.0, 32_773.0);

    private static final int WINDOW_CELLS = 1 << 21;
    private static final long MOST_TILE_CELLS = 1 << 26;

    private final Path file;
    private final Directory tags;

    private GeoTiffFile(Path file, Directory tags) {
        this.file = file;
        this.tags = tags;
    }

    static GeoRaster read(Path file, Notes notes) {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            GeoTiffFile tiff = new GeoTiffFile(file, new TIFFReader().read(in));
            if (!COMPRESSIONS.contains(
                    tiff.numbers(COMPRESSION).stream().findFirst().orElse(1.0))) {
                throw new InputException(
                        file.toString(), "has a compression that cannot be read; save it with DEFLATE or LZW");
            }
            if (tiff.numbers(SAMPLES_PER_PIXEL).stream().anyMatch(bands -> bands > 1)) {
                notes.warn(file.toString(), "only the first band is read");
            }
            in.seek(0);
            reader.setInput(in);
            return tiff.load(reader);
        } catch (InputException | UncheckedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    file.toString(),
                    "is damaged, or is a kind of TIFF that cannot be read: "
                            + Words.printable(String.valueOf(e.getMessage())),
                    e);
        } finally {
            reader.dispose();
        }
    }

    private GeoRaster load(ImageReader reader) throws IOException {
        Raster raster = GeoRaster.checked(file, rasterOf(reader.getWidth(0), reader.getHeight(0)));
        float nodata = (float) Numbers.parse(text(GDAL_NODATA).strip());
        double scale = metadata("scale", 1);
        double offset = metadata("offset", 0);
        int tileRows = Math.max(1, Math.min(reader.getTileHeight(0), raster.rows()));
        if ((long) Math.max(reader.getTileWidth(0), raster.columns()) * tileRows > MOST_TILE_CELLS) {
            throw new InputException(
                    file.toString(), "has strips or tiles too large to read; save it with tiles of 256 or 512 pixels");
        }
        int step = tileRows * Math.max(1, WINDOW_CELLS / raster.columns() / tileRows);
        ImageReadParam window = reader.getDefaultReadParam();
        try (SpillFile.Writer values = new SpillFile.Writer()) {
            for (int first = 0; first < raster.rows(); first += step) {
                int rows = Math.min(step, raster.rows() - first);
                window.setSourceRegion(new Rectangle(0, first, raster.columns(), rows));
                var part = reader.readRaster(0, window);
                for (double value :
                        part.getSamples(part.getMinX(), part.getMinY(), raster.columns(), rows, 0, (double[]) null)) {
                    values.addDouble(
                            (float) value == nodata || Double.isInfinite(value) ? Double.NaN : value * scale + offset);
                }
            }
            boolean geographic = key(MODEL_KEY) == 2;
            int code = key(geographic ? GEOGRAPHIC_KEY : PROJECTED_KEY);
            return new GeoRaster(
                    raster,
                    code == 0 || code == USER_DEFINED ? Optional.empty() : Optional.of("EPSG:" + code),
                    values.finish());
        }
    }

    private Raster rasterOf(int columns, int rows) {
        List<Double> matrix = numbers(TRANSFORMATION);
        List<Double> scale = numbers(PIXEL_SCALE);
        List<Double> tie = numbers(TIE_POINTS);
        boolean byMatrix = matrix.size() == 16 && matrix.get(1) == 0 && matrix.get(4) == 0;
        if (!byMatrix && (scale.size() < 2 || tie.size() != 6)) {
            throw new InputException(
                    file.toString(), "has no georeference, or a rotated one; expected a GeoTIFF with north up");
        }
        double width = byMatrix ? matrix.get(0) : scale.get(0);
        double height = byMatrix ? -matrix.get(5) : scale.get(1);
        // With PixelIsPoint, coordinates are those of a pixel's centre.
        double inset = key(RASTER_TYPE_KEY) == 2 ? 0.5 : 0;
        return new Raster(
                (byMatrix ? matrix.get(3) : tie.get(3) - tie.get(0) * width) - inset * width,
                (byMatrix ? matrix.get(7) : tie.get(4) + tie.get(1) * height) + inset * height,
                width,
                height,
                columns,
                rows);
    }

    private int key(int id) {
        List<Double> keys = numbers(GEO_KEYS);
        return IntStream.range(1, keys.size() / 4)
                .filter(entry -> keys.get(4 * entry) == id && keys.get(4 * entry + 1) == 0)
                .map(entry -> keys.get(4 * entry + 3).intValue())
                .findFirst()
                .orElse(0);
    }

    private double metadata(String role, double fallback) {
        Matcher item =
                Pattern.compile("sample=\"0\" role=\"" + role + "\">([^<]*)<").matcher(text(GDAL_METADATA));
        return item.find() ? Numbers.parse(item.group(1)) : fallback;
    }

    private String text(int tag) {
        return tags.getEntryById(tag) == null
                ? ""
                : String.valueOf(tags.getEntryById(tag).getValue());
    }

    private List<Double> numbers(int tag) {
        Object value = tags.getEntryById(tag) == null
                ? new int[0]
                : tags.getEntryById(tag).getValue();
        return value instanceof Number one
                ? List.of(one.doubleValue())
                : IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> ((Number) Array.get(value, i)).doubleValue())
                        .toList();
    }
}
