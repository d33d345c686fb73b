package macrolab.exports.share;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.sweeps.Variation;

/**
 * One screen of a shared page.
 *
 * @param sliders they move the last reform or, if there is none, the baseline
 * @param charts the ids of its exhibits
 * @param step its words, if it is part of a lesson
 */
public record Scene(Experiment experiment, List<Slider> sliders, List<String> charts, Optional<Lesson.Step> step) {
    public static final int MOST_POINTS = 441;

    private static final int LESSON_POINTS = 9;

    /** The values that a parameter can be slid to, in order. */
    public record Slider(Parameter parameter, List<Double> values) {
        public static Slider of(Variation variation) {
            return new Slider(
                    variation.parameter(),
                    IntStream.range(0, variation.count())
                            .mapToObj(variation::value)
                            .sorted()
                            .toList());
        }

        private static Slider through(Parameter parameter, double own) {
            Parameter.SliderRange range = parameter.slider().orElseThrow();
            DoubleStream even = IntStream.range(0, LESSON_POINTS)
                    .mapToDouble(k -> range.snap(range.low() + k * (range.high() - range.low()) / (LESSON_POINTS - 1)));
            DoubleStream values = DoubleStream.concat(DoubleStream.of(own), even);
            return new Slider(parameter, values.distinct().sorted().boxed().toList());
        }
    }

    /** Refuses what could not be solved, before anything is. */
    public Scene {
        if (sliders.size() > 2
                || sliders.stream().map(Slider::parameter).distinct().count() < sliders.size()) {
            throw new BadInputException("A page has at most two sliders, for different parameters.");
        }
        int points = sliders.stream().mapToInt(slider -> slider.values().size()).reduce(1, (a, b) -> a * b);
        if (points > MOST_POINTS) {
            throw new BadInputException(
                    "The page would have " + Format.count(points) + " points; the limit is " + MOST_POINTS + ".");
        }
    }

    /** With the step's first slider, over its whole range and at the step's own value. */
    static Scene of(Lesson.Step step, Catalogue catalogue) {
        Experiment experiment = catalogue.experiment(step.scenario());
        List<Slider> sliders = step.sliders().stream()
                .limit(1)
                .map(experiment.model()::parameter)
                .flatMap(parameter ->
                        own(experiment, parameter).stream().mapToObj(own -> Slider.through(parameter, own)))
                .toList();
        return new Scene(experiment, sliders, List.of(step.chart()), Optional.of(step));
    }

    /** The changes at each point. The last slider varies fastest. */
    List<Map<String, Value>> points() {
        List<Map<String, Value>> points = List.of(Map.of());
        for (Slider slider : sliders) {
            points = points.stream()
                    .flatMap(point -> slider.values().stream()
                            .map(value -> new Settings(point)
                                    .with(slider.parameter(), value)
                                    .values()))
                    .toList();
        }
        return points;
    }

    /** A reform that has moved gives up its name, which may quote the old value. */
    Experiment at(Map<String, Value> changes) {
        Scenario scenario = experiment.scenario();
        List<Scenario.Reform> reforms = new ArrayList<>(scenario.reforms());
        Settings own = last(experiment).settings();
        if (own.with(changes).equals(own)) {
            return experiment;
        } else if (reforms.isEmpty()) {
            return Experiment.of(experiment.model(), scenario.overriding(changes));
        }
        Scenario.Reform last = reforms.remove(reforms.size() - 1);
        reforms.add(new Scenario.Reform(
                last.name().matches(".*\\d.*") ? "" : last.name(),
                new Settings(last.changes()).with(changes).values()));
        return experiment.withReforms(reforms);
    }

    /** The place on a slider that is nearest to the experiment's own value. */
    int start(Slider slider) {
        double own = own(experiment, slider.parameter()).orElse(slider.values().get(0));
        return slider.values()
                .indexOf(Collections.min(slider.values(), Comparator.comparingDouble(value -> Math.abs(value - own))));
    }

    static Experiment.Case last(Experiment experiment) {
        return experiment.cases().get(experiment.reforms().size());
    }

    private static OptionalDouble own(Experiment experiment, Parameter parameter) {
        return last(experiment).settings().numberUnlessAutomatic(parameter);
    }
}
