package org.campo.coverage.internal.method;

import java.util.Arrays;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Cells;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Pixel;
import org.jspecify.annotations.Nullable;

/**
 * A pixel's links at one draw of its powers. Each link's denominator is kept in two parts: what the leading cells
 * cause, and what the other cells and the noise do. One instance is filled again for each draw.
 */
public final class Links {
    private final Pixel pixel;
    private final boolean[] leads;
    private final double[] powersMw;
    private final double[] ofLeaders;
    private final double[] ofOthers;

    /** Null unless the cells are on carriers. None of those leads. */
    private final @Nullable StrongestCells strongest;

    public Links(Pixel pixel, boolean[] leads) {
        this.pixel = pixel;
        this.leads = leads;
        powersMw = new double[pixel.size()];
        ofLeaders = new double[pixel.size()];
        ofOthers = new double[pixel.size()];
        strongest = pixel instanceof CellPixel cells && cells.cells().hasCarriers() ? new StrongestCells(cells) : null;
    }

    /** The links when nothing fades. */
    public static Links atMeans(Pixel pixel) {
        Links links = new Links(pixel, new boolean[pixel.size()]);
        Arrays.setAll(links.powersMw, pixel::powerMw);
        links.update();
        return links;
    }

    /** The powers, for the caller to fill before {@link #update}. */
    public double[] powersMw() {
        return powersMw;
    }

    public void update() {
        if (strongest != null) {
            strongest.update(powersMw, ofOthers);
        } else if (pixel instanceof CellPixel cells) {
            updateFromTotals(cells);
        } else {
            updateFromMatrix(pixel.toMatrix());
        }
    }

    private void updateFromTotals(CellPixel heard) {
        Cells cells = heard.cells();
        double leaders = 0;
        double others = 0;
        for (int n = 0; n < powersMw.length; n++) {
            if (leads[n]) {
                leaders += cells.weight(n) * powersMw[n];
            } else {
                others += heard.copiesOf(cells.siteOf(n)) * cells.weight(n) * powersMw[n];
            }
        }
        for (int n = 0; n < powersMw.length; n++) {
            double own = cells.metric().countsOwnCell() ? 0 : cells.weight(n) * powersMw[n];
            ofLeaders[n] = leads[n] ? leaders - own : leaders;
            ofOthers[n] = (leads[n] ? others : others - own) + heard.noiseMw();
        }
    }

    private void updateFromMatrix(MatrixPixel matrix) {
        for (int link = 0; link < powersMw.length; link++) {
            double leaders = 0;
            double others = matrix.noiseMw(link);
            for (int m = 0; m < powersMw.length; m++) {
                if (leads[m]) {
                    leaders += matrix.coupling(link, m) * powersMw[m];
                } else {
                    others += matrix.coupling(link, m) * powersMw[m];
                }
            }
            ofLeaders[link] = leaders;
            ofOthers[link] = others;
        }
    }

    public int size() {
        return powersMw.length;
    }

    public double ofLeaders(int link) {
        return ofLeaders[link];
    }

    public double ofOthers(int link) {
        return ofOthers[link];
    }

    /** On carriers, whether a link is its carrier's strongest and has what its cell needs. Any other link may serve. */
    public boolean mayServe(int link) {
        return strongest == null || strongest.mayServe(link, powersMw[link], ratio(link));
    }

    /** y_n. */
    public double ratio(int link) {
        return powersMw[link] / (ofLeaders[link] + ofOthers[link]);
    }
}
