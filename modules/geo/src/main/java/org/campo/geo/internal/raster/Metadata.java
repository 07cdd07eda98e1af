package org.campo.geo.internal.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.input.internal.Xml;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a raster, or a file beside it, says of its samples.
 *
 * @param transform GDAL's six numbers: west, a pixel's width, 0, north, 0, and minus its height
 * @param crs worked out on demand, since one that cannot be read matters only if nothing replaces it
 * @param nodata the sample that marks a void
 * @param scale multiplies a sample
 * @param offset is then added
 * @param unit of the result, as the file words it
 */
record Metadata(
        Optional<List<Double>> transform,
        Optional<Supplier<Crs>> crs,
        Optional<Double> nodata,
        Optional<Double> scale,
        Optional<Double> offset,
        Optional<String> unit) {
    static final Metadata NONE = placing(Optional.empty(), Optional.empty());

    /** A description, and the code of its system. */
    private static final AtomicReference<Map.@Nullable Entry<String, String>> LAST_SYSTEM = new AtomicReference<>();

    static Metadata placing(Optional<List<Double>> transform, Optional<Supplier<Crs>> crs) {
        return new Metadata(transform, crs, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    static Optional<List<Double>> northUp(double west, double north, double width, double height) {
        return Optional.of(List.of(west, width, 0.0, north, 0.0, -height));
    }

    /** A system as WKT, which may also give the unit of heights. */
    static Metadata ofWkt(String text, Path file) {
        return text.isBlank()
                ? NONE
                : placing(Optional.empty(), Optional.of(remembered(text, () -> Crs.described(text, file.toString()))))
                        .orUnit(HeightUnit.inWkt(text));
    }

    /** From the elements that a VRT and an {@code .aux.xml} have in common. */
    static Metadata ofGdal(Xml dataset, Optional<Xml> band, Path file) {
        Optional<List<Double>> transform = dataset.child("GeoTransform")
                .map(terms -> Arrays.stream(terms.text().split(",", -1))
                        .map(term -> number(term, "GeoTransform term", file))
                        .toList());
        if (transform.filter(terms -> terms.size() != 6).isPresent()) {
            throw new InputException(file.toString(), "has a GeoTransform that is not six numbers");
        }
        return new Metadata(
                        transform,
                        Optional.empty(),
                        band.flatMap(one -> one.child("NoDataValue")).map(value -> nodata(value.text(), file)),
                        band.flatMap(one -> number(one, "Scale", file)),
                        band.flatMap(one -> number(one, "Offset", file)),
                        band.flatMap(one -> one.child("UnitType")).map(Xml::text))
                .or(ofWkt(dataset.child("SRS").map(Xml::text).orElse(""), file));
    }

    /** Finding a description in the register is slow, and each tile of a set has the same one. */
    static Supplier<Crs> remembered(String description, Supplier<Crs> system) {
        return () -> {
            Map.Entry<String, String> known = LAST_SYSTEM.get();
            if (known != null && known.getKey().equals(description)) {
                return Crs.of(known.getValue());
            }
            Crs found = system.get();
            LAST_SYSTEM.set(Map.entry(description, found.code()));
            return found;
        };
    }

    /** With its gaps filled from {@code other}. */
    Metadata or(Metadata other) {
        return new Metadata(
                transform.or(other::transform),
                crs.or(other::crs),
                nodata.or(other::nodata),
                scale.or(other::scale),
                offset.or(other::offset),
                unit.or(other::unit));
    }

    Metadata orUnit(Optional<String> other) {
        return new Metadata(transform, crs, nodata, scale, offset, unit.or(() -> other));
    }

    Metadata withNodata(double value) {
        return new Metadata(transform, crs, Optional.of(value), scale, offset, unit);
    }

    static Optional<Double> number(Xml parent, String child, Path file) {
        return parent.child(child).map(element -> number(element.text(), child, file));
    }

    /** A number that {@code file} gives as {@code what}. */
    static double number(String text, String what, Path file) {
        double value = Numbers.parse(text.strip());
        if (!Double.isFinite(value)) {
            throw new InputException(
                    file.toString(), "has the " + what + " " + Words.quoted(text) + "; expected a number");
        }
        return value;
    }

    /** Samples that are not finite are void in any case, so all such markers are NaN. */
    static double nodata(String text, Path file) {
        double value = Numbers.parse(text.strip().replace(',', '.'));
        return !Double.isNaN(value) || text.strip().matches("(?i)|none|[-+]?(nan|inf(inity)?|1\\.#.*)")
                ? value
                : number(text, "nodata value", file);
    }
}
