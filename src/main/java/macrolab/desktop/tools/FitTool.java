package macrolab.desktop.tools;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.sweeps.Fit;
import macrolab.experiment.sweeps.Target;
import macrolab.files.TypedValue;
import org.controlsfx.control.CheckComboBox;
import org.kordamp.ikonli.feather.Feather;

/** The form of a fit: which parameters move, and what they aim at. */
public final class FitTool extends ToolPane<Fit.Result> {
    private record TargetRow(ComboBox<Measure> measure, TextField value) {}

    private final Model model;
    private final CheckComboBox<Parameter> free;
    private final VBox targetBox = Controls.vbox("form-rows");
    private final List<TargetRow> targets = new ArrayList<>();

    public FitTool(Workspace workspace, ExhibitContext context) {
        super(workspace, Fit.Result::findings);
        model = workspace.editor().now().model();
        free = new CheckComboBox<>(FXCollections.observableArrayList(
                model.parameters().stream().filter(Parameter::continuous).toList()));
        free.setId("fit-free");
        // The focus goes to a box inside it, so that is what needs the name.
        free.skinProperty()
                .subscribe(() ->
                        free.getChildrenUnmodifiable().forEach(box -> box.setAccessibleText("Parameters to fit")));
        free.setConverter(Forms.labels(Parameter::label));
        free.getStyleClass().add("wide-chooser");
        model.usualFit().ifPresent(usual -> free.getCheckModel().check(model.parameter(usual.getKey())));
        free.getCheckModel().getCheckedItems().subscribe(this::ask);
        addTarget(model.usualFit().map(usual -> model.measure(usual.getValue())));

        Button add = Controls.button("Target", Feather.PLUS, () -> addTarget(Optional.empty()));
        add.setAccessibleText("Add a target");
        Button use = Controls.button("fit-use", "Use these values", Feather.CHECK, this::use);
        use.getStyleClass().add(Styles.ACCENT);
        use.disableProperty().bind(tool.stale());
        layOut(
                context,
                Forms.row(Controls.label("Move", "form-lead"), free, add, Controls.spring(), use),
                Controls.styled(Controls.scrolling(targetBox), "fit-targets"));
        workspace.sentTargets().subscribe(this::receive);
    }

    /** Each target brings the parameter that moves it most directly. */
    private void receive(List<Target> sent) {
        if (sent.isEmpty() || !workspace.editor().now().model().equals(model)) {
            return;
        }
        targets.clear();
        targetBox.getChildren().clear();
        free.getCheckModel().clearChecks();
        sent.stream()
                .flatMap(target ->
                        Stream.ofNullable(model.levers().get(target.measure().key())))
                .forEach(key -> free.getCheckModel().check(model.parameter(key)));
        for (Target target : sent) {
            addTarget(Optional.of(target.measure()));
            targets.get(targets.size() - 1).value().setText(Format.exact(target.value()));
        }
        workspace.sentTargets().set(List.of());
        ask();
    }

    private void addTarget(Optional<Measure> first) {
        int number = targets.size() + 1;
        List<Measure> measures = model.measures().stream()
                .filter(measure -> !measure.comparative())
                .toList();
        ComboBox<Measure> measure =
                Forms.chooser("fit-measure-" + number, "What to aim at", measures, Measure::labelWithUnit);
        measure.getStyleClass().add("wide-chooser");
        first.ifPresent(measure::setValue);
        TargetRow target = new TargetRow(measure, Forms.field("fit-target-" + number, "Target value", this::ask));
        Label now = Controls.label("", "hint");
        now.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> current(measure.getValue()),
                        measure.valueProperty(),
                        workspace.results().result()));
        HBox row = Forms.row(Controls.label("until", "form-lead"), measure, new Label("is"), target.value(), now);
        row.getChildren().add(Controls.iconButton("Remove this target", Feather.X, () -> {
            targets.remove(target);
            targetBox.getChildren().remove(row);
            ask();
        }));
        measure.setOnAction(event -> {
            target.value().clear();
            ask();
        });
        targets.add(target);
        targetBox.getChildren().add(row);
    }

    private String current(Measure measure) {
        return workspace
                .result()
                .map(result -> result.report().baseline().value(measure.key()))
                .filter(Double::isFinite)
                .map(value -> "(now " + Format.fixed(value, measure.decimals()) + ")")
                .orElse("");
    }

    @Override
    ToolModel.Question<Fit.Result> question(Experiment experiment) {
        List<Target> aims = new ArrayList<>();
        for (TargetRow row : targets) {
            Measure measure = row.measure().getValue();
            if (!row.value().getText().isBlank()) {
                aims.add(new Target(measure, TypedValue.number(row.value().getText(), "The target", measure.unit())));
            }
        }
        List<Parameter> moved = List.copyOf(free.getCheckModel().getCheckedItems());
        if (aims.isEmpty() || moved.isEmpty()) {
            throw new BadInputException(
                    "Choose the parameters to move, type a value for each target, and press Enter.");
        }
        Fit fit = new Fit(experiment, moved, aims);
        return new ToolModel.Question<>(experiment, fit.command(), (progress, partial) -> fit.run(progress, partial));
    }

    private void use() {
        tool.answer().get().ifPresent(result -> {
            workspace.mode().set(Mode.RESULTS);
            workspace.editor().edit(draft -> draft.with(0, result.fitted()));
        });
    }
}
