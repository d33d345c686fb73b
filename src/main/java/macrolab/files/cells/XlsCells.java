package macrolab.files.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The cells of an XLS workbook, the format of Excel 97 to 2003. */
final class XlsCells {
    private XlsCells() {}

    static void eachSheet(byte[] bytes, Limits limits, Consumer<Grid> reader) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            for (int sheet = 0; sheet < workbook.getNumberOfSheets(); sheet++) {
                if (workbook.getSheetVisibility(sheet) == SheetVisibility.VISIBLE) {
                    SheetRows found = new SheetRows(limits);
                    for (Row row : workbook.getSheetAt(sheet)) {
                        List<String> cells = IntStream.range(0, row.getLastCellNum())
                                .mapToObj(column -> text(row.getCell(column), from1904))
                                .toList();
                        found.add(row.getRowNum() + 1, cells, row.getZeroHeight());
                    }
                    reader.accept(found.named(workbook.getSheetName(sheet)));
                }
            }
        }
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                CellFormat.shown(
                        BigDecimal.valueOf(cell.getNumericCellValue()),
                        style.getDataFormat(),
                        style.getDataFormatString(),
                        from1904);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case ERROR -> "#ERROR";
            default -> "";
        };
    }
}
