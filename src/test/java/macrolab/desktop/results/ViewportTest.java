package macrolab.desktop.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import macrolab.charts.Frame;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private final Viewport viewport = new Viewport(line("Utility", 0, 10));

    @Test
    void aZoomHoldsWhileItShowsDataAndEndsWhenTheDataHasLeftIt() {
        viewport.zoom(0.4, 0.6, 0.4, 0.6);
        show(line("Utility", 0, 11));
        assertThat(viewport.isZoomed()).isTrue();
        show(line("Utility", 20, 30));
        assertThat(viewport.isZoomed()).isFalse();
        assertThat(viewport.frame()).isEqualTo(Frame.around(line("Utility", 20, 30)));
    }

    @Test
    void anotherQuantityOnAnAxisDoesNotInheritItsRange() {
        show(line("Bill rate", 2, 9));
        assertThat(viewport.frame()).isEqualTo(Frame.around(line("Bill rate", 2, 9)));
    }

    @Test
    void exportsTakeTheZoomAsTheirRanges() {
        assertThat(viewport.framing(ExportStyle.DEFAULT)).isEqualTo(ExportStyle.DEFAULT);
        viewport.zoom(0.5, 0.501, 0.5, 0.501);
        ExportStyle.Limits y =
                viewport.framing(ExportStyle.DEFAULT).edits("line").y();
        assertThat(y.low().orElseThrow()).isCloseTo(5, within(1e-5));
        assertThat(y.high().orElseThrow()).isCloseTo(5.011, within(1e-5));
    }

    private void show(LineFigure figure) {
        viewport.show(figure, List.of(figure), false);
    }

    private static LineFigure line(String quantity, double from, double to) {
        return LineFigure.of(
                "line",
                "A line",
                "",
                Axis.of("Assets", ""),
                Axis.of(quantity, ""),
                List.of(LineFigure.Line.of("Baseline", Ink.of(0), Numbers.of(0, 1), Numbers.of(from, to))));
    }

    @Test
    void aDragThroughNoChangeKeepsTheAxis() {
        LineFigure small = line("Utility", 0, 0.1);
        show(small);
        Stream.of(line("Utility", 0, 0), small).forEach(figure -> viewport.show(figure, List.of(figure), true));
        assertThat(viewport.frame()).isEqualTo(Frame.around(small));
    }
}
