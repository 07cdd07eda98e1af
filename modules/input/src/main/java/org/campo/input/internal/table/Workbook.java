package org.campo.input.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;

/** A spreadsheet file of either format. A damaged one may throw any exception from any method. */
interface Workbook extends Closeable {
    /** A row's cells as {@link CellFormat} shows them, with its number from 1. */
    record SheetRow(int number, List<String> cells) {}

    /** Merged cells, with rows from 1 and columns from 0. The last of each is included. */
    record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {}

    /** How a sheet is shown. */
    record Layout(List<Merge> merges, IntPredicate hiddenRows) {}

    List<String> sheetNames();

    boolean isHidden(int sheet);

    /** In order. Empty ones may be left out. */
    Iterator<SheetRow> rows(int sheet) throws IOException;

    Layout layout(int sheet) throws IOException;
}
