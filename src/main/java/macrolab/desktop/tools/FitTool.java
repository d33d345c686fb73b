package macrolab.desktop.tools;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Model;
import macrolab.experiment.exhibits.ExportStyle;
import macrolab.experiment.sweeps.Fit;
import macrolab.experiment.sweeps.Free;
import macrolab.experiment.sweeps.Target;
import org.kordamp.ikonli.feather.Feather;

/** Fits the baseline to targets, and offers to keep what it finds. */
public final class FitTool extends ToolPane<FitTool.Fitted> {
    record Fitted(Fit fit, Fit.Result result) {}

    private final Model model;
    private final FitForm form;

    public FitTool(Workspace workspace, ExhibitContext context) {
        super(workspace, fitted -> fitted.result().findings());
        model = workspace.editor().now().model();
        form = new FitForm("fit", workspace, this::ask);
        form.suggest();
        Button use = Controls.button("fit-use", "Use these values", Feather.CHECK, this::use);
        use.getStyleClass().add(Styles.ACCENT);
        use.disableProperty().bind(tool.stale());
        HBox top = form.top("Move");
        top.getChildren().addAll(Controls.spring(), use);
        layOut(context, top, form.rows());
        workspace.sentTargets().subscribe(this::receive);
    }

    private void receive(List<Target> sent) {
        if (!sent.isEmpty() && workspace.editor().now().model().equals(model)) {
            form.aimAt(sent);
            workspace.sentTargets().set(List.of());
            ask();
        }
    }

    @Override
    ToolModel.Question<Fitted> question(Experiment experiment) {
        List<Target> targets = form.targets();
        List<Free> free = form.free();
        if (targets.isEmpty() || free.isEmpty()) {
            throw new BadInputException(
                    "Choose the parameters to move, type a value for each target, and press Enter.");
        }
        Fit fit = Fit.of(experiment, free, targets, 0);
        return new ToolModel.Question<>(
                experiment,
                fit.command(),
                (progress, partial) ->
                        new Fitted(fit, fit.run(progress, better -> partial.accept(new Fitted(fit, better)))));
    }

    private void use() {
        tool.answer().get().ifPresent(fitted -> {
            workspace.mode().set(Mode.RESULTS);
            workspace.editor().edit(draft -> draft.with(0, fitted.result().fitted()));
            ExportStyle style = workspace.document().style().get();
            workspace
                    .document()
                    .style()
                    .set(style.with(style.paper().withSources(fitted.fit().sources(fitted.result()))));
        });
    }
}
