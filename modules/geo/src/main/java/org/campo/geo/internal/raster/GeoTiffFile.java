package org.campo.geo.internal.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.campo.input.internal.Notes;

/** Reads a GeoTIFF's first band, with its masks and the tags that GDAL adds. */
final class GeoTiffFile {
    private static final int SUBFILE_TYPE = 254;
    private static final int FULL_SIZE_MASK = 4;
    private static final int PIXEL_SCALE = 33_550;
    private static final int TIE_POINTS = 33_922;
    private static final int TRANSFORMATION = 34_264;
    private static final int GDAL_METADATA = 42_112;
    private static final int GDAL_NODATA = 42_113;

    private GeoTiffFile() {}

    static Band open(Path file, Notes notes) {
        List<TiffTags> images = TiffTags.read(file);
        TiffTags tags = images.get(0);
        TiffImage image = new TiffImage(file, tags);
        GeoKeys keys = new GeoKeys(file, tags);
        String items = tags.text(GDAL_METADATA).orElse("");
        Metadata metadata = new Metadata(
                transform(tags, keys.pixelIsPoint() ? 0.5 : 0),
                keys.crs(),
                tags.text(GDAL_NODATA).map(text -> Metadata.nodata(text, file)),
                item(items, "role=\"scale\"").map(text -> Metadata.number(text, "scale", file)),
                item(items, "role=\"offset\"").map(text -> Metadata.number(text, "offset", file)),
                item(items, "role=\"unittype\"").or(keys::heightUnit).or(() -> item(items, "name=\"units?\"")));
        Samples samples = image.band(0, metadata.nodata().isPresent() ? Double.NaN : 0);
        double[] extras = tags.numbers(TIFF.TAG_EXTRA_SAMPLES);
        boolean alpha = image.bands() > 1 && extras.length > 0 && extras[extras.length - 1] != 0;
        if (alpha) {
            samples = samples.masked(image.band(image.bands() - 1, 0));
        }
        if (image.bands() > (alpha ? 2 : 1)) {
            notes.warn(file.toString(), "only the first band is read");
        }
        Band band = new Band(image.columns(), image.rows(), samples, metadata);
        return images.stream()
                .skip(1)
                .filter(other -> other.first(SUBFILE_TYPE, 0) == FULL_SIZE_MASK)
                .findFirst()
                .map(mask -> masked(band, file, mask))
                .orElse(band);
    }

    /** With the voids that an image in {@code file} marks. */
    static Band masked(Band band, Path file, TiffTags tags) {
        TiffImage mask = new TiffImage(file, tags);
        if (mask.columns() != band.columns() || mask.rows() != band.rows()) {
            throw TiffTags.damaged(file, "the mask is not the size of the raster");
        }
        return new Band(band.columns(), band.rows(), band.samples().masked(mask.band(0, 0)), band.metadata());
    }

    /** {@code inset} is how far into a pixel its coordinates lie. */
    private static Optional<List<Double>> transform(TiffTags tags, double inset) {
        double[] matrix = tags.numbers(TRANSFORMATION);
        double[] scale = tags.numbers(PIXEL_SCALE);
        double[] tie = tags.numbers(TIE_POINTS);
        if (matrix.length == 16) {
            return Optional.of(List.of(
                    matrix[3] - inset * matrix[0],
                    matrix[0],
                    matrix[1],
                    matrix[7] - inset * matrix[5],
                    matrix[4],
                    matrix[5]));
        }
        return scale.length < 2 || tie.length != 6
                ? Optional.empty()
                : Metadata.northUp(
                        tie[3] - tie[0] * scale[0] - inset * scale[0],
                        tie[4] + tie[1] * scale[1] + inset * scale[1],
                        scale[0],
                        scale[1]);
    }

    /** The text of the first band's item that has an attribute. */
    private static Optional<String> item(String items, String attribute) {
        Matcher item = Pattern.compile("(?i)<Item(?=[^<>]*sample=\"0\")(?=[^<>]*" + attribute + ")[^<>]*>([^<]+)<")
                .matcher(items);
        return item.find() ? Optional.of(item.group(1)) : Optional.empty();
    }
}
