package org.campo.input.internal.table;

import static org.campo.input.internal.table.TableFiles.bytes;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Mutations;
import org.campo.input.testing.Packed;
import org.campo.input.testing.Sample;

class TableMutationTest extends Mutations {
    private static final Sample.Reader READER = file -> TableFiles.read(file, Optional.empty(), new Notes());
    private static final String TABLE = """
            Name,Lat (deg),lat_min,lat_sec,lat_dir,Longitude (WGS84),HeightFtAGL,Load [%]
            a,46,4,16.5,S,009-02-25.5 E,100,50
            "b",0,30.5,,N,9d2m25.5s W,30 m,5%
            """;

    @Override
    protected List<Sample> samples() throws IOException {
        return List.of(
                Sample.of("angles.csv", TABLE, READER),
                Sample.of("table.csv.gz", Packed.gzip(bytes(TABLE)), READER),
                Sample.of("table.zip", Packed.zip(Map.of("a/t.csv", bytes(TABLE), "read.me", bytes("?"))), READER),
                Sample.of("book.xls", TableFiles.xls(), READER),
                Sample.of("book.xlsx", Packed.zip(TableFiles.xlsxParts()), READER),
                inWorkbook("sheet.xlsx", "xl/worksheets/c.xml"),
                inWorkbook("styles.xlsx", "xl/styles.xml"),
                inWorkbook("sheets.xlsx", "xl/workbook.xml"));
    }

    private static Sample inWorkbook(String name, String part) {
        Map<String, byte[]> parts = TableFiles.xlsxParts();
        return Sample.of(name, parts.get(part), READER).packedBy(damaged -> {
            parts.put(part, damaged);
            return Packed.zip(parts);
        });
    }
}
