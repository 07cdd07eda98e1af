package org.campo.outdoor.internal.network;

import java.util.Objects;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Pixel;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.math.Decibels;
import org.campo.geo.internal.land.LandCover;
import org.campo.outdoor.internal.far.FarField;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Site;
import org.campo.site.internal.ApproximateSite;
import org.jspecify.annotations.Nullable;

/** A site whose pixels are predicted when they are asked for. */
public final class NetworkSite implements Site, ApproximateSite {
    private final Network network;
    private final double noiseDbm;
    private final Shadowing shadowing;
    private final @Nullable FarField far;

    /** The noise is the same everywhere. The shadowing holds wherever the land cover has no σ of its own. */
    public NetworkSite(Network network, double noiseDbm, Shadowing shadowing) {
        this.network = network;
        this.noiseDbm = noiseDbm;
        this.shadowing = shadowing;
        far = network.farField(shadowing).orElse(null);
    }

    public Network network() {
        return network;
    }

    public double noiseDbm() {
        return noiseDbm;
    }

    public Shadowing shadowing() {
        return shadowing;
    }

    @Override
    public long size() {
        return network.size();
    }

    @Override
    public Position position(long index) {
        return network.position(index);
    }

    @Override
    public Pixel pixel(long index) {
        return network.pixelAt(position(index), noiseDbm, shadowing);
    }

    @Override
    public boolean approximates() {
        return far != null;
    }

    @Override
    public CellPixel approximate(long index) {
        Position point = position(index);
        LandCover.Kind cover = network.coverAt(point);
        return Objects.requireNonNull(far)
                .pixelAt(point, cover.lossDb(), Decibels.toRatio(noiseDbm), Network.shadowingIn(cover, shadowing));
    }

    @Override
    public Layout layout() {
        return network.layout();
    }
}
