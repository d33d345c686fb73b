package macrolab.accounts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.sweeps.Target;

/**
 * Figures from data beside a model's.
 *
 * @param data by the key of the model's measure
 */
record Beside(Model model, Outcome outcome, Map<String, Double> data) {
    static Beside of(Experiment experiment, Map<String, Double> data, Progress progress) {
        return new Beside(
                experiment.model(),
                experiment.model().outcomes(experiment, data.keySet(), progress).get(0),
                data);
    }

    List<Target> targets() {
        return data.entrySet().stream()
                .filter(entry -> Double.isFinite(entry.getValue()))
                .map(entry -> new Target(
                        model.measure(entry.getKey()), Double.parseDouble(Format.significant(entry.getValue(), 4))))
                .toList();
    }

    /** Data stand whether or not the model is solved. */
    List<String> warnings() {
        return Stream.concat(Stream.of(outcome.summary()).filter(any -> !outcome.solved()), outcome.warnings().stream())
                .map(warning -> model.title() + ": " + warning)
                .toList();
    }

    Map<String, Object> json() {
        Map<String, Double> targets = new LinkedHashMap<>();
        targets().forEach(target -> targets.put(target.measure().key(), target.value()));
        Map<String, Double> own = new LinkedHashMap<>();
        data.keySet().stream()
                .filter(key -> Double.isFinite(outcome.value(key)))
                .forEach(key -> own.put(key, outcome.value(key)));
        return new TreeMap<>(Map.of("targets", targets, "modelValues", own));
    }

    Panel chart(String id, String name, UnaryOperator<String> label, Axis y) {
        List<String> keys = List.copyOf(data.keySet());
        return Panel.of(new BarFigure(
                        id,
                        "The data and the model",
                        model.title() + ", at the baseline.",
                        Axis.of("", ""),
                        keys.stream().map(label).toList(),
                        y,
                        List.of(
                                new BarFigure.Bars(
                                        name, Ink.of(1), Numbers.from(keys, key -> requireNonNull(data.get(key)))),
                                new BarFigure.Bars("Model", Ink.BASELINE, Numbers.from(keys, outcome::value))))
                .remarked(model.caveat()));
    }

    /** With the file's own note under each exhibit, so that illustrative data are never taken for real. */
    static List<Page> noted(String note, Page... pages) {
        return Arrays.stream(pages)
                .map(page -> new Page(
                        page.title(),
                        page.panels().stream()
                                .map(panel -> new Panel(
                                        panel.title(),
                                        panel.views().stream()
                                                .map(view -> new Panel.View(
                                                        view.label(),
                                                        view.exhibit().remarked(note)))
                                                .toList()))
                                .toList()))
                .toList();
    }
}
