package macrolab.desktop.teaching;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Subscription;
import macrolab.desktop.editor.CellSlider;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.ResultsModel;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Experiment;
import macrolab.experiment.Lesson;
import macrolab.experiment.Marking;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Prose;
import macrolab.experiment.Report;
import macrolab.experiment.Template;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.exports.share.SolvedStep;

/** Where a presentation stands: which step, whether its answer is out, and the result that goes with it. */
final class ShowModel {
    /** @param result empty until this step's scenario has been solved */
    record State(int index, boolean revealed, Optional<ResultsModel.Result> result) {}

    private final Lesson lesson;
    private final EditorModel editor;
    private final ResultsModel results;
    private final Optional<Catalogue> loadsScenarios;
    private final ReadOnlyObjectWrapper<State> state =
            new ReadOnlyObjectWrapper<>(new State(0, false, Optional.empty()));
    private final Subscription watching;
    private final BooleanBinding outdated;

    private ShowModel(Lesson lesson, EditorModel editor, ResultsModel results, Optional<Catalogue> loadsScenarios) {
        this.lesson = lesson;
        this.editor = editor;
        this.results = results;
        this.loadsScenarios = loadsScenarios;
        watching = results.result().subscribe((before, after) -> {
            if (after.stream().allMatch(result -> serves(step(), result))) {
                state.set(new State(now().index(), now().revealed(), after));
            }
        });
        outdated = Bindings.createBooleanBinding(
                () -> results.stale().get()
                        || !now().result().equals(results.result().get()),
                results.stale(),
                results.result(),
                state);
        go(0, false);
    }

    /** A lesson has an editor of its own, so that teaching it disturbs nothing that is open. */
    static ShowModel of(Lesson lesson, Catalogue catalogue) {
        lesson.check(catalogue);
        EditorModel editor =
                new EditorModel(catalogue.experiment(lesson.steps().get(0).scenario()));
        return new ShowModel(lesson, editor, new ResultsModel(editor), Optional.of(catalogue));
    }

    /** The open experiment, with a step for the first view of each of its panels. It starts at the page on show. */
    static ShowModel of(EditorModel editor, ResultsModel results, ResultsModel.Result result) {
        Experiment experiment = result.experiment();
        int column = Math.min(editor.now().reformColumn(), experiment.reforms().size());
        List<String> sliders = usualSliders(experiment);
        List<Page> pages = result.report().pages();
        List<String> charts =
                pages.stream().flatMap(ShowModel::firstViews).distinct().toList();
        List<Lesson.Step> steps = charts.stream()
                .map(id -> new Lesson.Step(
                        Template.field(column, "summary"), experiment.scenario(), id, sliders, Optional.empty()))
                .toList();
        editor.select(column);
        ShowModel show = new ShowModel(new Lesson(editor.now().title(), "", steps), editor, results, Optional.empty());
        pages.stream()
                .filter(page -> page.title().equals(results.pageOnShow()))
                .flatMap(ShowModel::firstViews)
                .findFirst()
                .ifPresent(chart -> show.go(charts.indexOf(chart), false));
        return show;
    }

    private static Stream<String> firstViews(Page page) {
        return page.panels().stream()
                .flatMap(panel -> panel.views().stream()
                        .map(Panel.View::exhibit)
                        .filter(exhibit -> !(exhibit instanceof Notice))
                        .limit(1))
                .map(Exhibit::id);
    }

    static List<String> usualSliders(Experiment experiment) {
        return CellSlider.usual(experiment).stream().map(Parameter::key).toList();
    }

    Lesson lesson() {
        return lesson;
    }

    EditorModel editor() {
        return editor;
    }

    ResultsModel results() {
        return results;
    }

    ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    /** Whether a newer result is on its way than the one on show. */
    BooleanBinding outdated() {
        return outdated;
    }

    State now() {
        return state.get();
    }

    Lesson.Step step() {
        return lesson.steps().get(now().index());
    }

    /** Whether the class is being asked, with the chart and the answer still hidden. */
    boolean asking() {
        return step().prediction().isPresent() && !now().revealed();
    }

    /** Whether a slider has left the scenario that the step's words were written for. */
    boolean offScript() {
        return isLesson() && !editor.now().draft().scenario().equals(step().scenario());
    }

    boolean isLesson() {
        return loadsScenarios.isPresent();
    }

    /** With the numbers of the result on show. */
    Prose filled(String text) {
        return solved().map(solved -> solved.filled(text)).orElse(Prose.plain(""));
    }

    List<String> equations() {
        return solved().map(SolvedStep::equations).orElse(List.of());
    }

    /** The step's text or, once its question is answered, the right answer and why. */
    Prose words() {
        Optional<Lesson.Prediction> answered = step().prediction().filter(any -> !asking());
        String right = answered.map(Lesson.Prediction::marking)
                .filter(Marking.Amount.class::isInstance)
                .map(Marking.Amount.class::cast)
                .flatMap(amount -> now().result()
                        .filter(result -> amount.solved(result.experiment(), result.report())
                                .isPresent())
                        .map(result -> amount.told(result.experiment(), result.report()) + ". "))
                .orElse("");
        return filled(answered.map(Lesson.Prediction::answer)
                        .filter(why -> !why.isEmpty())
                        .orElse(step().text()))
                .after(right);
    }

    private Optional<SolvedStep> solved() {
        Optional<ResultsModel.Result> result = now().result();
        return result.map(ResultsModel.Result::experiment)
                .or(() -> editor.now().experiment())
                .map(experiment -> new SolvedStep(step(), experiment, result.map(ResultsModel.Result::report)));
    }

    boolean hasExhibit() {
        return !step().chart().isEmpty() || step().data().isPresent();
    }

    /** The step's chart, or the reason that there is none. */
    Exhibit exhibit() {
        if (step().data().isPresent()) {
            return step().data().orElseThrow().exhibit();
        } else if (now().result().isEmpty()) {
            return new Notice("", "Solving…");
        }
        ResultsModel.Result result = now().result().orElseThrow();
        String chart = step().chart();
        Optional<String> failure = result.report().firstFailure().map(Outcome::summary);
        return DerivedViews.find(results.pages(result), chart)
                .orElseGet(() -> new Notice("", failure.orElse("This result has no chart \"" + chart + "\".")));
    }

    /** The step's chart, with its other dates if it is one of a timeline. */
    Panel panel() {
        return now().result().stream()
                .flatMap(result -> results.pages(result).stream())
                .flatMap(page -> page.panels().stream())
                .filter(panel -> panel.timeline()
                        && panel.views().stream()
                                .anyMatch(view -> view.exhibit().id().equals(step().chart())))
                .findFirst()
                .orElseGet(() -> Panel.of(exhibit()));
    }

    void next() {
        if (asking()) {
            state.set(new State(now().index(), true, now().result()));
        } else if (now().index() + 1 < lesson.steps().size()) {
            go(now().index() + 1, false);
        }
    }

    void previous() {
        if (step().prediction().isPresent() && now().revealed()) {
            go(now().index(), false);
        } else if (now().index() > 0) {
            go(now().index() - 1, true);
        }
    }

    void close() {
        watching.unsubscribe();
        outdated.dispose();
        loadsScenarios.ifPresent(any -> results.close());
    }

    /** Each step of a lesson starts from its own scenario, whatever the sliders did in the last. */
    private void go(int index, boolean revealed) {
        loadsScenarios.ifPresent(catalogue -> {
            editor.open(catalogue.experiment(lesson.steps().get(index).scenario()));
            editor.select(editor.now().draft().columns() - 1);
        });
        Optional<ResultsModel.Result> usable = results.result()
                .get()
                .filter(any -> !isLesson() || !results.stale().get())
                .filter(result -> serves(lesson.steps().get(index), result));
        state.set(new State(index, revealed, usable));
    }

    /** An early result is held back until it has the step's chart and numbers. */
    private static boolean serves(Lesson.Step step, ResultsModel.Result result) {
        if (!result.early()) {
            return true;
        }
        Report report = result.report();
        Predicate<String> complete = text -> Template.complete(text, result.experiment(), report);
        return (step.chart().isEmpty()
                        || report.exhibits().stream().map(Exhibit::id).anyMatch(step.chart()::equals))
                && complete.test(step.text())
                && step.prediction().map(Lesson.Prediction::answer).stream().allMatch(complete);
    }
}
