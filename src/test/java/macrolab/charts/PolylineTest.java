package macrolab.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import org.junit.jupiter.api.Test;

class PolylineTest {
    private static List<Polyline> around(Numbers x, Numbers low, Numbers high) {
        return Polyline.around(new LineFigure.Band("", Ink.BASELINE, x, low, high));
    }

    @Test
    void aBandIsOutlinedOnlyWhereItHasAWidth() {
        assertThat(around(Numbers.of(0, 1, 2, 3, 4), Numbers.of(0, 1, 1, 1, 0), Numbers.of(2, 1, 1, 1, 3)))
                .containsExactly(
                        new Polyline(Numbers.of(0, 1, 1, 0), Numbers.of(2, 1, 1, 0)),
                        new Polyline(Numbers.of(3, 4, 4, 3), Numbers.of(1, 3, 0, 1)));
    }

    @Test
    void aBandBreaksAtAJumpOnlyIfItJumpsClearOfItself() {
        Numbers x = Numbers.of(0, Math.nextDown(1.0), 1, 2);
        assertThat(around(x, Numbers.of(0, 0, 5, 5), Numbers.of(1, 1, 6, 6))).hasSize(2);
        assertThat(around(x, Numbers.of(0, 0, 0.5, 0.5), Numbers.of(1, 1, 6, 6)))
                .hasSize(1);
    }
}
