package org.campo.scenario.internal.predictions;

import org.campo.coverage.Pixel;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Key;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Site;

/**
 * Predictions with a coordinate system.
 *
 * @param site the predictions
 * @param layout where they lie
 */
public record PlacedSite(Site site, Layout layout) implements Site {
    /** {@code key} named {@code crs} in {@code scenario}. */
    public static PlacedSite of(Site site, Crs crs, Section scenario, Key<String> key) {
        Position middle = site.position(site.size() / 2);
        try {
            return new PlacedSite(site, crs.place(site.layout(), middle));
        } catch (IllegalArgumentException e) {
            throw scenario.error(
                    key,
                    "is " + crs.code() + ", in which the pixel at " + Numbers.pair(middle) + " is not on the earth");
        }
    }

    @Override
    public long size() {
        return site.size();
    }

    @Override
    public Position position(long index) {
        return site.position(index);
    }

    @Override
    public Pixel pixel(long index) {
        return site.pixel(index);
    }
}
