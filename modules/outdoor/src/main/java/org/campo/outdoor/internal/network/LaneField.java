package org.campo.outdoor.internal.network;

import org.campo.outdoor.internal.far.CellField;
import org.campo.radio.internal.sectors.SectorField;

/** Cells on the vector path. */
record LaneField(SectorField sectors) implements CellField {
    @Override
    public CellField only(int[] cells) {
        return new LaneField(sectors.only(cells));
    }

    @Override
    public CellField.Reader reader() {
        SectorField.Reader reader = sectors.new Reader();
        return (point, furtherDb) -> reader.powersMw(point.x(), point.y(), furtherDb);
    }
}
