package macrolab.desktop.state;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.Remedy;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Overlay;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.remedies.RemedySearch;

/** Keeps a report in step with the editor: every valid edit starts a solve. */
public final class ResultsModel {
    /** How long a solve may run on after a dragged slider has moved past it. */
    private static final double PATIENCE = 0.3;

    /** How long a dragged slider must rest, while previews stand in, before its position is solved exactly. */
    private static final double PAUSE = 0.2;

    /** A report, and the experiment it answers. An early one is still to be replaced by a fuller one. */
    public record Result(Experiment experiment, Report report, boolean early) {}

    private final EditorModel editor;
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Result>> pinned = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper(true);
    private final Background<Result> solver = new Background<>(this::receive);

    private final ReadOnlyObjectWrapper<Map<Integer, List<Remedy>>> remedies = new ReadOnlyObjectWrapper<>(Map.of());
    private final Background<Map<Integer, List<Remedy>>> remedySearch = new Background<>(remedies::set);

    private final Previews previews;
    private Optional<Overlay> overlay = Optional.empty();
    private Optional<Runnable> waitingForTheResult = Optional.empty();
    private double lastSeconds;
    private volatile String pageOnShow = "Overview";

    public ResultsModel(EditorModel editor) {
        this.editor = editor;
        previews = new Previews(editor, this);
        editor.state().addListener((property, before, after) -> {
            if (!before.draft().scenario().equals(after.draft().scenario())) {
                solve();
            } else {
                previews.update();
            }
        });
        editor.aimedAt().subscribe((before, after) -> previews.update());
        editor.dragging().subscribe((before, dragging) -> {
            if (!dragging && !(solver.state().get() instanceof Background.Running)) {
                solver.startWaiting();
            }
        });
        solver.state().subscribe((before, state) -> {
            if (state instanceof Background.Finished finished) {
                lastSeconds = finished.seconds();
                previews.timed(lastSeconds);
            }
            previews.update();
            if (!(state instanceof Background.Running)) {
                waitingForTheResult.ifPresent(Platform::runLater);
                waitingForTheResult = Optional.empty();
            }
        });
        solve();
    }

    public ReadOnlyObjectProperty<Optional<Result>> result() {
        return result.getReadOnlyProperty();
    }

    /** Whether the result is for other settings than the editor's. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Result>> pinned() {
        return pinned.getReadOnlyProperty();
    }

    /** Just after a drag the charts show a preview, and the user means its exact result, not the one before. */
    public void togglePin() {
        if (pinned.get().isPresent()) {
            pin(Optional.empty());
        } else if (stale.get()) {
            afterTheSolve(() -> pin(result.get()));
        } else {
            pin(result.get());
        }
    }

    /** Acts when the solve of the editor's settings ends, or at once if none is coming. Another edit drops the action. */
    public void afterTheSolve(Runnable action) {
        boolean awaitsAPause =
                stale.get() && editor.dragging().get() && editor.now().valid();
        if (awaitsAPause || solver.state().get() instanceof Background.Running) {
            waitingForTheResult = Optional.of(action);
        } else {
            action.run();
        }
    }

    private void pin(Optional<Result> kept) {
        overlay = Optional.empty();
        pinned.set(kept);
        previews.update();
    }

    /** A result's pages, over the pinned result if that is of the same model. */
    public List<Page> pages(Result shown) {
        return overPinned(shown.experiment().model()).apply(shown.report().pages());
    }

    UnaryOperator<List<Page>> overPinned(Model model) {
        Optional<Result> earlier =
                pinned.get().filter(kept -> kept.experiment().model().id().equals(model.id()));
        if (earlier.isEmpty()) {
            return pages -> pages;
        }
        overlay =
                overlay.or(() -> Optional.of(new Overlay(earlier.get().report().exhibits())));
        return overlay.orElseThrow()::onto;
    }

    /** The title of a page of the latest result that has a chart: the page on show, if it does. */
    Optional<String> pageOf(String chart) {
        return result.get().stream()
                .flatMap(latest -> latest.report().pages().stream())
                .sorted(Comparator.comparing(page -> !page.title().equals(pageOnShow)))
                .filter(page -> DerivedViews.find(List.of(page), chart).isPresent())
                .map(Page::title)
                .findFirst();
    }

    public Previews previews() {
        return previews;
    }

    /** What the last exact solve took. */
    double lastSeconds() {
        return lastSeconds;
    }

    public String pageOnShow() {
        return pageOnShow;
    }

    public void setPageOnShow(String title) {
        pageOnShow = title;
    }

    public Background<Result> solver() {
        return solver;
    }

    /** By column, for the editor's present settings. They come after the result that needs them. */
    public ReadOnlyObjectProperty<Map<Integer, List<Remedy>>> remedies() {
        return remedies.getReadOnlyProperty();
    }

    public Background<Map<Integer, List<Remedy>>> remedySearch() {
        return remedySearch;
    }

    /** Stops all work. */
    public void close() {
        waitingForTheResult = Optional.empty();
        solver.reset();
        remedySearch.reset();
        previews.close();
    }

    private void solve() {
        waitingForTheResult = Optional.empty();
        if (!(remedySearch.state().get() instanceof Background.Idle)) {
            remedySearch.reset();
        }
        remedies.set(Map.of());
        editor.showSolved(List.of());
        updateStale();
        boolean justOpened = !editor.canUndo() && !editor.canRedo();
        Model model = editor.now().model();
        if (justOpened
                && (model.textFault().isPresent()
                        || result.get()
                                .filter(last -> !last.experiment().model().equals(model))
                                .isPresent())) {
            // The last results are another model's.
            result.set(Optional.empty());
        }
        previews.update();
        editor.now().experiment().ifPresentOrElse(this::solve, solver::reset);
    }

    private void solve(Experiment experiment) {
        Background.Work<Result> work = (progress, partial) -> {
            Consumer<Report> early = report -> partial.accept(new Result(experiment, readyToShow(report), true));
            return new Result(experiment, readyToShow(experiment.solve(progress, early)), false);
        };
        if (editor.dragging().get() && previews.standIn(PATIENCE)) {
            solver.startAfter(work, PAUSE);
        } else {
            solver.startSoon(work, editor.dragging().get() ? PATIENCE : 0);
        }
    }

    /** Makes the figures of the page on show while still off the window's thread. */
    private Report readyToShow(Report report) {
        String title = pageOnShow;
        Stream<Page> named = report.pages().stream().filter(page -> page.title().equals(title));
        Page.exhibits(Stream.concat(named, report.pages().stream()).limit(1).toList());
        return report;
    }

    private void receive(Result received) {
        result.set(Optional.of(received));
        updateStale();
        previews.update();
        editor.showSolved(stale.get() ? List.of() : received.report().outcomes());
        if (!received.early()
                && !stale.get()
                && received.report().firstFailure().isPresent()) {
            remedySearch.start((progress, partial) ->
                    RemedySearch.run(received.experiment(), received.report().outcomes(), progress, partial));
        }
    }

    private void updateStale() {
        Scenario edited = editor.now().draft().scenario();
        stale.set(!result.get().map(shown -> shown.experiment().scenario()).equals(Optional.of(edited)));
    }
}
