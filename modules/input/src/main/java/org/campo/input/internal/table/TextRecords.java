package org.campo.input.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.campo.input.internal.TextFile;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** Text that is separated by commas, semicolons or tabs. */
final class TextRecords implements Records {
    private static final String SEPARATORS = ",;\t";
    private static final int HEAD_CHARS = 1 << 16;

    private final Path file;
    private final char separator;
    private final boolean strict;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final LineCounter counted;
    private long line;

    TextRecords(Path file, BufferedReader text, Predicate<String> known) throws IOException {
        this.file = file;
        char[] chars = new char[HEAD_CHARS];
        text.mark(HEAD_CHARS);
        String head = new String(chars, 0, Math.max(text.read(chars), 0));
        text.reset();
        separator = separatorOf(head, known);
        // The parser that takes spaces around quotes is far slower, and a large table seldom has a quote.
        strict = head.length() > HEAD_CHARS / 2 && head.indexOf('"') < 0;
        counted = new LineCounter(text);
        reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(!strict)
                .ofCsvRecord(counted);
        records = reader.iterator();
    }

    /**
     * The one that splits an early line into the most known headers, or failing that the first line into the most
     * fields.
     */
    private static char separatorOf(String head, Predicate<String> known) {
        List<String> lines = head.lines()
                .filter(one -> !one.isBlank())
                .limit(Table.MOST_TITLE_ROWS)
                .toList();
        Comparator<String> byHeaders = Comparator.comparingLong(mark -> lines.stream()
                .filter(one -> one.contains(mark))
                .mapToLong(one -> Arrays.stream(one.split(mark, 100))
                        .map(field -> field.replace("\"", "").strip())
                        .filter(known)
                        .count())
                .max()
                .orElse(0));
        return Arrays.stream(SEPARATORS.split(""))
                .max(byHeaders.thenComparingInt(
                        mark -> lines.isEmpty() ? 0 : lines.get(0).split(mark, -1).length))
                .orElseThrow()
                .charAt(0);
    }

    @Override
    public @Nullable List<String> next() {
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            line = record.getStartingLineNumber();
            for (int i = 0; strict && i < record.getFieldCount(); i++) {
                if (record.getField(i).startsWith(" ")
                        && record.getField(i).stripLeading().startsWith("\"")) {
                    throw new InputException(
                            file + ", line " + line, "a quoted field has a space before it; remove the space");
                }
            }
            return record.getFields();
        } catch (UncheckedIOException e) {
            throw TextFile.unreadable(file, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            throw new InputException(
                    file + ", line " + (line + 1),
                    "a quoted field is not closed or has text after its closing quote, or the row is over"
                            + " 16,384 fields long",
                    e);
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public boolean endsIn(long number) {
        return counted.endsIn(number);
    }

    @Override
    public boolean allowsDecimalCommas() {
        return separator != ',';
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
