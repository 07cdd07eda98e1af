package org.campo.scenario.internal.keys;

import java.util.List;
import org.campo.indoor.internal.building.ArrayReader;
import org.campo.input.internal.Section;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/** The arrays of a building, from their {@link ArrayKeys}. */
public final class IndoorArrays implements ArrayReader {
    @Override
    public Radiator fixedBeam(Section keys) {
        return new ArrayKeys(keys, Element.PATCH).beam(0);
    }

    @Override
    public PlanarArray steerable(Section keys, String elements, List<Vec> aims) {
        ArrayKeys array = new ArrayKeys(keys, Element.PATCH, elements);
        aims.forEach(array::warnOfGratingLobes);
        return array.array();
    }

    @Override
    public List<Vec> directions(Section keys, String key) {
        return ArrayKeys.directions(keys, key);
    }
}
