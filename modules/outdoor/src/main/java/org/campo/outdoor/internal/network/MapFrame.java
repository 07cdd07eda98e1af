package org.campo.outdoor.internal.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.campo.geo.internal.crs.Crs;
import org.campo.geo.internal.crs.LocalScale;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Section;
import org.campo.outdoor.internal.cells.CellTable;
import org.campo.outdoor.internal.cells.Transmitter;
import org.campo.site.InputException;
import org.campo.site.Layout;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.jspecify.annotations.Nullable;

/**
 * The flat map that a network is drawn on: the scenario's own, or for cells in degrees the UTM zone of their middle.
 */
public final class MapFrame {
    private static final double NEAR_SCALE = 0.01;

    private final @Nullable Crs map;
    private final @Nullable Crs globe;
    private final boolean cellsInDegrees;
    private final boolean chosen;

    public MapFrame(CellTable table, @Nullable Crs given, Section network) {
        cellsInDegrees = table.inDegrees();
        globe = given != null && given.isGeographic() ? given : null;
        chosen = cellsInDegrees && (given == null || given.isGeographic());
        map = chosen
                ? Crs.utmAround(
                        table.together().stream().map(Transmitter::position).toList())
                : given;
        if (chosen && map != null) {
            network.notes().assumed("map_crs", map.code());
        }
    }

    /** A cell at its place on the map. */
    public Transmitter locate(Transmitter cell) {
        return cellsInDegrees ? cell.at(onMap(cell.position(), cell.place())) : cell;
    }

    /** Whether the map was Campo's choice, so that the user may know the area only in degrees. */
    boolean isChosen() {
        return chosen;
    }

    public Optional<Crs> crs() {
        return Optional.ofNullable(map);
    }

    Position onMap(Position degrees, String place) {
        return checked(degrees, place, crs -> crs.project(degrees, globe));
    }

    LocalScale scaleAt(Position point, String place) {
        return map == null ? LocalScale.FLAT : checked(point, place, crs -> crs.scaleAt(point));
    }

    double metresPerUnit() {
        return map == null ? 1 : map.metresPerUnit();
    }

    /**
     * The length on the ground of a unit of x and of y. It is the nominal one where that is near enough, so that a
     * national grid's pixels have round coordinates.
     */
    LocalScale unitAt(Position point, String place) {
        LocalScale scale = scaleAt(point, place);
        double nominal = metresPerUnit();
        return Math.abs(scale.metresPerX() / nominal - 1) <= NEAR_SCALE
                        && Math.abs(scale.metresPerY() / nominal - 1) <= NEAR_SCALE
                ? new LocalScale(nominal, 0, 0, nominal)
                : new LocalScale(rounded(scale.metresPerX()), 0, 0, rounded(scale.metresPerY()));
    }

    /** To four digits, so that the raster is the same on every machine. */
    private static double rounded(double length) {
        return BigDecimal.valueOf(length).round(new MathContext(4)).doubleValue();
    }

    public Layout layoutOf(Raster raster, String place) {
        Position middle = raster.centreOf(raster.columns() / 2, raster.rows() / 2);
        return map == null ? Layout.of(raster) : checked(middle, place, crs -> crs.place(Layout.of(raster), middle));
    }

    private <T> T checked(Position point, String place, Function<Crs, T> conversion) {
        Crs crs = Objects.requireNonNull(map);
        try {
            return conversion.apply(crs);
        } catch (IllegalArgumentException e) {
            throw new InputException(place, "the position " + Numbers.pair(point) + " lies outside " + crs.code(), e);
        }
    }
}
