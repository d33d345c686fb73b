package macrolab.files.cells;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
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
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    private XlsxCells() {}

    /** The zip is the same bytes, and is known to be small. */
    static void eachSheet(byte[] bytes, ZipFile zip, Limits limits, Consumer<Grid> reader) throws IOException {
        ZipArchiveEntry main = zip.getEntry("xl/workbook.xml");
        String settings =
                main == null ? "" : new String(zip.getInputStream(main).readAllBytes(), StandardCharsets.UTF_8);
        // Scripts write a formula with a value of 0, and ask for it to be calculated on opening.
        boolean uncalculated = settings.matches("(?s).*fullCalcOnLoad=\"(1|true)\".*");
        boolean styled = Collections.list(zip.getEntries()).stream()
                .anyMatch(part -> part.getName().matches("(?i).*styles[^/]*\\.xml"));
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                new ByteArrayInputStream(settings.contains(STRICT) ? transitional(zip) : bytes),
                new ReadingOptions(styled, true))) {
            Function<Cell, String> shown = cell -> text(cell, workbook.isDate1904(), uncalculated);
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    SheetRows found = new SheetRows(limits);
                    try (Stream<Row> rows = sheet.openStream()) {
                        rows.forEach(row -> found.add(
                                row.getRowNum(), row.stream().map(shown).toList(), row.isHidden()));
                    }
                    reader.accept(found.named(sheet.getName()));
                }
            }
        }
    }

    /** Strict OOXML is the usual kind under other namespaces, which the reader does not know. */
    private static byte[] transitional(ZipFile zip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.ISO_8859_1)
                        .replaceAll(Pattern.quote(STRICT) + "(\\w+)/", "http://schemas.openxmlformats.org/$1/2006/")
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    private static String text(@Nullable Cell cell, boolean from1904, boolean uncalculated) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getType() == CellType.FORMULA
                && (cell.getText().isEmpty() || (uncalculated && cell.getText().equals("0")))) {
            return Line.FORMULA + cell.getFormula();
        }
        if (cell.getValue() instanceof BigDecimal stored) {
            return CellFormat.shown(
                    stored,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    from1904);
        }
        return cell.getType() == CellType.ERROR ? "#ERROR" : cell.getText();
    }
}
