package macrolab.exports.share;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Lesson;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Spelling;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.DerivedViews;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.pages.Labels;

/** Every point of a scene, solved. Each has the charts that the experiment itself has, as differences if it needs those. */
final class SolvedScene {
    /** @param status empty if it is solved */
    private record Point(
            String status, String sentence, String reason, List<String> warnings, List<Map<String, Object>> charts) {
        Map<String, Object> json(Copy copy) {
            boolean told = copy != Copy.STUDENT || !status.isEmpty();
            return new TreeMap<>(Map.of(
                    "status",
                    status,
                    "sentence",
                    told ? sentence : "",
                    "reason",
                    told ? reason : "",
                    "warnings",
                    warnings,
                    "charts",
                    charts));
        }
    }

    private final Scene scene;
    private final ChartData data;
    private final Progress progress;
    private final Optional<SolvedStep> step;
    private final List<Exhibit> charts;
    private final List<Point> points = new ArrayList<>();

    /** @param next is run before each point */
    SolvedScene(Scene scene, ChartData data, Progress progress, Runnable next) {
        this.scene = scene;
        this.data = data;
        this.progress = progress;
        step = scene.step().map(own -> SolvedStep.of(own, scene.experiment(), progress));
        charts = step.map(solved -> solved.exhibit().stream().toList()).orElseGet(() -> chosen(scene, progress));
        for (Map<String, Value> changes : scene.points()) {
            next.run();
            points.add(
                    scene.step()
                                    .filter(own -> own.chart().isEmpty()
                                            && own.sliders().isEmpty())
                                    .isPresent()
                            ? new Point(
                                    "",
                                    "",
                                    "",
                                    List.of(),
                                    charts.stream().map(data::of).toList())
                            : point(changes));
        }
    }

    private static List<Exhibit> chosen(Scene scene, Progress progress) {
        Report own = scene.experiment().solve(progress);
        return scene.charts().isEmpty()
                ? Differences.opening(own.pages().get(0))
                : scene.charts().stream()
                        .map(id -> Spelling.find("chart", id, DerivedViews.added(own.exhibits()), Exhibit::id))
                        .toList();
    }

    Map<String, Object> json(Copy copy) {
        Map<String, Object> json = new TreeMap<>(Map.of(
                "sliders", scene.sliders().stream().map(this::slider).toList(),
                "moves", whatMoves(),
                "points", points.stream().map(point -> point.json(copy)).toList()));
        step.ifPresent(solved -> json.put("lesson", StepData.of(solved, copy)));
        return json;
    }

    private String whatMoves() {
        Experiment experiment = scene.experiment();
        String subject = scene.sliders().size() == 1 ? "The slider moves " : "The sliders move ";
        return subject
                + switch (experiment.reforms().size()) {
                    case 0 -> "the baseline.";
                    case 1 -> "the reform. The baseline stays as it is.";
                    default ->
                        "only the last reform, which starts as “"
                                + Scene.last(experiment).name() + "”.";
                };
    }

    private Map<String, Object> slider(Scene.Slider slider) {
        Parameter parameter = slider.parameter();
        Settings settings = Scene.last(scene.experiment()).settings();
        String unit = parameter.shownIn().isPresent()
                ? ""
                : (parameter.percent() ? parameter.unit().substring(1) : " " + parameter.unit()).stripTrailing();
        return new TreeMap<>(Map.of(
                "key", parameter.key(),
                "label", parameter.standaloneLabel(),
                "numbers", slider.values(),
                "values",
                        slider.values().stream()
                                .map(value -> Format.typeset(parameter.spoken(value, settings)) + unit)
                                .toList(),
                "start", scene.start(slider)));
    }

    private Point point(Map<String, Value> changes) {
        UnaryOperator<String> forReaders = message ->
                Advice.removed(Labels.forKeys(message, scene.experiment().model()));
        Experiment experiment;
        try {
            experiment = scene.at(changes);
        } catch (BadInputException e) {
            return new Point(
                    "Not possible", forReaders.apply(requireNonNull(e.getMessage())), "", List.of(), List.of());
        }
        Report report = experiment.solve(progress);
        int column = report.baseline().solved() ? experiment.reforms().size() : 0;
        Outcome told = report.outcomes().get(column);
        return new Point(
                told.solved() ? "" : told.status().label(),
                told.solved() ? Labels.forKeys(told.summary(), experiment.model()) : forReaders.apply(told.summary()),
                experiment.reason(report, column),
                warnings(report, told).map(forReaders).toList(),
                charts.stream()
                        .map(chart -> data.of(
                                scene.step().flatMap(Lesson.Step::data).isPresent() ? chart : like(chart, report)))
                        .toList());
    }

    /** The other reforms' failures come first, since they explain a missing curve. */
    private static Stream<String> warnings(Report report, Outcome told) {
        Stream<String> failures = report.reforms().stream()
                .filter(reform -> report.baseline().solved() && !reform.solved() && !reform.equals(told))
                .map(Outcome::summary);
        return Stream.concat(failures, report.warnings().stream());
    }

    /** Pages are made one at a time, until one has it. */
    private static Exhibit like(Exhibit chart, Report report) {
        return report.pages().stream()
                .flatMap(page -> Differences.everyOne(Page.exhibits(List.of(page))).stream())
                .filter(exhibit -> exhibit.id().equals(chart.id()))
                .findFirst()
                .orElse(new Notice(
                        chart.title(),
                        chart instanceof Notice ? chart.note() : "There is nothing to show at this point."));
    }
}
