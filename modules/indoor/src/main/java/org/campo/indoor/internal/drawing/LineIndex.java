package org.campo.indoor.internal.drawing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.site.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the lines near a place, and gives up on a drawing so crowded that the search would take minutes. */
final class LineIndex {
    private static final long MOST_COMPARISONS = 20_000_000;

    private final STRtree tree = new STRtree();
    private final String place;
    private long comparisons;

    /** {@code place} names the drawing in an error. */
    LineIndex(Stream<LineSegment> lines, String place) {
        this.place = place;
        List<LineSegment> all = lines.toList();
        for (int i = 0; i < all.size(); i++) {
            tree.insert(new Envelope(all.get(i).p0, all.get(i).p1), i);
        }
    }

    /** The numbers, in order, of all the lines within reach, and perhaps of some more. */
    int[] near(LineSegment line, double reachM) {
        Envelope box = new Envelope(line.p0, line.p1);
        box.expandBy(reachM);
        IntStream.Builder found = IntStream.builder();
        tree.query(box, number -> found.add((Integer) number));
        int[] numbers = found.build().sorted().toArray();
        count(numbers.length);
        return numbers;
    }

    int[] near(Coordinate point, double reachM) {
        return near(new LineSegment(point, point), reachM);
    }

    void count(long more) {
        comparisons += more;
        if (comparisons > MOST_COMPARISONS) {
            throw new InputException(
                    place,
                    "has too many lines close together to find walls in;"
                            + " check the unit, and leave out layers of hatching");
        }
    }
}
