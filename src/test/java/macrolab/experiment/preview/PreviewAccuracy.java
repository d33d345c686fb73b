package macrolab.experiment.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import macrolab.experiment.Experiment;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Figure;
import macrolab.files.Presets;
import macrolab.models.Bench;

/**
 * Measures previews against exact results, on the first page, at seeded random positions of every policy slider of some presets.
 * It solves positions one at a time, until no more are wanted.
 */
public final class PreviewAccuracy {
    private static final int TRIALS = 8;

    /**
     * @param asked charts at positions that were not solved beforehand
     * @param gaps of those that were shown, as shares of their heights
     */
    record Measured(int positions, int asked, List<Double> gaps) {
        double largestGap() {
            return gaps.stream().mapToDouble(Double::doubleValue).max().orElse(0);
        }
    }

    private final Experiment experiment;
    private final Parameter parameter;
    private final List<String> ids;

    PreviewAccuracy(Experiment experiment, Parameter parameter) {
        this.experiment = experiment;
        this.parameter = parameter;
        ids = Differences.opening(experiment.solve(Progress.NONE).pages().get(0)).stream()
                .filter(Figure.class::isInstance)
                .map(Exhibit::id)
                .toList();
    }

    /** The arguments are the seconds of solving that each slider may take, and presets. */
    public static void main(String[] arguments) {
        for (String preset : List.of(arguments).subList(1, arguments.length)) {
            Experiment experiment =
                    Bench.CATALOGUE.experiment(Presets.named(preset).orElseThrow());
            Settings last = experiment.cases().get(experiment.reforms().size()).settings();
            for (Parameter parameter : experiment.model().parameters()) {
                if (parameter.section().policy()
                        && parameter.slider().isPresent()
                        && parameter.idleBecause(last).isEmpty()
                        && last.get(parameter) instanceof Value.Scalar) {
                    Measured measured =
                            new PreviewAccuracy(experiment, parameter).measure(Double.parseDouble(arguments[0]));
                    System.out.printf(
                            Locale.ROOT,
                            "%s %s: %d positions; %d of %d charts shown; largest gap %.2f%%; %d over 1%%%n",
                            preset,
                            parameter.key(),
                            measured.positions(),
                            measured.gaps().size(),
                            measured.asked(),
                            100 * measured.largestGap(),
                            measured.gaps().stream().filter(gap -> gap > 0.01).count());
                }
            }
        }
    }

    Measured measure(double seconds) {
        Parameter.SliderRange slider = parameter.slider().orElseThrow();
        SliderPreview preview = new SliderPreview(slider, ids);
        long start = System.nanoTime();
        OptionalDouble next = preview.next(slider.low(), Set.of());
        while (next.isPresent() && (System.nanoTime() - start) / 1e9 < seconds) {
            preview.add(solved(next.getAsDouble()));
            next = preview.next(slider.low(), Set.of());
        }
        int asked = 0;
        List<Double> gaps = new ArrayList<>();
        double[] trials = new Random(1)
                .doubles(20 * TRIALS, slider.low(), slider.high())
                .map(slider::snap)
                .distinct()
                .filter(position -> !preview.has(position))
                .limit(TRIALS)
                .toArray();
        for (double position : trials) {
            Map<String, Figure> shown = preview.at(position, List.of());
            asked += ids.size();
            if (!shown.isEmpty()) {
                Map<String, Figure> exact = solved(position).charts();
                // A preview of a chart that turns out not to exist, or to have another shape, is wholly wrong.
                shown.forEach((id, chart) -> gaps.add(
                        exact.containsKey(id)
                                ? SliderPreview.gap(chart, exact.get(id)).orElse(1)
                                : 1));
            }
        }
        return new Measured(preview.size(), asked, gaps);
    }

    /** The slider moves the last case. */
    private SolvedPosition solved(double position) {
        Scenario scenario = experiment.scenario();
        List<Scenario.Reform> reforms = new ArrayList<>(scenario.reforms());
        if (reforms.isEmpty()) {
            scenario = scenario.overriding(Map.of(parameter.key(), Value.of(position)));
        } else {
            Map<String, Value> changes = new Settings(
                            reforms.remove(reforms.size() - 1).changes())
                    .with(parameter, position)
                    .values();
            reforms.add(new Scenario.Reform("", changes));
        }
        scenario = scenario.withReforms(reforms);
        if (!Validation.of(experiment.model(), scenario).isEmpty()) {
            return SolvedPosition.invalid(position);
        }
        Report report = Experiment.of(experiment.model(), scenario).solve(Progress.NONE);
        return SolvedPosition.of(position, report, report.pages().subList(0, 1), ids);
    }
}
