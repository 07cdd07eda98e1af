package org.campo.benchmarks;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.campo.coverage.Metric;
import org.campo.input.internal.Node;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Section;
import org.campo.scenario.internal.keys.ReceptionKeys;
import org.campo.scenario.internal.predictions.PredictionsTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A million rows of predictions, read into a site, against FastCSV splitting them and Jackson parsing their numbers.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class ReadingBenchmark {
    private static final int SIDE = 400;
    private static final int CELLS = 6;

    private Path table = Path.of("");

    @Setup
    public void write() throws IOException {
        table = Files.createTempFile("campo-benchmark", ".csv");
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(table)) {
            out.write("x,y,cell,power_dbm\n");
            for (int row = 0; row < SIDE * SIDE * CELLS; row++) {
                int pixel = row / CELLS;
                out.write((113_010 + 20 * (pixel % SIDE)) + "," + (493_010 - 20 * (pixel / SIDE)) + ",cell-"
                        + (pixel / 2000 + row % CELLS) + "," + random.nextInt(-11_000, -7000) / 100.0 + "\n");
            }
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(table);
    }

    @Benchmark
    public double fastCsv() throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(table)) {
            return reader.stream()
                    .skip(1)
                    .mapToDouble(row -> number(row, 0) + number(row, 1) + number(row, 3))
                    .sum();
        }
    }

    private static double number(CsvRecord row, int field) {
        return NumberInput.parseDouble(row.getField(field), true);
    }

    @Benchmark
    public long campo() {
        Notes notes = new Notes();
        Section scenario = Section.of(new Node.Mapping("", Map.of()), "", ReceptionKeys.KEYS, notes);
        return PredictionsTable.read(table, 1, new ReceptionKeys(scenario, Metric.ECIO), notes)
                .size();
    }
}
