package macrolab.desktop.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.util.Subscription;
import macrolab.experiment.Experiment;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Recent;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.preview.SliderPreview;
import macrolab.experiment.preview.SolvedPosition;

/**
 * Solves positions along the slider that the user is at, whenever no exact solve runs, and shows charts between them until the
 * exact result comes. A preview goes to a {@link Viewer} and nowhere else, so it cannot be exported, pinned or saved.
 */
public final class Previews {

    /** What shows charts. */
    public interface Viewer {
        /** The ids of the charts that it has on show. */
        List<String> chartsOnShow();

        /** Draws these in place of its own, and marks them; with none, it shows the exact result again. */
        void preview(Map<String, Figure> charts);
    }

    /**
     * All that a slider's charts depend on, besides its position.
     *
     * @param rest the scenario with the slider at its low end, and without the names that follow a slider
     */
    private record Subject(
            Cell cell, Parameter.SliderRange range, Scenario rest, List<String> ids, Optional<Scenario> pinned) {}

    private record Timed(SolvedPosition position, OptionalDouble seconds) {}

    /** The work on one subject. */
    private record Track(Subject subject, SliderPreview positions, SolveTimes times) {
        boolean solvesWithinAFrame() {
            return times.withinAFrame();
        }
    }

    private final EditorModel editor;
    private final ResultsModel results;
    private final Deque<Viewer> viewers = new ArrayDeque<>();

    /** The pointer crosses other sliders on its way back to one, which should not cost that one its positions. */
    private final Recent<Subject, Track> tracks = new Recent<>(3, any -> 1);

    /** By slider and scenario, whatever the charts: on another page, the positions that the model remembers take no time. */
    private final Recent<List<?>, SolveTimes> times = new Recent<>(3, any -> 1);

    private final List<Background<Runnable>> workers =
            List.of(new Background<>(Runnable::run), new Background<>(Runnable::run));
    private final Map<Background<Runnable>, Double> underWay = new HashMap<>();
    private Optional<Track> track = Optional.empty();
    private Map<String, Figure> onShow = Map.of();

    Previews(EditorModel editor, ResultsModel results) {
        this.editor = editor;
        this.results = results;
        // A position that breaks a solver is left to the exact solve, which reports it.
        workers.forEach(worker -> worker.state().subscribe(state -> {
            if (state instanceof Background.Failed) {
                Optional.ofNullable(underWay.remove(worker))
                        .ifPresent(position ->
                                track.ifPresent(current -> current.positions.add(SolvedPosition.invalid(position))));
            }
        }));
    }

    /** The latest viewer is served, until it is done. */
    public Subscription serve(Viewer viewer) {
        // The one before it would otherwise keep its preview for good.
        Optional.ofNullable(viewers.peek()).ifPresent(before -> before.preview(Map.of()));
        viewers.push(viewer);
        return () -> {
            viewer.preview(Map.of());
            viewers.remove(viewer);
            update();
        };
    }

    /** Whether a position is being solved. */
    public boolean busy() {
        return !underWay.isEmpty();
    }

    /** How many the slider in reach has. */
    public int solvedPositions() {
        return track.map(current -> current.positions.size()).orElse(0);
    }

    /** Whether a dragged slider is better served by previews than by a solve for each move. */
    boolean standIn(double patience) {
        return track.filter(found -> !found.solvesWithinAFrame())
                .filter(found -> !onShow.isEmpty() || found.times.mean().orElse(results.lastSeconds()) > patience / 3)
                .isPresent();
    }

    /** Takes the time of an exact solve at the slider in reach. */
    void timed(double seconds) {
        track.ifPresent(current -> current.times.add(seconds));
    }

    /** After any change in the editor, the result or the solver. */
    void update() {
        Optional<Track> wanted = subject()
                .map(subject -> tracks.get(
                        subject,
                        () -> new Track(
                                subject,
                                new SliderPreview(subject.range(), subject.ids()),
                                times.get(List.of(subject.cell(), subject.rest()), SolveTimes::new))));
        if (!wanted.equals(track)) {
            stop();
            track = wanted;
        }
        track.ifPresent(this::addTheExactResult);
        show();
        work();
    }

    void close() {
        viewers.clear();
        stop();
    }

    private void stop() {
        underWay.keySet().forEach(Background::reset);
        underWay.clear();
    }

    private Optional<Subject> subject() {
        EditorModel.State state = editor.now();
        List<String> ids = viewers.isEmpty() ? List.of() : viewers.element().chartsOnShow();
        // A preview outlasts the pointer's visit, until the exact result replaces it.
        return editor.aimedAt()
                .get()
                .or(() -> track.filter(any -> !onShow.isEmpty()).map(last -> last.subject.cell()))
                .map(cell -> cell.inColumn(state.selected()))
                .filter(cell -> state.valid()
                        && !ids.isEmpty()
                        && state.model().parameters().contains(cell.parameter())
                        && hand(cell).isPresent())
                .flatMap(cell -> state.slider(cell)
                        .map(range -> new Subject(
                                cell,
                                range,
                                unnamed(state.setting(cell, Value.of(range.low()))
                                        .scenario()),
                                ids,
                                results.pinned()
                                        .get()
                                        .map(pinned -> pinned.experiment().scenario()))));
    }

    private static Scenario unnamed(Scenario scenario) {
        return scenario.withReforms(scenario.reforms().stream()
                .map(reform -> new Scenario.Reform("", reform.changes()))
                .toList());
    }

    /** Where a slider stands. A change of units and back may leave it a rounding error off its step. */
    private Optional<Double> hand(Cell cell) {
        return editor.now()
                .shown(cell)
                .filter(Value.Scalar.class::isInstance)
                .map(Value::number)
                .map(value -> editor.now()
                        .slider(cell)
                        .filter(range -> Math.abs(range.snap(value) - value) < 1e-9 * range.step())
                        .map(range -> range.snap(value))
                        .orElse(value));
    }

    private void addTheExactResult(Track current) {
        double hand = hand(current.subject.cell()).orElseThrow();
        results.result()
                .get()
                .filter(result -> !result.early() && !results.stale().get() && !current.positions.has(hand))
                .ifPresent(result ->
                        current.positions.add(keeper(current.subject.ids()).apply(hand, result.report())));
    }

    private void show() {
        Map<String, Figure> charts = track.filter(current -> results.stale().get() && !current.solvesWithinAFrame())
                .map(current -> current.positions.at(
                        hand(current.subject.cell()).orElseThrow(), editor.now().names()))
                .orElse(Map.of());
        if (!viewers.isEmpty() && !(charts.isEmpty() && onShow.isEmpty())) {
            viewers.element().preview(charts);
        }
        onShow = charts;
    }

    private void work() {
        if (results.solver().state().get() instanceof Background.Running
                || editor.aimedAt().get().isEmpty()) {
            stop();
            return;
        }
        // While previews are drawn, the window needs a core to itself.
        int hands = onShow.isEmpty() ? workers.size() : 1;
        for (Background<Runnable> worker : workers) {
            track.filter(current ->
                            current.times.worthMore() && !underWay.containsKey(worker) && underWay.size() < hands)
                    .ifPresent(current -> current.positions
                            .next(hand(current.subject.cell()).orElseThrow(), Set.copyOf(underWay.values()))
                            .ifPresent(position -> start(worker, current, position)));
        }
    }

    private void start(Background<Runnable> worker, Track current, double position) {
        Draft draft = editor.now().setting(current.subject.cell(), Value.of(position));
        BiFunction<Double, Report, SolvedPosition> keep = keeper(current.subject.ids());
        underWay.put(worker, position);
        worker.start((progress, partial) -> {
            Timed solved = solve(draft, position, keep, progress);
            return () -> {
                underWay.remove(worker);
                current.positions.add(solved.position());
                solved.seconds().ifPresent(current.times::addInBackground);
                update();
            };
        });
    }

    private static Timed solve(
            Draft draft, double position, BiFunction<Double, Report, SolvedPosition> keep, Progress progress) {
        if (!Validation.of(draft.model(), draft.scenario()).isEmpty()) {
            return new Timed(SolvedPosition.invalid(position), OptionalDouble.empty());
        }
        long start = System.nanoTime();
        SolvedPosition solved = keep.apply(
                position, Experiment.of(draft.model(), draft.scenario()).solve(progress.silent()));
        return new Timed(solved, OptionalDouble.of((System.nanoTime() - start) / 1e9));
    }

    /** Takes the charts from the pages that they are on now, so that no other page is computed. It runs on any thread. */
    private BiFunction<Double, Report, SolvedPosition> keeper(List<String> ids) {
        Set<String> titles =
                ids.stream().flatMap(id -> results.pageOf(id).stream()).collect(Collectors.toSet());
        UnaryOperator<List<Page>> overPinned = results.overPinned(editor.now().model());
        return (position, report) -> SolvedPosition.of(
                position,
                report,
                overPinned.apply(report.pages().stream()
                        .filter(page -> titles.contains(page.title()))
                        .toList()),
                ids);
    }
}
