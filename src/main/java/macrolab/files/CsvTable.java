package macrolab.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Table;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** A table as comma-separated text, with every digit of its numbers. */
public final class CsvTable {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@].*|[\\t\\r].*", Pattern.DOTALL);

    private CsvTable() {}

    public static String of(Table table) {
        return print(table, CSVFormat.RFC4180, '.');
    }

    /** For the clipboard: with tabs, and with the decimal mark that the user's spreadsheet expects. */
    public static String forPasting(Table table, char decimalMark) {
        CSVFormat.Builder tabs = CSVFormat.RFC4180.builder().setDelimiter('\t').setRecordSeparator('\n');
        return print(table, tabs.get(), decimalMark);
    }

    private static String print(Table table, CSVFormat format, char decimalMark) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            printer.printRecord(table.header().stream().map(CsvTable::inert));
            for (Table.Row row : table.rows()) {
                printer.printRecord(row.cells().stream()
                        .map(cell -> cell instanceof Table.Amount amount
                                ? Format.exact(amount.value()).replace('.', decimalMark)
                                : inert(cell.shown())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A spreadsheet would run text that starts like a formula; an apostrophe makes it show it. */
    private static String inert(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
