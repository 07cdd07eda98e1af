package org.campo.outdoor.internal.far;

import java.util.function.IntToDoubleFunction;
import org.campo.site.Position;

/** The mean powers of some cells at any point. */
public interface CellField {
    /** The field of these of its cells, numbered anew in this order. */
    CellField only(int[] cells);

    /** A reader belongs to one thread. */
    Reader reader();

    /** It holds the arrays of one evaluation. */
    interface Reader {
        /** Each cell's power by its number, with a further loss on every path. It holds until the next call. */
        IntToDoubleFunction powersMw(Position point, double furtherDb);
    }
}
