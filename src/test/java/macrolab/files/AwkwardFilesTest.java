package macrolab.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import macrolab.cli.console.Legible;
import macrolab.experiment.Model;
import macrolab.experiment.Value;
import macrolab.models.Bench;
import org.apache.commons.io.function.IORunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AwkwardFilesTest {
    private static final Model MODEL = Bench.CATALOGUE.model("banking");
    private static final String NAME = "<c r=\"A1\" t=\"inlineStr\"><is><t>taxRate</t></is></c>";

    @TempDir
    Path folder;

    private Imported read(byte[] bytes) throws IOException {
        return ParameterTable.of(Sheet.read(Files.write(folder.resolve("table"), bytes)), MODEL);
    }

    /** The least workbook there is. With no number format, it has no styles. */
    private static byte[] workbook(String row, String format, String settings, boolean strict) throws IOException {
        String main = strict
                ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
                : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        String links = strict
                ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
                : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new TreeMap<>(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/>"
                        + (format.isEmpty()
                                ? ""
                                : "<Override PartName=\"/xl/styles.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/>")
                        + "</Types>",
                "xl/workbook.xml",
                "<workbook xmlns=\"" + main + "\" xmlns:r=\"" + links
                        + "\"><sheets><sheet name=\"S\" sheetId=\"1\" r:id=\"a\"/></sheets>" + settings + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id=\"a\" Type=\"" + links
                        + "/worksheet\" Target=\"s.xml\"/></Relationships>",
                "xl/s.xml",
                "<worksheet xmlns=\"" + main + "\"><sheetData>" + row + "</sheetData></worksheet>"));
        if (!format.isEmpty()) {
            String id = format.matches("\\d+") ? format : "164";
            parts.put(
                    "xl/styles.xml",
                    "<styleSheet><numFmts><numFmt numFmtId=\"164\" formatCode=\"" + format
                            + "\"/></numFmts><cellXfs><xf numFmtId=\"" + id + "\"/></cellXfs></styleSheet>");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String row(String attributes, String cell) {
        return "<row r=\"1\"" + attributes + ">" + NAME + "<c r=\"B1\" s=\"0\">" + cell + "</c></row>";
    }

    @ParameterizedTest
    @CsvSource({"'', false", "'', true", "0.0_%, false", "'#,##0\\ _D_M', true"})
    void aPlainNumberIsReadAsItIs(String format, boolean strict) throws IOException {
        assertThat(read(workbook(row("", "<v>25</v>"), format, "", strict)).values())
                .containsEntry("taxRate", Value.of(25));
    }

    @Test
    void whatCannotBeSeenOrIsNoNumberIsSaid() throws IOException {
        assertThat(read(workbook(row(" hidden=\"1\"", "<v>25</v>"), "", "", false))
                        .notices())
                .singleElement()
                .asString()
                .startsWith("Row 1 is hidden");
        assertThatThrownBy(() ->
                        read(workbook(row("", "<f>1+2</f><v>0</v>"), "", "<calcPr fullCalcOnLoad=\"1\"/>", false)))
                .hasMessageContainingAll("=1+2", "save it");
        assertThatThrownBy(() -> read(workbook(row("", "<v>46026</v>"), "31", "", false)))
                .hasMessageContaining("a date");
    }

    @Test
    void aGuessedEncodingIsNamed() throws IOException {
        Charset japanese = Charset.forName("Shift_JIS");
        assertThat(read("Économie française, été\ntaxRate,25".getBytes(ISO_8859_1))
                        .notices())
                .singleElement()
                .asString()
                .contains("Windows-1252");
        assertThatThrownBy(() -> read("税率,25".getBytes(japanese))).hasMessageContainingAll("税率", "Shift-JIS");
        assertThatThrownBy(() -> read("taxRate,25,\"été".getBytes(ISO_8859_1))).hasMessageContaining("Windows-1252");
    }

    @Test
    void quotesHideHashesAndSemicolonsAndBracketsMeanMinus() throws IOException {
        assertThat(read("taxRate,25,\"a note\n# of two lines\"\ninflation,3".getBytes(UTF_8))
                        .values())
                .containsOnlyKeys("taxRate", "inflation");
        assertThat(Records.parse("\"a;b;c\",(12.5)", List.of("name", "value"), List.of())
                        .rows()
                        .get(0)
                        .number("value"))
                .isEqualTo(-12.5);
    }

    @Test
    void aHeldFileIsTriedAgainAndThenNamed() throws IOException {
        Path file = Files.createFile(folder.resolve("held.csv"));
        AtomicInteger refusals = new AtomicInteger(2);
        IORunnable move = () -> {
            if (refusals.getAndDecrement() > 0) {
                throw new AccessDeniedException(file.toString());
            }
        };
        SafeFile.replace(file, move);
        refusals.set(100);
        assertThatThrownBy(() -> SafeFile.replace(file, move)).hasMessageContaining("another program has it open");
    }

    @Test
    void anOldConsoleGetsWhatATypistWouldWrite() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Charset console = Charset.forName("IBM850");
        try (Legible legible = new Legible(bytes, console)) {
            legible.write("“Díaz” β −1 λ V₀");
        }
        assertThat(bytes.toString(console)).isEqualTo("\"Díaz\" beta -1 lambda V0");
    }
}
