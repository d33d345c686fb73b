package macrolab.exports;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import macrolab.charts.Drawing;
import macrolab.charts.Pdf;
import macrolab.charts.Pgfplots;
import macrolab.charts.Plate;
import macrolab.charts.Png;
import macrolab.charts.Svg;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.labels.OwnSymbols;
import macrolab.files.CsvTable;
import macrolab.files.Latex;
import macrolab.files.LatexTable;
import macrolab.files.XlsxTable;

/** A kind of file that exhibits can be exported as. */
public enum FileFormat {
    PDF("PDF", true),
    SVG("SVG", true),
    PNG("PNG", true),
    /** pgfplots for a figure, and booktabs for a table. */
    TEX("LaTeX", false),
    CSV("CSV", false),
    XLSX("XLSX", false);

    private final String label;
    private final boolean picture;

    FileFormat(String label, boolean picture) {
        this.label = label;
        this.picture = picture;
    }

    /**
     * The format with a file ending.
     *
     * @throws BadInputException listing the formats
     */
    public static FileFormat named(String ending) {
        List<String> endings = Arrays.stream(values()).map(FileFormat::ending).toList();
        int index = endings.indexOf(ending.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(
                    "The format is \"" + Format.brief(ending) + "\"; it must be " + Format.series(endings, "or") + ".");
        }
        return values()[index];
    }

    public String ending() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** Pictures are for figures alone. */
    public boolean suits(Exhibit exhibit) {
        return exhibit instanceof Figure || (exhibit instanceof Table && !picture);
    }

    /** The exhibit must suit the format. */
    public byte[] render(Exhibit exhibit, ExportStyle style) {
        return switch (this) {
            case PDF -> Pdf.of(Drawing.of((Figure) exhibit, style));
            case SVG -> Svg.of(Drawing.of((Figure) exhibit, style));
            case PNG -> Png.of(Drawing.of((Figure) exhibit, style), style.dotsPerInch());
            case TEX ->
                (exhibit instanceof Figure figure
                                ? Pgfplots.of(Drawing.of(figure, style), Latex::label)
                                : LatexTable.of(OwnSymbols.marked((Table) exhibit), style.captions()))
                        .getBytes(StandardCharsets.UTF_8);
            case CSV ->
                ((style.byteOrderMark().orElse(false) ? "\uFEFF" : "") + CsvTable.of(data(exhibit)))
                        .getBytes(StandardCharsets.UTF_8);
            case XLSX -> XlsxTable.of(data(exhibit));
        };
    }

    /** Whether a figure of panels can be one. */
    public boolean draws() {
        return picture || this == TEX;
    }

    /** The format must be one that {@link #draws}. */
    public byte[] render(Plate plate, ExportStyle style) {
        return switch (this) {
            case PDF -> Pdf.of(plate);
            case SVG -> Svg.of(plate);
            case PNG -> Png.of(plate, style.dotsPerInch());
            case TEX -> Pgfplots.of(plate, Latex::label).getBytes(StandardCharsets.UTF_8);
            case CSV, XLSX -> throw new IllegalArgumentException(label + " holds no picture");
        };
    }

    /** A table itself, or the numbers that a figure plots. */
    public static Table data(Exhibit exhibit) {
        return exhibit instanceof Figure figure ? figure.data() : (Table) exhibit;
    }
}
