package macrolab.desktop.tools;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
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
        VariationForm form = new VariationForm(workspace.editor(), this::ask);
        first = form.fields(
                "sweep-first",
                "first parameter",
                parameters.stream().sorted(changedFirst).map(Optional::of).toList(),
                17);
        second = form.fields("sweep-second", "second parameter", Forms.noneOr(parameters), 7);
        measure = Forms.chooser("sweep-measure", "Value to show", model.measures(), Measure::labelWithUnit);
        measure.setOnAction(event -> ask());

        HBox top = VariationForm.row("Vary", first);
        top.getChildren().addAll(Controls.spring(), Forms.row(new Label("Show")), measure);
        HBox bottom = VariationForm.row("and", second);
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
}
