package macrolab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import macrolab.experiment.exhibits.Axis;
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
    void onlyALineWithTwoMeaningsNamesItsPanels() {
        assertThat(SharedLegend.unambiguous(List.of(panel("Reform"), panel("Poorest"), panel("Reform"))).stream()
                        .flatMap(figure -> ((LineFigure) figure).lines().stream())
                        .map(LineFigure.Line::name)
                        .distinct())
                .containsExactly("Baseline", "Reform (a, c)", "Poorest (b)");
    }
}
