package org.campo.indoor.internal.dxf;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.campo.input.internal.Words;

/**
 * What a drawing has on one layer, with its blocks in place.
 *
 * @param name as the file spells it
 * @param hidden whether it is frozen or switched off
 * @param strokes in the drawing's unit
 * @param unread how many shapes of each type could not be read
 */
public record Layer(String name, boolean hidden, List<Stroke> strokes, SortedMap<String, Integer> unread) {
    /** The name without the prefix that it gets from a drawing that was attached or bound to this one. */
    public String shortName() {
        return name.replaceFirst("^.*(\\$\\d+\\$|\\|)", "");
    }

    /** The strokes that can be seen. */
    public List<Stroke> drawn() {
        return strokes.stream()
                .filter(stroke -> stroke.kind() != Stroke.Kind.RADIUS)
                .toList();
    }

    /** "2 HATCH, 1 SPLINE". */
    public String unreadInWords() {
        return unread.entrySet().stream()
                .map(type -> type.getValue() + " " + Words.printable(type.getKey()))
                .collect(Collectors.joining(", "));
    }
}
