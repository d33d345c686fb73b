package macrolab.exports;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import macrolab.charts.Drawing;
import macrolab.charts.Frame;
import macrolab.charts.Look;
import macrolab.charts.Palette;
import macrolab.charts.Png;
import macrolab.charts.Svg;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Table;
import macrolab.files.CsvTable;

/** A kind of file that exhibits can be exported as. */
public enum FileFormat {
    SVG("SVG picture", true),
    PNG("PNG picture", true),
    CSV("CSV data", false);

    private static final Look LOOK = new Look(Palette.LIGHT, 9, true);
    private static final double WIDTH = 6.5 * 72;
    private static final double HEIGHT = 3.9 * 72;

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

    public byte[] render(Exhibit exhibit) {
        return switch (this) {
            case SVG -> Svg.of(drawing((Figure) exhibit));
            case PNG -> Png.of(drawing((Figure) exhibit), 300);
            case CSV ->
                CsvTable.of(exhibit instanceof Figure figure ? figure.data() : (Table) exhibit)
                        .getBytes(StandardCharsets.UTF_8);
        };
    }

    private static Drawing drawing(Figure figure) {
        return new Drawing(figure, LOOK, Frame.around(figure), WIDTH, HEIGHT);
    }
}
