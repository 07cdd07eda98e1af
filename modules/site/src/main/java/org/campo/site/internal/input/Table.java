package org.campo.site.internal.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** A table with a header, separated by commas, semicolons or tabs, read a row at a time. */
public final class Table implements AutoCloseable {
    private static final String SEPARATORS = ",;\t";
    private static final int LONGEST_HEADER = 1 << 16;

    private final Path file;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final List<String> headers;
    private final long headerLine;
    private final DecimalMark decimalMark;
    private long line;

    private Table(Path file, BufferedReader text) throws IOException {
        this.file = file;
        char separator = separatorOf(text);
        decimalMark = new DecimalMark(separator != ',');
        reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
        records = reader.iterator();
        List<String> first = nextFields();
        if (first == null) {
            throw new InputException(file.toString(), "is empty; expected a table with a header");
        }
        headers = first.stream().map(String::strip).toList();
        headerLine = line;
    }

    public static Table open(Path file, Notes notes) {
        try {
            BufferedReader text = TextFile.open(file, notes);
            try {
                return new Table(file, text);
            } catch (IOException | RuntimeException e) {
                text.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The separator that the header holds most of. */
    private static char separatorOf(BufferedReader text) throws IOException {
        int[] counts = new int[SEPARATORS.length()];
        boolean quoted = false;
        boolean started = false;
        text.mark(LONGEST_HEADER);
        for (int i = 0; i < LONGEST_HEADER; i++) {
            int c = text.read();
            if (c < 0 || (started && !quoted && (c == '\n' || c == '\r'))) {
                break;
            }
            started |= !Character.isWhitespace(c);
            quoted ^= c == '"';
            if (started && !quoted && SEPARATORS.indexOf(c) >= 0) {
                counts[SEPARATORS.indexOf(c)]++;
            }
        }
        text.reset();
        return SEPARATORS.charAt(IntStream.range(0, counts.length).reduce(0, (a, b) -> counts[b] > counts[a] ? b : a));
    }

    public List<String> headers() {
        return headers;
    }

    public String headerPlace() {
        return placeOf(headerLine);
    }

    public String placeOf(long line) {
        return file + ", line " + line;
    }

    /** The next row that is not blank, or null after the last. */
    public @Nullable Row next() {
        List<String> fields = nextFields();
        if (fields == null) {
            return null;
        }
        // An extra field may be half of a number with a decimal comma, and a missing one a file that was cut short.
        int shared = Math.min(fields.size(), headers.size());
        if (!isBlank(fields.subList(shared, fields.size())) || !isBlank(headers.subList(shared, headers.size()))) {
            throw new InputException(
                    placeOf(line),
                    "has " + Numbers.count(fields.size(), "field") + "; expected " + headers.size()
                            + ", as in the header");
        }
        return new Row(this, line, fields, decimalMark);
    }

    private @Nullable List<String> nextFields() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                if (!isBlank(record.getFields())) {
                    return record.getFields();
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw TextFile.unreadable(file, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw new InputException(
                    placeOf(line + 1), "a quoted field is not closed, or has text after its closing quote", e);
        }
    }

    private static boolean isBlank(List<String> fields) {
        for (String field : fields) {
            if (!field.isBlank()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
