package org.campo.input.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.campo.input.internal.Numbers;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;

/** A workbook of Excel 97 to 2003, which is held whole in the heap. No other class loads Apache POI. */
final class XlsWorkbook implements Workbook {
    private static final long MOST_BYTES = 30_000_000;

    private final HSSFWorkbook workbook;
    private final CellFormat format;

    XlsWorkbook(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new InputException(
                    file.toString(), "has more than " + Numbers.count(MOST_BYTES, "byte") + "; save it as xlsx or CSV");
        }
        try (POIFSFileSystem streams = new POIFSFileSystem(file.toFile(), true)) {
            workbook = new HSSFWorkbook(streams.getRoot(), false);
        } catch (EncryptedDocumentException e) {
            throw new InputException(file.toString(), "has a password; save it without one", e);
        } catch (OldExcelFormatException e) {
            throw new InputException(file.toString(), "is from Excel 95 or before; save it as xlsx or CSV", e);
        }
        format = new CellFormat(workbook.getInternalWorkbook().isUsing1904DateWindowing());
    }

    @Override
    public List<String> sheetNames() {
        return IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
    }

    @Override
    public boolean isHidden(int sheet) {
        return workbook.getSheetVisibility(sheet) != SheetVisibility.VISIBLE;
    }

    @Override
    public Iterator<SheetRow> rows(int sheet) {
        return StreamSupport.stream(workbook.getSheetAt(sheet).spliterator(), false)
                .map(this::shown)
                .iterator();
    }

    private SheetRow shown(Row row) {
        return new SheetRow(
                row.getRowNum() + 1,
                IntStream.range(0, row.getLastCellNum())
                        .mapToObj(column -> shown(row.getCell(column)))
                        .toList());
    }

    private String shown(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                format.show(
                        new BigDecimal(Numbers.plain(cell.getNumericCellValue())),
                        style.getDataFormat(),
                        style.getDataFormatString());
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
            default -> "";
        };
    }

    @Override
    public Layout layout(int index) {
        Sheet sheet = workbook.getSheetAt(index);
        return new Layout(
                sheet.getMergedRegions().stream()
                        .map(cells -> new Merge(
                                cells.getFirstRow() + 1,
                                cells.getLastRow() + 1,
                                cells.getFirstColumn(),
                                cells.getLastColumn()))
                        .toList(),
                row -> sheet.getRow(row - 1).getZeroHeight());
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
