package macrolab.accounts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import macrolab.accounts.sources.Download;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Outcome;
import macrolab.experiment.Progress;
import macrolab.experiment.Scenario;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.BarFigure;
import macrolab.experiment.exhibits.Ink;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.exhibits.Page;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.sweeps.Target;
import macrolab.files.DataFile;

/**
 * Figures from data beside a model's.
 *
 * @param data by the key of the model's measure
 */
record Beside(Model model, Outcome outcome, Map<String, Double> data) {
    static Beside of(Experiment experiment, Map<String, Double> data, Progress progress) {
        Model model = experiment.model();
        return new Beside(
                model, model.outcomes(experiment, data.keySet(), progress).get(0), data);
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

    /** @param labels one for each of the data, in their order */
    Panel chart(String id, String name, List<String> labels, Axis y) {
        List<String> keys = List.copyOf(data.keySet());
        List<BarFigure.Bars> bars = List.of(
                new BarFigure.Bars(name, Ink.of(1), Numbers.from(keys, key -> requireNonNull(data.get(key)))),
                new BarFigure.Bars("Model", Ink.BASELINE, Numbers.from(keys, outcome::value)));
        String note = model.title() + ", at the baseline.";
        return Panel.of(new BarFigure(id, "The data and the model", note, Axis.of("", ""), labels, y, bars)
                .remarked(model.caveat()));
    }

    /** With the file's own note under each exhibit, so that illustrative data are never taken for real. */
    static List<Page> noted(String note, Page... pages) {
        UnaryOperator<Panel.View> view =
                old -> new Panel.View(old.label(), old.exhibit().remarked(note));
        UnaryOperator<Panel> panel =
                old -> new Panel(old.title(), old.views().stream().map(view).toList());
        return Arrays.stream(pages)
                .map(old ->
                        new Page(old.title(), old.panels().stream().map(panel).toList()))
                .toList();
    }

    /** A user's own note, or the sample's, leads the sentence. A publisher's credit is left to the exhibits. */
    static String headed(DataFile file, String note, String sentence) {
        return (Download.of(file).inOwnLayout() ? note + " " + sentence : sentence).strip();
    }

    /** The baseline at hand, if it is of this model, and otherwise the model's defaults. */
    static Experiment baseline(Model model, Optional<Experiment> atHand) {
        Scenario baseline = atHand.filter(experiment -> experiment.model().id().equals(model.id()))
                .map(experiment -> experiment.scenario().withReforms(List.of()))
                .orElse(Scenario.of(model.id(), Map.of(), List.of()));
        return Experiment.of(model, baseline);
    }
}
