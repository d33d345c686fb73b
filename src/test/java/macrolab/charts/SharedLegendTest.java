package macrolab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import org.junit.jupiter.api.Test;

class SharedLegendTest {
    private static Figure panel(String name) {
        return LineFigure.of(
                name,
                name,
                "",
                Axis.of("x", ""),
                Axis.of("y", ""),
                List.of(
                        LineFigure.Line.of("Baseline", Ink.BASELINE, Numbers.of(0, 1), Numbers.of(0, 1)),
                        LineFigure.Line.of(name, Ink.of(1), Numbers.of(0, 1), Numbers.of(1, 0))));
    }

    @Test
    void panelsShareALegendOnlyWhereEachLineMeansOneThing() {
        assertThat(SharedLegend.among(List.of(panel("Reform"), panel("Poorest"), panel("Reform"))))
                .containsExactly(0, 2);
        assertThat(SharedLegend.among(List.of(panel("Reform"), panel("Poorest"))))
                .isEmpty();
    }

    @Test
    void barsNeverTakeTheKeysOfLines() {
        Figure bars = new BarFigure(
                "bars",
                "Bars",
                "",
                Axis.of("", ""),
                List.of("All"),
                Axis.of("y", ""),
                List.of(
                        new BarFigure.Bars("Baseline", Ink.BASELINE, Numbers.of(1)),
                        new BarFigure.Bars("Reform", Ink.of(1), Numbers.of(2))));
        assertThat(SharedLegend.among(List.of(bars, panel("Reform"), panel("Reform"))))
                .containsExactly(1, 2);
    }
}
