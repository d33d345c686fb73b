package macrolab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Composition;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.files.Latex;
import org.junit.jupiter.api.Test;

class PlateTest {
    private static final ExportStyle JOURNAL = ExportStyle.DEFAULT.with(true, Optional.empty(), List.of());

    private static LineFigure figure(String id, String title, String note, double size) {
        return LineFigure.of(
                id,
                title,
                note,
                Axis.of("Assets", "goods"),
                Axis.of("Value $V(a,k)$", ""),
                List.of(LineFigure.Line.of(id, Ink.of(1), Numbers.of(0, 1), Numbers.of(-size, size))));
    }

    private final Plate plate = Plate.of(
            new Composition("", 2, List.of("one", "two", "three")),
            List.of(
                    figure("one", "Short", "Some are not drawn.", 1),
                    figure("two", "A title so long that it ".repeat(5), "", 1e5),
                    figure("three", "β é", "Some are not drawn.", 1)),
            "A caveat.",
            JOURNAL);

    private String svg() {
        return new String(Svg.of(plate), StandardCharsets.UTF_8);
    }

    @Test
    void panelsKeepTheirNotes() {
        assertThat(plate.note()).isEqualTo("(a, c) Some are not drawn. A caveat.");
    }

    @Test
    void framesHaveOneSizeWhateverStandsAroundThem() {
        List<List<Long>> frames = Pattern.compile(
                        "<rect[^>]*fill=\"none\"[^>]*height=\"([\\d.]+)\"[^>]*width=\"([\\d.]+)\" x=")
                .matcher(svg())
                .results()
                .map(frame -> List.of(
                        Math.round(Double.parseDouble(frame.group(1))), Math.round(Double.parseDouble(frame.group(2)))))
                .toList();
        assertThat(frames).hasSize(3).containsOnly(frames.get(0));
    }

    @Test
    void svgTextIsAnchoredAndMathematicsNeedsNoFont() {
        assertThat(svg())
                .containsPattern("text-anchor=\"middle\"[^>]*>Assets, goods<")
                .containsPattern("text-anchor=\"end\"[^>]*>0<")
                .doesNotContain("$", "β", "é");
    }

    @Test
    void pgfplotsHasTheZeroLineTheMathematicsAndEachPanelsOwnLegend() {
        assertThat(Pgfplots.of(plate, Latex::label))
                .containsPattern("\\\\draw\\[thin] \\(axis cs:[-\\d.]+,0\\)")
                .contains("ylabel={Value $V(a,k)$}", "\\addlegendentry{{two}}")
                .doesNotContain("hide axis");
    }
}
