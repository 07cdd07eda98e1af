package org.campo.site;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a site lies on the ground: what is needed to draw it. Immutable. */
public final class Layout {
    private final @Nullable Raster raster;
    private final @Nullable String crs;
    private final double metresPerX;
    private final double metresPerY;
    private final List<Position> masts;
    private final List<Segment> walls;
    private final List<Segment> openings;

    private Layout(
            @Nullable Raster raster,
            @Nullable String crs,
            double metresPerX,
            double metresPerY,
            List<Position> masts,
            List<Segment> walls,
            List<Segment> openings) {
        this.raster = raster;
        this.crs = crs;
        this.metresPerX = metresPerX;
        this.metresPerY = metresPerY;
        this.masts = List.copyOf(masts);
        this.walls = List.copyOf(walls);
        this.openings = List.copyOf(openings);
    }

    /** Pixels on no raster, in metres. */
    public static Layout scattered() {
        return new Layout(null, null, 1, 1, List.of(), List.of(), List.of());
    }

    /** Pixels on a raster, in metres. They need not fill it. */
    public static Layout of(Raster raster) {
        return new Layout(raster, null, 1, 1, List.of(), List.of(), List.of());
    }

    /** The raster that a site's positions lie on, if any, in metres. */
    public static Layout inferredFrom(Site site) {
        return Lattice.of(site).map(Layout::of).orElseGet(Layout::scattered);
    }

    /** This layout in a coordinate system such as {@code EPSG:28992}, whose units have these lengths on the ground. */
    public Layout withCrs(String crs, double metresPerX, double metresPerY) {
        return new Layout(raster, crs, metresPerX, metresPerY, masts, walls, openings);
    }

    public Layout withMasts(List<Position> masts) {
        return new Layout(raster, crs, metresPerX, metresPerY, masts, walls, openings);
    }

    public Layout withWalls(List<Segment> walls) {
        return new Layout(raster, crs, metresPerX, metresPerY, masts, walls, openings);
    }

    public Layout withOpenings(List<Segment> openings) {
        return new Layout(raster, crs, metresPerX, metresPerY, masts, walls, openings);
    }

    /** Nothing if the pixels are scattered. */
    public Optional<Raster> raster() {
        return Optional.ofNullable(raster);
    }

    public Optional<String> crs() {
        return Optional.ofNullable(crs);
    }

    public double metresPerX() {
        return metresPerX;
    }

    public double metresPerY() {
        return metresPerY;
    }

    /** A pixel's area on the ground, or NaN if the pixels are scattered. */
    public double pixelKm2() {
        return raster == null ? Double.NaN : raster.pixelWidth() * metresPerX * raster.pixelHeight() * metresPerY / 1e6;
    }

    /** Where the cells stand, if that is known. */
    public List<Position> masts() {
        return masts;
    }

    /** A building's walls at the height of its pixels. */
    public List<Segment> walls() {
        return walls;
    }

    /** The stretches of those walls that are known to be doors or windows. */
    public List<Segment> openings() {
        return openings;
    }
}
