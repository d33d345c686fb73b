package macrolab.experiment.remedies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Remedy;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;

/** Finds remedies by solving them: the model's own kinds, or else the nearest values that solve. */
public final class RemedySearch {
    public static final int MOST = 3;

    /** A remedy is drastic if it makes the solver move a value by more than this share of its slider. */
    private static final double DRASTIC = 0.3;

    private final Experiment experiment;
    private final Experiment.Case subject;
    private final Progress progress;

    private RemedySearch(Experiment experiment, Experiment.Case subject, Progress progress) {
        this.experiment = experiment;
        this.subject = subject;
        this.progress = progress;
    }

    /**
     * The remedies of each case that is not solved, by its column.
     *
     * @param partial is given all that have been found, after each
     */
    public static Map<Integer, List<Remedy>> run(
            Experiment experiment,
            List<Outcome> outcomes,
            Progress progress,
            Consumer<Map<Integer, List<Remedy>>> partial) {
        Map<Integer, List<Remedy>> found = new TreeMap<>();
        for (Experiment.Case subject : experiment.cases()) {
            Outcome outcome = outcomes.get(subject.column());
            if (!outcome.solved()) {
                progress.stage("Looking for a way out", 0);
                found.put(subject.column(), List.of());
                new RemedySearch(experiment, subject, progress.silent())
                        .search(outcome, outcomes.get(0).solved(), remedies -> {
                            found.put(subject.column(), remedies);
                            partial.accept(Collections.unmodifiableMap(new TreeMap<>(found)));
                        });
            }
        }
        return found;
    }

    private void search(Outcome failure, boolean baselineSolved, Consumer<List<Remedy>> soFar) {
        List<Remedy> remedies = new ArrayList<>();
        List<Remedy> drastic = new ArrayList<>();
        List<List<Remedy>> kinds = experiment.model().remediesToTry(subject, failure);
        for (List<Remedy> kind : kinds) {
            for (Remedy remedy : remedies.size() < MOST ? kind : List.<Remedy>of()) {
                Optional<Outcome> mended = solved(remedy.changes());
                if (mended.isPresent()) {
                    Map<String, Value> chosen =
                            experiment.model().solvedFor(subject.settings().with(remedy.changes()), mended.get());
                    (isDrastic(chosen) ? drastic : remedies).add(saying(remedy, chosen));
                    soFar.accept(List.copyOf(remedies));
                    break;
                }
            }
        }
        Consumer<List<Remedy>> withDrasticLast = mild -> soFar.accept(
                Stream.concat(mild.stream(), drastic.stream()).limit(MOST).toList());
        withDrasticLast.accept(remedies);
        if (remedies.isEmpty()) {
            nearest(Map.of(), baselineSolved).ifPresent(alone -> {
                withDrasticLast.accept(List.of(alone));
                // The mildest remedy fell short, and may still let more of the change stand.
                kinds.stream()
                        .flatMap(List::stream)
                        .findFirst()
                        .filter(any -> drastic.isEmpty())
                        .filter(mildest -> Collections.disjoint(
                                mildest.changes().keySet(), alone.changes().keySet()))
                        .flatMap(mildest -> nearest(mildest.changes(), baselineSolved)
                                .filter(helped -> !helped.equals(alone))
                                .map(mildest::and))
                        .ifPresent(both -> withDrasticLast.accept(List.of(alone, both)));
            });
        }
    }

    private boolean isDrastic(Map<String, Value> chosen) {
        return chosen.entrySet().stream().anyMatch(value -> {
            Parameter parameter = experiment.model().parameter(value.getKey());
            double moved =
                    Math.abs(value.getValue().number() - subject.settings().number(parameter));
            return parameter
                    .slider()
                    .filter(slider -> moved > DRASTIC * (slider.high() - slider.low()))
                    .isPresent();
        });
    }

    /** A label must not hide what the solver then does. */
    private Remedy saying(Remedy remedy, Map<String, Value> chosen) {
        String values = chosen.entrySet().stream()
                .map(value -> {
                    Parameter parameter = experiment.model().parameter(value.getKey());
                    return " (" + parameter.phrase() + " becomes "
                            + parameter.spoken(Double.parseDouble(
                                    Format.significant(value.getValue().number(), 3))) + ")";
                })
                .collect(Collectors.joining());
        return new Remedy(remedy.label() + values, remedy.changes());
    }

    /** Whether a reform would change nothing but how it unfolds. Giving it up is no way out. */
    private boolean cancels(Map<String, Value> changes) {
        Settings mended = subject.settings().with(changes);
        Settings baseline = experiment.baseline().settings();
        return subject.column() > 0
                && experiment.model().parameters().stream()
                        .allMatch(parameter ->
                                mended.get(parameter).equals(baseline.get(parameter)) || parameter.onlyManner());
    }

    /** @param kept changes that are made whatever else is */
    private Optional<Remedy> nearest(Map<String, Value> kept, boolean baselineSolved) {
        List<Parameter> parameters = experiment.model().parameters();
        List<Settings> known = Stream.of(experiment.baseline().settings(), Settings.defaults(parameters))
                .skip(baselineSolved ? 0 : 1)
                .map(settings -> settings.with(kept))
                .toList();
        Predicate<Map<String, Value>> solves =
                changes -> solved(new Settings(kept).with(changes).values()).isPresent();
        return new NearestSolved(parameters, subject.settings().with(kept), solves)
                .toward(known, changes -> !cancels(changes));
    }

    /** Every value is asked for, so that the verdict is that of a whole report. */
    private Optional<Outcome> solved(Map<String, Value> changes) {
        progress.checkpoint();
        Scenario trial = trial(changes);
        Model model = experiment.model();
        return Validation.of(model, trial).isEmpty()
                ? Optional.of(Experiment.of(model, trial)
                                .outcomes(progress)
                                .get(trial.reforms().size()))
                        .filter(Outcome::solved)
                : Optional.empty();
    }

    /** The failing case with some changes, and no other reform. */
    private Scenario trial(Map<String, Value> changes) {
        Scenario scenario = experiment.scenario();
        if (subject.column() == 0) {
            return scenario.overriding(changes).withReforms(List.of());
        }
        Settings own = new Settings(scenario.reforms().get(subject.column() - 1).changes());
        return scenario.withReforms(
                List.of(new Scenario.Reform("", own.with(changes).values())));
    }
}
