package macrolab.files.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The cells of an XLSX workbook. */
final class XlsxCells {
    private XlsxCells() {}

    static void eachSheet(byte[] bytes, Limits limits, Consumer<Grid> reader) throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    List<Line> lines = new ArrayList<>();
                    try (Stream<Row> rows = sheet.openStream()) {
                        rows.forEach(row -> Workbook.add(
                                lines,
                                row.getRowNum(),
                                row.stream()
                                        .map(cell -> text(cell, workbook.isDate1904()))
                                        .toList(),
                                limits));
                    }
                    reader.accept(Grid.ofSheet(sheet.getName(), lines));
                }
            }
        }
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal stored) {
            return CellFormat.shown(
                    stored,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    from1904);
        }
        boolean uncomputed =
                cell.getType() == CellType.FORMULA && cell.getText().isEmpty();
        return cell.getType() == CellType.ERROR ? "#ERROR" : uncomputed ? "=" + cell.getFormula() : cell.getText();
    }
}
