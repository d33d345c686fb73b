package macrolab.desktop.tools;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.VariationFields;
import macrolab.desktop.editor.ColumnHeader;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Range;
import macrolab.experiment.Scenario;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.experiment.sweeps.Sweep;
import macrolab.experiment.sweeps.SweepResult;
import macrolab.experiment.sweeps.Variation;

/** The form of a sweep. A click on a point of its charts makes that point a reform. */
public final class SweepTool extends ToolPane<SweepResult> {
    private final Model model;
    private final VariationFields first;
    private final VariationFields second;
    private final ComboBox<Measure> measure;

    public SweepTool(Workspace workspace, ExhibitContext context) {
        super(workspace, SweepResult::findings);
        model = workspace.editor().now().model();
        List<Parameter> parameters =
                model.parameters().stream().filter(Parameter::sweepable).toList();
        Set<String> changed = workspace.editor().now().draft().scenario().reforms().stream()
                .flatMap(reform -> reform.changes().keySet().stream())
                .collect(Collectors.toSet());
        // What the open experiment changes is most likely what is to be varied.
        Comparator<Parameter> changedFirst = Comparator.comparing(parameter -> !changed.contains(parameter.key()));
        first = fields(
                "first",
                parameters.stream().sorted(changedFirst).map(Optional::of).toList(),
                17);
        second = fields("second", Forms.noneOr(parameters), 7);
        measure = Forms.chooser("sweep-measure", "Value to show", model.measures(), Measure::labelWithUnit);
        measure.setOnAction(event -> ask());

        HBox top = row("Vary", first);
        top.getChildren().addAll(Controls.spring(), Forms.row(new Label("Show")), measure);
        HBox bottom = row("and", second);
        bottom.getChildren().addAll(Controls.spring(), Controls.label("Click a point to try it.", "hint"));
        layOut(context.picking(this::load), top, bottom);
    }

    @Override
    ToolModel.Question<SweepResult> question(Experiment experiment) {
        List<Variation> variations = Stream.of(first, second)
                .flatMap(row -> row.variation().stream())
                .toList();
        Sweep sweep = new Sweep(asSelected(experiment), variations, measure.getValue());
        return new ToolModel.Question<>(sweep.experiment(), sweep.command(), sweep::run);
    }

    /** The points unfold as the selected reform does, which the baseline passes on to them. */
    private Experiment asSelected(Experiment experiment) {
        Scenario scenario = experiment.scenario();
        List<Scenario.Reform> selected = scenario.reforms().stream()
                .skip(workspace.editor().now().reformColumn() - 1L)
                .limit(1)
                .toList();
        Map<String, Value> unfolding = new LinkedHashMap<>();
        selected.forEach(reform -> unfolding.putAll(reform.changes()));
        unfolding.keySet().removeIf(key -> !model.parameter(key).unfolding());
        return Experiment.of(model, scenario.overriding(unfolding).withReforms(selected));
    }

    private void load(double x, double y) {
        tool.answer().get().map(SweepResult::sweep).ifPresent(sweep -> {
            EditorModel editor = workspace.editor();
            Map<String, Value> changes =
                    new LinkedHashMap<>(sweep.experiment().baseline().settings().values());
            changes.entrySet().removeAll(editor.now().lastValid(0).values().entrySet());
            changes.keySet().removeIf(key -> !model.parameter(key).unfolding());
            changes.putAll(sweep.changes(sweep.nearest(x, y)));
            Scenario.Reform reform = new Scenario.Reform("", changes);
            if (editor.canAddReform()) {
                editor.addReform(reform);
            } else {
                editor.select(Math.max(1, editor.now().selected()));
                editor.edit(draft -> draft.withReform(editor.now().selected(), reform));
                editor.notice("With no room for another reform, the point took the place of "
                        + ColumnHeader.title(editor.now().selected()) + ". Undo brings that back.");
            }
            workspace.mode().set(Mode.RESULTS);
        });
    }

    private VariationFields fields(String name, List<Optional<Parameter>> choices, int points) {
        String id = "sweep-" + name;
        Function<Optional<Parameter>, String> label =
                choice -> choice.map(Forms::withUnit).orElse("nothing else");
        VariationFields axis = new VariationFields(
                Forms.chooser(id, "The " + name + " parameter to vary", choices, label),
                Forms.field(id + "-from", "Start of the " + name + " parameter", this::ask),
                Forms.field(id + "-to", "End of the " + name + " parameter", this::ask),
                Forms.field(id + "-count", "Points along the " + name + " parameter", this::ask));
        axis.count().setText(Integer.toString(points));
        suggestRange(axis);
        axis.parameter().setOnAction(event -> {
            suggestRange(axis);
            ask();
        });
        return axis;
    }

    private static HBox row(String lead, VariationFields axis) {
        HBox range = Controls.rigid(axis.range());
        range.visibleProperty().bind(axis.parameter().valueProperty().map(Optional::isPresent));
        return Forms.row(Controls.label(lead, "form-lead"), axis.parameter(), range);
    }

    private static void suggestWholeNumbers(VariationFields axis, Parameter.SliderRange slider) {
        int steps = 6;
        axis.from().setText(Format.exact(slider.low()));
        axis.to().setText(Format.exact(slider.low() + steps * Math.floor((slider.high() - slider.low()) / steps)));
        axis.count().setText(Integer.toString(steps + 1));
    }

    /** Around the baseline: a third of the slider each way, or a fifth of the way to the nearest limit. */
    private void suggestRange(VariationFields axis) {
        axis.parameter().getValue().ifPresent(chosen -> {
            if (chosen.shape() instanceof Shape.Whole) {
                suggestWholeNumbers(axis, chosen.slider().orElseThrow());
                return;
            }
            Value value = workspace.editor().now().lastValid(0).get(chosen);
            double centre = (value.depth() == 1 ? value.items().get(0) : value) instanceof Value.Scalar scalar
                    ? scalar.number()
                    : 10;
            Range range = chosen.range();
            double room = Math.min(centre - range.low(), range.high() - centre);
            double reach = chosen.slider()
                    .map(slider -> (slider.high() - slider.low()) / 3)
                    .orElse(room > 0 ? room / 5 : 0.01);
            reach = Double.parseDouble(Format.significant(reach, 1));
            double low = Math.min(
                    centre, chosen.slider().map(Parameter.SliderRange::low).orElse(range.low()));
            axis.from().setText(Format.significant(Math.max(low, centre - reach), 6));
            axis.to().setText(Format.significant(Math.min(range.high(), centre + reach), 6));
        });
    }
}
