package org.campo.indoor.internal.building;

import java.util.List;
import org.campo.input.internal.Section;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;

/** Reads the keys of an array. Networks have the same ones, so a building is given their reader. */
public interface ArrayReader {
    Radiator fixedBeam(Section keys);

    /** An array of this size, whatever the keys state, which is to be steered in these directions. */
    PlanarArray steerable(Section keys, String elements, List<Vec> aims);

    /** A list of [azimuth, elevation]. */
    List<Vec> directions(Section keys, String key);
}
