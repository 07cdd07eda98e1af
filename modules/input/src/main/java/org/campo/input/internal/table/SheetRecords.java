package org.campo.input.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Words;
import org.campo.input.internal.table.Workbook.Merge;
import org.campo.input.internal.table.Workbook.SheetRow;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** The sheet of a workbook that holds a table, with a merged cell's value in each of its rows. */
final class SheetRecords implements Records {
    private static final String XLS_SIGNATURE = "\u00D0\u00CF\u0011\u00E0";
    /** A cover sheet may have two known words in a row by chance. */
    private static final int CONVINCING_HEADERS = 3;

    private final Path file;
    private final Notes notes;
    private final Workbook workbook;
    private final Iterator<SheetRow> rows;
    private final IntPredicate hidden;
    private final Queue<Merge> comingMerges = new PriorityQueue<>(Comparator.comparingInt(Merge::firstRow));
    private final Map<Merge, String> openMerges = new HashMap<>();
    private int line;
    private int width;

    /** With no {@code sheetName}, the headers that are {@code known} choose the sheet. */
    SheetRecords(Path file, Optional<String> sheetName, Predicate<String> known, Notes notes) throws IOException {
        this.file = file;
        this.notes = notes;
        try {
            workbook = Archive.startsWith(file, XLS_SIGNATURE) ? new XlsWorkbook(file) : new XlsxWorkbook(file);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
        try {
            int sheet = sheetName.isPresent() ? named(sheetName.get()) : likeliest(known);
            Workbook.Layout layout = workbook.layout(sheet);
            comingMerges.addAll(layout.merges());
            hidden = layout.hiddenRows();
            rows = workbook.rows(sheet);
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(e);
        }
    }

    /** By its contents, since many tools give the ending .xls to text or to xlsx. */
    static boolean isWorkbook(Path file) throws IOException {
        return Archive.startsWith(file, XLS_SIGNATURE)
                || (Archive.endingIn(".xlsx", ".xlsm").test(file.toString()) && Files.isRegularFile(file))
                || (Archive.isZip(file) && Archive.members(file).contains("xl/workbook.xml"));
    }

    private int named(String name) {
        List<String> names = workbook.sheetNames();
        return IntStream.range(0, names.size())
                .filter(sheet -> names.get(sheet).strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file.toString(), "has no sheet " + Words.quoted(name) + "; " + Words.hint(name, names)));
    }

    /** The first visible sheet with a convincing header, or else the one with the most known names in a row. */
    private int likeliest(Predicate<String> known) throws IOException {
        List<String> names = workbook.sheetNames();
        List<Integer> visible = IntStream.range(0, names.size())
                .filter(sheet -> !workbook.isHidden(sheet))
                .boxed()
                .toList();
        int best = visible.isEmpty() ? 0 : visible.get(0);
        long most = 0;
        for (int at = 0; visible.size() > 1 && at < visible.size() && most < CONVINCING_HEADERS; at++) {
            long headers = knownHeaders(visible.get(at), known);
            if (headers > most) {
                most = headers;
                best = visible.get(at);
            }
        }
        String chosen = names.get(best);
        if (names.size() > 1) {
            String others = names.stream()
                    .filter(name -> !name.equals(chosen))
                    .limit(10)
                    .map(Words::quoted)
                    .collect(Collectors.joining(", "));
            notes.warn(file.toString(), "the sheet " + Words.quoted(chosen) + " is read, and not " + others);
        }
        return best;
    }

    private long knownHeaders(int sheet, Predicate<String> known) throws IOException {
        Iterator<SheetRow> top = workbook.rows(sheet);
        long most = 0;
        for (int seen = 0; seen < Table.MOST_TITLE_ROWS && top.hasNext(); ) {
            List<String> cells = top.next().cells();
            seen += Table.isBlank(cells) ? 0 : 1;
            most = Math.max(
                    most,
                    cells.stream().map(String::strip).distinct().filter(known).count());
        }
        return most;
    }

    private InputException damaged(Exception cause) {
        return cause instanceof InputException refusal
                ? refusal
                : new InputException(file.toString(), "is damaged, or is not an xlsx workbook or an xls one", cause);
    }

    @Override
    public @Nullable List<String> next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            SheetRow row = rows.next();
            line = row.number();
            // A sheet leaves out the blanks at a row's end.
            width = Math.max(width, row.cells().size());
            List<String> cells = new ArrayList<>(row.cells());
            cells.addAll(Collections.nCopies(width - cells.size(), ""));
            if (!Table.isBlank(cells)) {
                fillMerged(cells);
                if (hidden.test(line)) {
                    notes.tally(file + ", line " + line, "the row is hidden or filtered out, but it is read");
                }
            }
            return cells;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    /** Text that is merged across columns is a title or a remark, so only a number spreads sideways. */
    private void fillMerged(List<String> cells) {
        while (!comingMerges.isEmpty() && comingMerges.element().firstRow() <= line) {
            Merge merge = comingMerges.remove();
            if (merge.firstRow() == line && merge.firstColumn() < width) {
                openMerges.put(merge, cells.get(merge.firstColumn()));
            }
        }
        openMerges.keySet().removeIf(merge -> merge.lastRow() < line);
        if (openMerges.size() > width) {
            throw new InputException(file + ", line " + line, "merged cells overlap, so the workbook is damaged");
        }
        openMerges.forEach((merge, value) -> {
            boolean spreads = merge.lastColumn() > merge.firstColumn() && value.matches("-?[\\d.]+ ?\\D{0,3}");
            int last = spreads ? Math.min(merge.lastColumn(), width - 1) : merge.firstColumn();
            IntStream.rangeClosed(merge.firstColumn(), last).forEach(column -> cells.set(column, value));
        });
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public boolean allowsDecimalCommas() {
        return true;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
