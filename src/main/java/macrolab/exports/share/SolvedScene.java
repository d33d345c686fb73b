package macrolab.exports.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Parameter;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Settings;
import macrolab.experiment.Spelling;
import macrolab.experiment.Template;
import macrolab.experiment.Value;
import macrolab.experiment.exhibits.Differences;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.pages.Labels;

/** Solves every point of a scene. Each has the charts that the experiment itself has, as differences if it needs those. */
final class SolvedScene {
    private final Scene scene;
    private final ChartData data;
    private final Progress progress;
    private final List<Exhibit> charts;

    SolvedScene(Scene scene, ChartData data, Progress progress) {
        this.scene = scene;
        this.data = data;
        this.progress = progress;
        Report own = scene.experiment().solve(progress);
        charts = scene.charts().isEmpty()
                ? Differences.opening(own.pages().get(0))
                : scene.charts().stream()
                        .map(id -> Spelling.find("chart", id, Differences.everyOne(own.exhibits()), Exhibit::id))
                        .toList();
    }

    /** @param next is run before each point */
    Map<String, Object> json(Runnable next) {
        List<Map<String, Object>> points = new ArrayList<>();
        for (Map<String, Value> changes : scene.points()) {
            next.run();
            points.add(point(changes));
        }
        return new TreeMap<>(Map.of(
                "sliders",
                scene.sliders().stream().map(this::slider).toList(),
                "moves",
                whatMoves(),
                "points",
                points));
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
        Function<Double, String> spoken = value -> Format.typeset(parameter.spoken(value, settings))
                + (parameter.shownIn().isPresent()
                        ? ""
                        : (parameter.percent() ? parameter.unit().substring(1) : " " + parameter.unit())
                                .stripTrailing());
        return new TreeMap<>(Map.of(
                "label",
                parameter.standaloneLabel(),
                "values",
                slider.values().stream().map(spoken).toList(),
                "start",
                scene.start(slider)));
    }

    private Map<String, Object> point(Map<String, Value> changes) {
        Model model = scene.experiment().model();
        Experiment experiment;
        try {
            experiment = scene.at(changes);
        } catch (BadInputException e) {
            return new TreeMap<>(Map.of(
                    "sentence",
                    Labels.forKeys(e.getMessage(), model),
                    "solved",
                    false,
                    "warnings",
                    List.of(),
                    "charts",
                    List.of()));
        }
        Report report = experiment.solve(progress);
        Outcome told = report.baseline().solved()
                ? report.outcomes().get(experiment.reforms().size())
                : report.baseline();
        Map<String, Object> point = new TreeMap<>(Map.of(
                "sentence",
                Labels.forKeys(told.summary(), model),
                "solved",
                told.solved(),
                "warnings",
                warnings(report, told)
                        .map(warning -> Labels.forKeys(warning, model))
                        .toList(),
                "charts",
                charts.stream().map(chart -> data.of(like(chart, report))).toList()));
        // A lesson's words were written for its own numbers.
        scene.step().filter(any -> experiment.equals(scene.experiment())).ifPresent(step -> {
            UnaryOperator<String> filled = text -> Template.fill(text, experiment, Optional.of(report));
            point.put("text", filled.apply(step.text()));
            step.prediction()
                    .ifPresent(asked -> point.putAll(Map.of(
                            "question",
                            filled.apply(asked.question()),
                            "choices",
                            asked.choices().stream().map(filled).toList(),
                            "answer",
                            filled.apply(asked.answer()))));
        });
        return point;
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
