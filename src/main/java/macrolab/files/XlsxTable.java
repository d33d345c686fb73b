package macrolab.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import macrolab.experiment.exhibits.Table;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A table as a spreadsheet. Text goes into text cells, which a spreadsheet never runs. */
public final class XlsxTable {
    private static final int WIDEST_COLUMN = 60;

    private XlsxTable() {}

    public static byte[] of(Table table) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook workbook = new Workbook(bytes, "Macrolab", null)) {
                workbook.properties().setTitle(table.title()).setDescription(table.note());
                fill(workbook.newWorksheet(StringUtils.left(table.id(), 31)), table);
            }
            return undated(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(Worksheet sheet, Table table) {
        for (int column = 0; column < table.header().size(); column++) {
            sheet.value(0, column, table.header().get(column));
            sheet.style(0, column).bold().set();
            int width = table.header().get(column).length();
            for (int row = 0; row < table.rows().size(); row++) {
                Table.Row line = table.rows().get(row);
                Table.Cell cell = line.cells().get(column);
                if (cell instanceof Table.Amount amount) {
                    sheet.value(row + 1, column, amount.value());
                } else if (!cell.shown().isEmpty()) {
                    sheet.value(row + 1, column, cell.shown());
                }
                if (line.level() == Table.Level.HEADING || line.level() == Table.Level.TOTAL) {
                    sheet.style(row + 1, column).bold().set();
                }
                width = Math.max(width, cell.shown().length());
            }
            sheet.width(column, Math.max(12, Math.min(width + 2, WIDEST_COLUMN)));
        }
        sheet.freezePane(0, 1);
    }

    /** Without the time of writing, so that the same table is the same file. */
    private static byte[] undated(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                byte[] content = in.getInputStream(part).readAllBytes();
                if (part.getName().equals("docProps/core.xml")) {
                    String xml = new String(content, StandardCharsets.UTF_8);
                    content = xml.replaceFirst("<dcterms:created.*</dcterms:created>", "")
                            .getBytes(StandardCharsets.UTF_8);
                }
                out.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
