package macrolab.desktop.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.VariationFields;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Settings;
import macrolab.experiment.sweeps.Free;
import macrolab.experiment.sweeps.Robustness;
import macrolab.experiment.sweeps.Target;
import macrolab.experiment.sweeps.Variation;

/** The open reforms under several baselines, each fitted again if the form has targets. */
public final class RobustnessTool extends ToolPane<Findings> {
    private final VariationFields varied;
    private final ComboBox<Measure> measure;
    private final FitForm fit;

    public RobustnessTool(Workspace workspace, ExhibitContext context) {
        super(workspace, findings -> findings);
        Model model = workspace.editor().now().model();
        Settings baseline = workspace.editor().now().lastValid(0);
        // Doubts are about the calibration, and most often about risk aversion.
        List<Optional<Parameter>> parameters = model.parameters().stream()
                .filter(parameter -> parameter.sweepable()
                        && !parameter.unfolding()
                        && parameter.idleBecause(baseline).isEmpty())
                .sorted(Comparator.comparing(
                                (Parameter parameter) -> !parameter.key().equals("riskAversion"))
                        .thenComparing(parameter -> parameter.section().policy()))
                .map(Optional::of)
                .toList();
        varied = new VariationForm(workspace.editor(), this::ask)
                .fields("robustness", "baseline's parameter", parameters, 3);
        measure = Forms.chooser("robustness-measure", "Value to compare", model.measures(), Measure::labelWithUnit);
        measure.setOnAction(event -> ask());
        fit = new FitForm("refit", workspace, this::ask);
        HBox top = VariationForm.row("Vary", varied);
        top.getChildren().addAll(Controls.spring(), Forms.row(new Label("Show")), measure);
        HBox refit = fit.top("Refit");
        refit.getChildren().add(Controls.label("With no target, nothing else moves.", "hint"));
        layOut(context, top, refit, fit.rows());
    }

    @Override
    ToolModel.Question<Findings> question(Experiment experiment) {
        List<Free> free = fit.free();
        List<Target> targets = fit.targets();
        if (free.isEmpty() != targets.isEmpty()) {
            throw new BadInputException(
                    "To fit each baseline again, choose what moves, add a target and type its value.");
        } else if (measure.getValue().comparative() && experiment.reforms().isEmpty()) {
            throw new BadInputException("Add a reform to compare, or show a value of the baseline.");
        }
        Variation variation = Optional.ofNullable(varied.parameter().getValue())
                .flatMap(any -> varied.variation())
                .orElseThrow(() -> new BadInputException("This model has no parameter to vary."));
        Robustness robustness = new Robustness(experiment, variation, free, targets, measure.getValue());
        return new ToolModel.Question<>(
                experiment, robustness.command(), (progress, partial) -> robustness.findings(robustness.run(progress)));
    }
}
