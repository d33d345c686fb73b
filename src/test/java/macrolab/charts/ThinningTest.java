package macrolab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import org.junit.jupiter.api.Test;

class ThinningTest {
    @Test
    void aLongCurveKeepsItsEndsAndItsSpikeInNoMorePointsThanPixels() {
        Numbers y = Numbers.tabulate(5000, i -> i == 1234 ? 9 : Math.sin(i));
        LineFigure figure = LineFigure.of(
                "",
                "",
                "",
                Axis.of("", ""),
                Axis.of("", ""),
                List.of(LineFigure.Line.of("", Ink.BASELINE, Numbers.tabulate(5000, i -> i), y)));
        Figure thinned = Thinning.of(figure, Frame.around(figure), 400, 300);

        assertThat(((LineFigure) thinned).lines().get(0).x().size()).isLessThanOrEqualTo(402);
        assertThat(Frame.around(thinned)).isEqualTo(Frame.around(figure));
    }
}
