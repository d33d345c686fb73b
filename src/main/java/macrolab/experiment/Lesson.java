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
     * @param chart the id of an exhibit in the scenario's report
     * @param sliders the keys of the parameters that can be dragged, in the last reform or else in the baseline
     */
    public record Step(
            String text, Scenario scenario, String chart, List<String> sliders, Optional<Prediction> prediction) {
        public Step {
            sliders = List.copyOf(sliders);
        }

        /** Every text that may hold numbers. */
        public List<String> texts() {
            return Stream.concat(Stream.of(text), prediction.stream().flatMap(Prediction::texts))
                    .toList();
        }
    }

    /** A question for the class. The chart and the answer stay hidden until it has been asked. */
    public record Prediction(String question, List<String> choices, String answer) {
        public Prediction {
            choices = List.copyOf(choices);
        }

        Stream<String> texts() {
            return Stream.concat(Stream.of(question, answer), choices.stream());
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
