package macrolab.experiment.exhibits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import macrolab.charts.Drawing;
import macrolab.charts.Frame;
import macrolab.experiment.Format;
import macrolab.numerics.Vectors;
import org.junit.jupiter.api.Test;

/** On a Pareto distribution, whose shares are known: 1 − x^−α lie below x, among the 80% who have anything. */
class HistogramViewsTest {
    private static final double ALPHA = 1.1;

    private final LineFigure histogram = histogram();

    private static double percentBelow(double amount) {
        return 80 * (1 - Math.pow(Math.max(1, amount), -ALPHA));
    }

    private static LineFigure histogram() {
        double[] levels = Vectors.tabulate(4000, i -> i == 0 ? 0 : Math.exp((i - 2) * 0.003));
        double[] shares = Vectors.tabulate(
                levels.length,
                i -> i == 0
                        ? 0.2
                        : (percentBelow(levels[i] * Math.exp(0.0015)) - percentBelow(levels[i] * Math.exp(-0.0015)))
                                / 100);
        WealthAxis.Holdings held = new WealthAxis.Holdings(levels, shares);
        return WealthAxis.around("Assets", List.of(held))
                .histogram("wealth", "Wealth", "", List.of(new Drawn<>("Baseline", Ink.BASELINE, held)));
    }

    private static void assertBinsHoldTheirShares(LineFigure figure) {
        LineFigure.Line bins = figure.lines().get(0);
        double width = bins.x().get(1) - bins.x().get(0);
        for (int bin = 0; bin < bins.x().size(); bin++) {
            double centre = bins.x().get(bin);
            assertThat(width * bins.y().get(bin))
                    .isCloseTo(percentBelow(centre + width / 2) - percentBelow(centre - width / 2), within(0.1));
            assertThat(width * bins.y().get(bin)).isLessThan(25);
        }
    }

    @Test
    void aLongTailIsCutOffAndCountedSoThatNoBarHoldsMostHouseholds() {
        assertBinsHoldTheirShares(histogram);
        double end = Frame.around(histogram).x().high();
        assertThat(histogram.note())
                .contains("not drawn: 20.0%.")
                .contains("Beyond the axis: " + Format.fixed(80 - percentBelow(end), 1));
    }

    @Test
    void aNarrowerRangeHasFinerBinsItsOwnHeightAndATrueNote() {
        ExportStyle.Limits range = new ExportStyle.Limits(OptionalDouble.of(4), OptionalDouble.of(8));
        Drawing drawing = Drawing.of(
                histogram,
                ExportStyle.DEFAULT.withEdits(
                        "wealth", new ExportStyle.Edits("", "", "", range, ExportStyle.Limits.NONE)));

        assertBinsHoldTheirShares((LineFigure) drawing.figure());
        assertThat(((LineFigure) drawing.figure()).lines().get(0).x().size()).isEqualTo(40);
        double densityAtFour = 80 * ALPHA * Math.pow(4, -ALPHA - 1);
        assertThat(drawing.frame().y().high()).isBetween(densityAtFour, 1.1 * densityAtFour);
        assertThat(drawing.figure().note())
                .containsOnlyOnce("Beyond")
                .endsWith(Format.fixed(80 - percentBelow(8) + percentBelow(4), 1) + "%.");
    }

    @Test
    void theCumulativeViewCountsTheCrowdAndSurvivesAChangeOfUnits() {
        LineFigure.Line curve = HistogramViews.of(histogram.scaled(10, 0.1), HistogramViews.View.CUMULATIVE)
                .orElseThrow()
                .lines()
                .get(0);
        for (int k = 0; k < curve.x().size(); k++) {
            assertThat(curve.y().get(k)).isCloseTo(20 + percentBelow(curve.x().get(k) / 10), within(0.1));
        }
    }

    @Test
    void theLogarithmicViewReachesTheRichest() {
        LineFigure.Line steps = HistogramViews.of(histogram, HistogramViews.View.LOGARITHMIC)
                .orElseThrow()
                .lines()
                .get(0);
        double drawn = IntStream.range(1, steps.x().size())
                .mapToDouble(k -> steps.y().get(k - 1)
                        * Math.log(steps.x().get(k) / steps.x().get(k - 1))
                        / Math.log(2))
                .sum();
        assertThat(drawn).isCloseTo(80, within(0.2));
    }
}
