package macrolab.exports.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Lesson;
import macrolab.experiment.LessonData;
import macrolab.experiment.Marking;
import macrolab.experiment.Progress;
import macrolab.experiment.Prose;
import macrolab.experiment.Report;
import macrolab.experiment.Spelling;
import macrolab.experiment.Template;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Exhibit;

/** A lesson's step at its own settings, with the numbers in its words. */
public record SolvedStep(Lesson.Step step, Experiment experiment, Optional<Report> report) {
    /** A step of words, equations or data alone needs no solve. */
    public static SolvedStep of(Lesson.Step step, Experiment experiment, Progress progress) {
        return new SolvedStep(
                step, experiment, step.needsResult() ? Optional.of(experiment.solve(progress)) : Optional.empty());
    }

    public static List<SolvedStep> all(Lesson lesson, Catalogue catalogue, Progress progress) {
        lesson.check(catalogue);
        List<SolvedStep> solved = new ArrayList<>();
        for (Lesson.Step step : lesson.steps()) {
            progress.stage(
                    "Solving the lesson",
                    (double) solved.size() / lesson.steps().size());
            SolvedStep next = of(step, catalogue.experiment(step.scenario()), progress.silent());
            try {
                next.exhibit();
                next.rightAnswer();
            } catch (BadInputException e) {
                throw e.in("Step " + (solved.size() + 1));
            }
            solved.add(next);
        }
        return solved;
    }

    public Prose filled(String text) {
        return Prose.filled(text, experiment, report);
    }

    /** A recorded step starts with the result sentence as its text, which would answer its own question. */
    public Prose text(Copy copy) {
        boolean withheld = copy == Copy.STUDENT && step.prediction().isPresent();
        return filled(
                withheld
                        ? step.text()
                                .replaceAll("\\{\\w+\\.(summary|reason)}", "")
                                .strip()
                        : step.text());
    }

    public List<String> equations() {
        return step.equations().stream()
                .map(tex -> Template.fill(tex, experiment, report).replace('−', '-'))
                .toList();
    }

    public Optional<Exhibit> exhibit() {
        return step.data()
                .map(LessonData::exhibit)
                .or(() -> report.filter(any -> !step.chart().isEmpty())
                        .map(solved -> Spelling.find(
                                "chart", step.chart(), DerivedViews.added(solved.exhibits()), Exhibit::id)));
    }

    /** The choice or the number that is right; empty for a question that the teacher marks. */
    public Optional<Prose> rightAnswer() {
        return step.prediction().flatMap(asked -> {
            if (asked.marking() instanceof Marking.Choice choice) {
                return Optional.of(filled(asked.choices().get(choice.right())));
            }
            return asked.marking() instanceof Marking.Amount amount
                    ? Optional.of(Prose.plain(amount.told(experiment, report.orElseThrow())))
                    : Optional.empty();
        });
    }
}
