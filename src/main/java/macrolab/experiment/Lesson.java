package macrolab.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A sequence of things to show a class. Its texts are {@link Template}s. */
public record Lesson(String title, String description, List<Step> steps) {
    public static final int STEP_LIMIT = 100;

    /**
     * One screen.
     *
     * @param text with a prediction, the setting that leads up to the question
     * @param chart the id of an exhibit in the scenario's report; empty for none
     * @param sliders the keys of the parameters that can be dragged, in the last reform or else in the baseline
     * @param equations in TeX, each shown on a line of its own
     * @param data shown in place of a chart
     */
    public record Step(
            String text,
            Scenario scenario,
            String chart,
            List<String> sliders,
            Optional<Prediction> prediction,
            List<String> equations,
            Optional<LessonData> data) {
        public Step {
            sliders = List.copyOf(sliders);
            equations = List.copyOf(equations);
        }

        public Step(
                String text, Scenario scenario, String chart, List<String> sliders, Optional<Prediction> prediction) {
            this(text, scenario, chart, sliders, prediction, List.of(), Optional.empty());
        }

        public Step withScenario(Scenario other) {
            return new Step(text, other, chart, sliders, prediction, equations, data);
        }

        /** Whether anything in it comes from the solved scenario. */
        public boolean needsResult() {
            return !chart.isEmpty()
                    || !sliders.isEmpty()
                    || Stream.concat(texts().stream(), equations.stream()).anyMatch(Template::hasFields)
                    || prediction
                            .filter(asked -> asked.marking() instanceof Marking.Amount)
                            .isPresent();
        }

        /** Every text that may hold numbers. */
        public List<String> texts() {
            return Stream.concat(Stream.of(text), prediction.stream().flatMap(Prediction::texts))
                    .toList();
        }
    }

    /** A question for the class. The chart and the answer stay hidden until it has been asked. */
    public record Prediction(String question, List<String> choices, String answer, Marking marking) {
        public Prediction {
            choices = List.copyOf(choices);
        }

        public Prediction(String question, List<String> choices, String answer) {
            this(question, choices, answer, new Marking.Free());
        }

        Stream<String> texts() {
            return Stream.concat(Stream.of(question, answer), choices.stream());
        }

        private void check(Experiment experiment) {
            if (marking instanceof Marking.Amount amount) {
                Template.checkNumber(amount.value(), experiment);
                if (!(amount.tolerance() >= 0) || !choices.isEmpty()) {
                    throw new BadInputException(
                            "A question with a number needs a tolerance of 0 or more, and no choices.");
                }
            }
        }
    }

    public Lesson {
        steps = List.copyOf(steps);
    }

    /** Refuses a lesson that would fail in front of the class, as far as can be known without solving it. */
    public void check(Catalogue catalogue) {
        if (steps.isEmpty() || steps.size() > STEP_LIMIT) {
            throw new BadInputException("The lesson has " + Format.plural(steps.size(), "step")
                    + "; it must have from 1 to " + STEP_LIMIT + ".");
        }
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            try {
                Experiment experiment = catalogue.experiment(step.scenario());
                step.texts().forEach(text -> Template.check(text, experiment));
                step.prediction().ifPresent(asked -> asked.check(experiment));
                if (!step.chart().isEmpty() && step.data().isPresent()) {
                    throw new BadInputException("It has both a chart and data; give each a step of its own.");
                }
                for (String key : step.sliders()) {
                    if (experiment.model().parameter(key).slider().isEmpty()) {
                        throw new BadInputException("sliders lists " + key + ", which has no slider.");
                    }
                }
            } catch (BadInputException e) {
                throw e.in("Step " + (i + 1));
            }
        }
    }
}
