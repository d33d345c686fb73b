package macrolab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import macrolab.Main;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Spelling;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.exports.FileFormat;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final String AWKWARD = "=SUM(A1) & <b> \\input{x} 5%_$ ../up";
    private static final Report REPORT = Main.catalogue()
            .experiment(Scenario.of(
                    "banking",
                    Map.of("inflation", Value.of(6)),
                    List.of(new Scenario.Reform(AWKWARD, Map.of("inflation", Value.of(4))))))
            .solve(Progress.NONE);

    @TempDir
    Path folder;

    static Exhibit exhibit(String id) {
        return Spelling.find("exhibit", id, REPORT.exhibits(), Exhibit::id);
    }

    private static String text(FileFormat format, String id) {
        return new String(format.render(exhibit(id), ExportStyle.DEFAULT), StandardCharsets.UTF_8);
    }

    @Test
    void aPdfIsVectorWithEmbeddedSelectableTextAtItsTrueSize() throws IOException {
        ExportStyle style = ExportStyle.DEFAULT
                .withSize(ExportStyle.Size.ONE_COLUMN)
                .withEdits(
                        "path-g",
                        new ExportStyle.Edits(
                                "My title",
                                "Años",
                                "",
                                ExportStyle.Limits.NONE,
                                new ExportStyle.Limits(OptionalDouble.of(100), OptionalDouble.of(200))));
        try (PDDocument pdf = Loader.loadPDF(FileFormat.PDF.render(exhibit("path-g"), style))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("My title", "Años", "200", "Baseline");
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 2.54).isCloseTo(8.5, within(0.01));
            List<COSDictionary> objects = pdf.getDocument().getXrefTable().keySet().stream()
                    .map(key -> pdf.getDocument().getObjectFromPool(key).getObject())
                    .filter(COSDictionary.class::isInstance)
                    .map(COSDictionary.class::cast)
                    .toList();
            assertThat(objects).noneMatch(object -> COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE)));
            assertThat(objects)
                    .filteredOn(object -> object.containsKey(COSName.FONT_NAME))
                    .hasSize(2)
                    .allMatch(font -> font.containsKey(COSName.FONT_FILE2));
        }
    }

    @Test
    void aPngHasItsResolutionAndBlackAndWhiteHasNoColour() throws IOException {
        ExportStyle style = new ExportStyle(12.7, 7.62, 9, false, true, 100, List.of(), Map.of());
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(FileFormat.PNG.render(exhibit("revenue"), style)));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(500, 300);
        int[] pixels = image.getRGB(0, 0, 500, 300, null, 0, 500);
        assertThat(Arrays.stream(pixels).distinct().boxed())
                .hasSizeGreaterThan(10)
                .allMatch(rgb -> (rgb & 255) == ((rgb >> 16) & 255));
    }

    @Test
    void usersTextStaysText() throws Exception {
        org.w3c.dom.Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(FileFormat.SVG.render(exhibit("value-s1-k1"), ExportStyle.DEFAULT)));
        assertThat(svg.getDocumentElement().getTextContent()).contains(AWKWARD);
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
        for (String id : List.of("value-s1-k1", "results")) {
            assertThat(text(FileFormat.TEX, id))
                    .contains("\\textbackslash{}input\\{x\\}", "5\\%\\_\\$")
                    .doesNotContain("\\input{");
        }
        assertThat(text(FileFormat.CSV, "results")).contains("'=SUM(A1)").doesNotContain(",=SUM");
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(FileFormat.XLSX.render(exhibit("results"), ExportStyle.DEFAULT)))) {
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows.get(0).getCell(2).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCell(2).asNumber().doubleValue())
                    .isEqualTo(REPORT.reforms().get(0).value("welfare"));
        }
        assertThat(REPORT.exhibits()).extracting(Exhibit::id).allMatch(id -> id.matches("[a-z0-9-]+"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run higher-bill-rate --set taxRate=21",
                "sweep calibrated --vary inflation=3:4:2",
                "study calibrated life --option household=4",
                "replicate banking"
            })
    @Tag("slow")
    void runningAnExportFolderMakesItAgain(String line) throws IOException {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        Stream<Object> style =
                Stream.of("--out", first, "--format", "svg,tex", "--size", "one-column", "--black-and-white");
        assertThat(Run.of(Stream.concat(Arrays.stream(line.split(" ")), style).toArray())
                        .status())
                .isZero();
        assertThat(Run.of("run", first, "--out", second).status()).isZero();
        assertThat(second.toFile().list())
                .hasSizeGreaterThan(3)
                .containsExactlyInAnyOrder(first.toFile().list());
        for (String name : first.toFile().list()) {
            assertThat(second.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
        }
        assertThat(first.resolve("scenario.json")).content().contains("\"version\"");
    }

    @Test
    @Tag("full-size")
    void soDoesThatOfEveryReplication() throws IOException {
        runningAnExportFolderMakesItAgain("replicate");
    }

    @Test
    void anExportNeverOverwritesTheUsersOwnScenario() throws IOException {
        Path own = Files.writeString(folder.resolve("scenario.json"), "{\"model\": \"banking\"}");
        Run.of("run", own, "--set", "inflation=5", "--out", folder, "--format", "csv");
        assertThat(own).hasContent("{\"model\": \"banking\"}");
        assertThat(Run.of("run", folder, "--json")
                        .json()
                        .at("/baseline/values/depositsToGnp")
                        .asDouble())
                .isCloseTo(0.585, within(0.001));
    }

    @Test
    void aFoldersCommandCannotSayWhereToWrite() throws IOException {
        Files.writeString(
                folder.resolve("scenario.json"),
                "{\"model\": \"banking\", \"madeBy\": {\"command\": [\"calibrate\", \"--save=x\"]}}");
        BadInputTest.assertRefused(Run.of("run", folder), "madeBy, command");
    }

    @Test
    void aTableCanBeSetFromAFile() throws IOException {
        Path table = Files.writeString(
                folder.resolve("pi.csv"),
                "0,9593;0,0369;0,0038;0\n0,3317;0,6645;0,0037;0\n0;0;0,9869;0,0131\n0;0;0;1\n");
        Run run = Run.of("run", "calibrated", "--set", "householdTransitions=@" + table, "--json");
        assertThat(run.err()).contains("row 2 sums to 0.9999", "rescaled");
        assertThat(run.json().at("/baseline/values/g").asDouble()).isCloseTo(0.017173, withinPercentage(1));
    }

    @Test
    void impossibleSettingsAreRefusedBeforeSolving() {
        BadInputTest.assertRefused(
                Run.of("run", "calibrated", "--out", folder, "--dpi", "2400", "--size", "slide"), "million pixels");
        BadInputTest.assertRefused(
                Run.of("run", "calibrated", "--out", folder, "--size", "5x5", "--type-size", "30"), "no room");
        BadInputTest.assertRefused(Run.of("run", "calibrated", "--dpi", "100"), "need --out");
    }
}
