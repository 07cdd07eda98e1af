package org.campo.input.internal.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.TextFile;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** A table with a header, from CSV, TSV or a workbook, read a row at a time. Title rows may stand above the header. */
public final class Table implements AutoCloseable {
    static final int MOST_TITLE_ROWS = 30;

    private final Path file;
    private final Records records;
    private final DecimalMark decimalMark;
    private final Deque<Map.Entry<Long, List<String>>> ahead = new ArrayDeque<>();
    private final List<String> headers = new ArrayList<>();
    private final List<@Nullable Reading> readings = new ArrayList<>();
    private final List<Join> joins = new ArrayList<>();
    private final int width;
    private final long headerLine;
    /** The line of the last row that had other fields than the header. */
    private long raggedLine;

    /**
     * How a column's numbers are read: in the unit that its header states, into Campo's. {@code sides} is for
     * positions, as are the further {@code parts} of an angle. {@code scale} then turns metres into a map's unit.
     */
    record Reading(Unit stated, Unit wanted, String sides, AngleParts parts, double scale) {
        Reading(Unit stated, Unit wanted, String sides) {
            this(stated, wanted, sides, AngleParts.NONE, 1);
        }
    }

    private record Join(int column, Path file, Map<String, Row> byName) {}

    private Table(Path file, Records records, Predicate<String> known, Notes notes) {
        this.file = file;
        this.records = records;
        decimalMark = new DecimalMark(records.allowsDecimalCommas());
        for (List<String> fields = nextFields();
                fields != null;
                fields = ahead.size() < MOST_TITLE_ROWS ? nextFields() : null) {
            ahead.add(Map.entry(records.line(), fields));
            if (fields.stream().map(String::strip).filter(known).limit(2).count() == 2) {
                break;
            }
        }
        if (ahead.isEmpty()) {
            throw new InputException(file.toString(), "is empty; expected a table with a header");
        }
        boolean found = ahead.getLast().getValue().stream()
                        .map(String::strip)
                        .filter(known)
                        .limit(2)
                        .count()
                == 2;
        Map.Entry<Long, List<String>> header = found ? ahead.removeLast() : ahead.removeFirst();
        if (found && !ahead.isEmpty()) {
            notes.warn(
                    placeOf(header.getKey()),
                    "this is taken as the header, and the " + Numbers.count(ahead.size(), "row")
                            + " above it as titles");
            ahead.clear();
        }
        header.getValue().forEach(name -> addHeader(name.strip()));
        width = headers.size();
        headerLine = header.getKey();
    }

    private void addHeader(String name) {
        headers.add(name);
        readings.add(null);
    }

    /** The header is the first row with two {@code known} names, or else the first of all. */
    public static Table open(Path file, Predicate<String> known, Notes notes) {
        return open(file, Optional.empty(), known, notes);
    }

    /** Likewise, from a workbook's sheet of this name. */
    public static Table open(Path file, Optional<String> sheet, Predicate<String> known, Notes notes) {
        try {
            boolean workbook = SheetRecords.isWorkbook(file);
            if (!workbook && sheet.isPresent()) {
                notes.warn(file.toString(), "is not a workbook, so the sheet's name is not used");
            }
            Closeable source = workbook ? new SheetRecords(file, sheet, known, notes) : TextFile.open(file, notes);
            try {
                return new Table(
                        file,
                        source instanceof BufferedReader text ? new TextRecords(file, text, known) : (Records) source,
                        known,
                        notes);
            } catch (IOException | RuntimeException e) {
                source.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /**
     * Gives each row the fields of the row of {@code other} that it names. A header that this table has already is left
     * out. {@code names} are those that the joining column may have in either table, the likeliest first.
     */
    public void join(Table other, List<String> names) {
        int own = columnAmong(names.subList(0, names.size() - 1), other);
        int theirs = other.columnAmong(names, this);
        Map<String, Row> byName = new HashMap<>();
        for (Row row = other.next(); row != null; row = other.next()) {
            if (byName.put(row.text(theirs), row) != null) {
                throw row.mismatch(theirs, "a name that no other row has");
            }
        }
        Set<String> taken = headers.stream().map(Term::squeezed).collect(Collectors.toSet());
        IntStream.range(0, other.width)
                .forEach(column -> addHeader(
                        column == theirs || taken.contains(Term.squeezed(other.headers.get(column)))
                                ? ""
                                : other.headers.get(column)));
        joins.add(new Join(own, other.file, byName));
    }

    private int columnAmong(List<String> names, Table partner) {
        List<String> squeezed = headers.stream().map(Term::squeezed).toList();
        return names.stream()
                .mapToInt(squeezed::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        headerPlace(), "no column " + names.get(0) + " to join it with " + partner.file));
    }

    public List<String> headers() {
        return Collections.unmodifiableList(headers);
    }

    public String headerPlace() {
        return placeOf(headerLine);
    }

    public String placeOf(long line) {
        return file + ", line " + line;
    }

    void read(int column, Reading reading) {
        readings.set(column, reading);
    }

    @Nullable
    Reading readingOf(int column) {
        return readings.get(column);
    }

    DecimalMark decimalMark() {
        return decimalMark;
    }

    /** The next row that is not blank, or null after the last. */
    public @Nullable Row next() {
        Map.Entry<Long, List<String>> waiting = ahead.poll();
        List<String> fields = waiting == null ? nextFields() : waiting.getValue();
        if (fields == null) {
            return null;
        }
        long line = waiting == null ? records.line() : waiting.getKey();
        Row row = new Row(this, line, fields.size() == width ? fields : fitted(fields, line));
        for (Join join : joins) {
            Row named = join.byName.get(row.text(join.column));
            if (named == null) {
                throw row.mismatch(join.column, "a name that " + join.file + " has");
            }
            row = row.followedBy(named);
        }
        return row;
    }

    /**
     * As {@link #next}, for a log whose writer may have been stopped. A row with other fields than the header, or a
     * last line that ends within quotes, is passed over, and {@code broken} is told its place.
     */
    public @Nullable Row nextWhole(Consumer<String> broken) {
        while (true) {
            raggedLine = 0;
            try {
                return next();
            } catch (InputException e) {
                if (raggedLine == 0 && !records.endsIn(records.line() + 1)) {
                    throw e;
                }
                broken.accept(placeOf(raggedLine == 0 ? records.line() + 1 : raggedLine));
                if (raggedLine == 0) {
                    return null;
                }
            }
        }
    }

    /** Whether the file ends within a row, whose last field may then be unfinished. */
    public boolean lacksLineBreak(Row row) {
        return records.endsIn(row.line());
    }

    /** An extra field may be half of a number with a decimal comma, and a missing one a file that was cut short. */
    private List<String> fitted(List<String> fields, long line) {
        int shared = Math.min(fields.size(), width);
        if (!isBlank(fields.subList(shared, fields.size())) || !isBlank(headers.subList(shared, width))) {
            raggedLine = line;
            throw new InputException(
                    placeOf(line),
                    "has " + Numbers.count(fields.size(), "field") + "; expected " + width + ", as in the header");
        }
        return IntStream.range(0, width)
                .mapToObj(column -> column < shared ? fields.get(column) : "")
                .toList();
    }

    private @Nullable List<String> nextFields() {
        List<String> fields = records.next();
        while (fields != null && isBlank(fields)) {
            fields = records.next();
        }
        return fields;
    }

    static boolean isBlank(List<String> fields) {
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).isBlank()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        try {
            records.close();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
