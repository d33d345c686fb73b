package macrolab.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the one sheet of a workbook that has numbers in it. */
final class XlsxSheet {
    private static final int UNPACKED_LIMIT = 32 << 20;

    /** The built-in formats "0%" and "0.00%". */
    private static final Set<Integer> PERCENT_FORMATS = Set.of(9, 10);

    private XlsxSheet() {}

    static List<Sheet.Line> lines(byte[] bytes, int rowLimit) {
        Map<String, List<Sheet.Line>> filled = new LinkedHashMap<>();
        try {
            requireSmall(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    List<Sheet.Line> lines =
                            sheet.getVisibility() == SheetVisibility.VISIBLE ? lines(sheet, rowLimit) : List.of();
                    if (lines.stream()
                            .flatMap(line -> line.cells().stream())
                            .map(TypedValue::compact)
                            .anyMatch(Sheet::isNumber)) {
                        filled.put(sheet.getName(), lines);
                    }
                }
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException("This is not an XLSX workbook that can be read; save it as XLSX or CSV.", e);
        }
        if (filled.size() > 1) {
            throw new BadInputException("The workbook has numbers on " + filled.size() + " sheets ("
                    + Format.brief(String.join(", ", filled.keySet()))
                    + "); save the one you mean by itself, or copy and paste it.");
        }
        return filled.values().stream().findFirst().orElse(List.of());
    }

    /** A few megabytes of zip can unpack to gigabytes, whatever their headers say. */
    private static void requireSmall(byte[] bytes) throws IOException {
        long room = UNPACKED_LIMIT;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                room -= IOUtils.skip(zip.getInputStream(part), room + 1);
                if (room < 0) {
                    throw new BadInputException(
                            "The workbook unpacks to more than the limit of " + (UNPACKED_LIMIT >> 20) + " MB.");
                }
            }
        }
    }

    private static List<Sheet.Line> lines(org.dhatim.fastexcel.reader.Sheet sheet, int rowLimit) throws IOException {
        List<Sheet.Line> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                List<String> cells =
                        new ArrayList<>(row.stream().map(XlsxSheet::text).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    lines.add(new Sheet.Line(row.getRowNum(), cells));
                }
                if (lines.size() > rowLimit || cells.size() > Sheet.COLUMN_LIMIT) {
                    throw Sheet.tooLarge(rowLimit);
                }
            });
        }
        return lines;
    }

    /** As the user sees it: a cell that shows 5% holds 0.05. */
    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            boolean uncomputed =
                    cell.getType() == CellType.FORMULA && cell.getText().isEmpty();
            return cell.getType() == CellType.ERROR ? "#ERROR" : uncomputed ? "=" + cell.getFormula() : cell.getText();
        }
        String format =
                Objects.requireNonNullElse(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]", "");
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || format.matches("(?i).*(d|yy|mm).*")) {
            return "a date";
        }
        BigDecimal number = stored.round(new MathContext(15)).stripTrailingZeros();

        return PERCENT_FORMATS.contains(id) || format.contains("%")
                ? number.movePointRight(2).toPlainString() + "%"
                : Format.exact(number.doubleValue());
    }
}
