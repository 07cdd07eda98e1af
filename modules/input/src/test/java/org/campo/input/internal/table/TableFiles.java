package org.campo.input.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;

/** One workbook in both formats: a cover, a hidden old table, and a table with formats, a merge and a hidden row. */
final class TableFiles {
    static final List<Term> TERMS = List.of(
            Term.of("cell", "name"),
            Term.of("lat", "lat latitude"),
            Term.of("lon", "lon longitude long"),
            Term.of("height_m", "heightagl height"),
            Term.of("load", "load"));

    private static final List<String> HEADER = List.of("cell", "lat", "height", "Load (%)");
    private static final List<String> FORMATS = List.of("000", "[h]:mm:ss.0", "0.0\" ft\"", "0.0%");
    /** 46:30:00, as a spreadsheet stores it. */
    private static final double DAYS = 46.5 / 24;

    private static final double[][] ROWS = {{7, DAYS, 100, 0.125}, {8, DAYS, Double.NaN, 0.5}};

    private TableFiles() {}

    /** Each row's name and numbers, of those terms that the table has. */
    static List<List<Object>> read(Path file, Optional<String> sheet, Notes notes) {
        List<List<Object>> rows = new ArrayList<>();
        try (Table table = Table.open(file, sheet, Term.anyOf(TERMS, List.of()), notes)) {
            Columns columns = new Columns(table, TERMS, Map.of(), notes);
            for (Row row = table.next(); row != null; row = table.next()) {
                List<Object> values = new ArrayList<>(List.of(row.text(columns.required("cell"))));
                for (String name : List.of("lat", "lon", "height_m", "load")) {
                    if (columns.has(name)) {
                        values.add(Math.rint(row.number(columns.of(name), Range.from(-1000, 1000)) * 1e6) / 1e6);
                    }
                }
                rows.add(values);
            }
        }
        return rows;
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static byte[] xls() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            book.createSheet("Cover").createRow(0).createCell(0).setCellValue("Name");
            for (Sheet sheet : List.of(book.createSheet("Old"), book.createSheet("Cells"))) {
                sheet.createRow(0);
                IntStream.range(0, 4)
                        .forEach(at -> sheet.getRow(0).createCell(at).setCellValue(HEADER.get(at)));
            }
            book.setSheetHidden(1, true);
            Sheet sheet = book.getSheet("Cells");
            for (int row = 0; row < ROWS.length; row++) {
                sheet.createRow(row + 1).setZeroHeight(row == 1);
                for (int column = 0; column < 4; column++) {
                    CellStyle style = book.createCellStyle();
                    style.setDataFormat(book.createDataFormat().getFormat(FORMATS.get(column)));
                    Cell cell = sheet.getRow(row + 1).createCell(column);
                    cell.setCellStyle(style);
                    if (!Double.isNaN(ROWS[row][column])) {
                        cell.setCellValue(ROWS[row][column]);
                    }
                }
            }
            sheet.addMergedRegion(CellRangeAddress.valueOf("C2:C3"));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            book.write(out);
            return out.toByteArray();
        }
    }

    static Map<String, byte[]> xlsxParts() {
        String header = IntStream.range(0, 4)
                .mapToObj(at -> "<c r='%c1' t='inlineStr'><is><t>%s</t></is></c>".formatted('A' + at, HEADER.get(at)))
                .collect(Collectors.joining("", "<worksheet><sheetData><row r='1'>", "</row>"));
        StringBuilder cells = new StringBuilder(header);
        for (int row = 0; row < ROWS.length; row++) {
            cells.append("<row r='%d' hidden='%d'>".formatted(row + 2, row));
            for (int at = 0; at < 4; at++) {
                if (!Double.isNaN(ROWS[row][at])) {
                    cells.append("<c r='%c%d' s='%d'><v>%s</v></c>"
                            .formatted(
                                    'A' + at,
                                    row + 2,
                                    at + 1,
                                    String.valueOf(ROWS[row][at]).replaceFirst("\\.0$", "")));
                }
            }
            cells.append("</row>");
        }
        String end = "</sheetData></worksheet>";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, byte[]> parts = new HashMap<>();
        parts.put(
                "[Content_Types].xml",
                bytes("<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>"));
        parts.put("xl/workbook.xml", bytes("""
                <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>
                <sheet name="Cover" sheetId="1" r:id="a"/><sheet name="Old" sheetId="2" state="hidden" r:id="b"/>
                <sheet name="Cells" sheetId="3" r:id="c"/></sheets></workbook>"""));
        parts.put("xl/_rels/workbook.xml.rels", bytes("""
                <Relationships><Relationship Id="a" Target="worksheets/a.xml"/>
                <Relationship Id="b" Target="worksheets/b.xml"/><Relationship Id="c" Target="/xl/worksheets/c.xml"/>
                </Relationships>"""));
        StringBuilder formats = new StringBuilder("<styleSheet><numFmts>");
        StringBuilder styles = new StringBuilder("</numFmts><cellXfs><xf numFmtId='0'/>");
        for (int at = 0; at < 4; at++) {
            formats.append("<numFmt numFmtId='%d' formatCode='%s'/>".formatted(164 + at, FORMATS.get(at)));
            styles.append("<xf numFmtId='%d'/>".formatted(164 + at));
        }
        parts.put("xl/styles.xml", bytes(formats + styles.toString() + "</cellXfs></styleSheet>"));
        parts.put("xl/worksheets/a.xml", bytes("<worksheet><sheetData>" + end));
        parts.put("xl/worksheets/b.xml", bytes(header + end));
        parts.put(
                "xl/worksheets/c.xml",
                bytes(cells + "</sheetData><mergeCells><mergeCell ref='C2:C3'/></mergeCells></worksheet>"));
        return parts;
    }
}
