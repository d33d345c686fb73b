package macrolab.experiment.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import macrolab.experiment.Experiment;
import macrolab.experiment.Parameter;
import macrolab.experiment.Status;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.LineFigure;
import macrolab.experiment.exhibits.Numbers;
import macrolab.files.Presets;
import macrolab.models.Bench;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SliderPreviewTest {
    private static final Parameter.SliderRange SLIDER = new Parameter.SliderRange(0, 12, 0.1);

    /** A share that rises along x at a rate set by the slider. */
    private static SolvedPosition position(double at, double level, Status status, int lines) {
        Numbers x = Numbers.tabulate(30, i -> i);
        LineFigure.Line line =
                LineFigure.Line.of("Reform " + at, Ink.of(1), x, Numbers.tabulate(30, i -> Math.min(100, level * i)));
        Figure chart =
                LineFigure.of("share", "", "", Axis.of("", ""), Axis.of("", "%"), Collections.nCopies(lines, line));
        return new SolvedPosition(at, List.of(status), List.of("Reform " + at), Map.of("share", chart));
    }

    private static SolvedPosition position(double at, double level) {
        return position(at, level, Status.SOLVED, 1);
    }

    private static SliderPreview solved(DoubleFunction<SolvedPosition> model) {
        SliderPreview preview = new SliderPreview(SLIDER, List.of("share"));
        for (OptionalDouble next = preview.next(4, Set.of()); next.isPresent(); next = preview.next(4, Set.of())) {
            preview.add(model.apply(next.getAsDouble()));
        }
        return preview;
    }

    private static void assertTrueEverywhere(SliderPreview preview, DoubleFunction<SolvedPosition> model) {
        for (int step = 0; step <= 120; step++) {
            double at = SLIDER.snap(0.1 * step);
            Figure shown = preview.at(at, List.of()).get("share");
            assertThat(SliderPreview.gap(shown, model.apply(at).charts().get("share"))
                            .orElseThrow())
                    .as("at %s", at)
                    .isLessThan(0.01);
            assertThat(((LineFigure) shown).lines().get(0).y().stream()).allMatch(share -> share >= 0 && share <= 100);
        }
    }

    @Test
    void aSmoothChartNeedsSevenPositionsNearestFirst() {
        DoubleFunction<SolvedPosition> model = at -> position(at, 1 + Math.sin(at / 12));
        assertThat(new SliderPreview(SLIDER, List.of()).next(7.7, Set.of(8.0))).hasValue(6);
        assertThat(solved(model).size()).isEqualTo(7);
        assertTrueEverywhere(solved(model), model);
    }

    @Test
    @Tag("slow")
    void jumpsAndKinksAtAnyPlaceAreFoundAndSharesKeepTheirBounds() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            double place = 12 * random.nextDouble();
            double jump = 0.03 + random.nextDouble();
            DoubleFunction<SolvedPosition> model = at -> position(at, 1 + 0.3 * at + (at > place ? jump : 0));
            assertTrueEverywhere(solved(model), model);
        }
    }

    @Test
    void nothingIsDrawnAcrossAChangeOfStatusOrOfShape() {
        for (SolvedPosition other : List.of(
                position(6, 1, Status.NO_EQUILIBRIUM, 1),
                position(6, 1, Status.SOLVED, 2),
                SolvedPosition.invalid(6))) {
            SliderPreview preview = new SliderPreview(SLIDER, List.of("share"));
            List.of(position(2, 1), position(4, 1), other).forEach(preview::add);
            assertThat(preview.at(3, List.of())).containsKey("share");
            assertThat(preview.at(5, List.of())).isEmpty();
            assertThat(preview.at(1, List.of())).isEmpty();
        }
    }

    @Test
    void aLineThatBreaksOffKeepsItsGap() {
        DoubleFunction<SolvedPosition> model = at -> {
            Numbers y = Numbers.tabulate(30, i -> i < 3 ? 1 + at * i : Double.NaN);
            LineFigure.Line line = LineFigure.Line.of("Reform", Ink.of(1), Numbers.tabulate(30, i -> i), y);
            Figure chart = LineFigure.of("share", "", "", Axis.of("", ""), Axis.of("", "%"), List.of(line));
            return new SolvedPosition(at, List.of(Status.SOLVED), List.of("Reform"), Map.of("share", chart));
        };
        Figure shown = solved(model).at(3.3, List.of()).get("share");
        assertThat(SliderPreview.gap(shown, model.apply(3.3).charts().get("share"))
                        .orElseThrow())
                .isLessThan(1e-9);
    }

    @Test
    void theLegendNamesTheHandsPositionAndNotANeighbour() {
        LineFigure shown = (LineFigure)
                solved(at -> position(at, 1)).at(3.3, List.of("Reform 3.3")).get("share");
        assertThat(shown.lines().get(0).name()).isEqualTo("Reform 3.3");
    }

    @Test
    @Tag("slow")
    void previewsOfARealEconomyAreWithinOnePercent() {
        Experiment experiment =
                Bench.CATALOGUE.experiment(Presets.named("capital-tax-reform").orElseThrow());
        PreviewAccuracy.Measured measured = new PreviewAccuracy(
                        experiment, experiment.model().parameter("capitalTax"))
                .measure(Double.POSITIVE_INFINITY);
        assertThat(measured.gaps()).hasSize(measured.asked()).isNotEmpty();
        assertThat(measured.largestGap()).isLessThan(0.01);
    }
}
