package macrolab.desktop.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.editor.NumberCell;
import macrolab.desktop.results.ExhibitContext;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Experiment;
import macrolab.experiment.Findings;
import macrolab.experiment.Format;
import macrolab.experiment.Model;
import macrolab.experiment.Parameter;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Shape;
import macrolab.experiment.Study;
import macrolab.experiment.Validation;
import macrolab.experiment.Value;
import macrolab.files.TypedValue;
import org.kordamp.ikonli.feather.Feather;

/** A choice among the model's studies, and the chosen one's options. */
public final class StudyTool extends ToolPane<Findings> {
    private final List<Study> studies;
    private final HBox optionBox = Controls.rigid(Forms.row());
    private final Label purpose = Controls.label("", "hint");
    private final Map<Parameter, Supplier<Value>> options = new LinkedHashMap<>();
    private int chosen;

    public StudyTool(Workspace workspace, ExhibitContext context) {
        super(workspace, findings -> findings);
        studies = workspace.editor().now().model().studies();
        ToggleButton[] buttons =
                IntStream.range(0, studies.size()).mapToObj(this::button).toArray(ToggleButton[]::new);
        layOut(context, Controls.styled(new FlowPane(Controls.segments(buttons), optionBox), "check-row"), purpose);
        if (buttons.length > 0) {
            buttons[0].setSelected(true);
        }
    }

    /** A paper's figures do not depend on the scenario, so they are computed once. */
    public static Screenful replication(Workspace workspace, ExhibitContext context) {
        Model model = workspace.editor().now().model();
        ToolPane<Findings> pane = new ToolPane<>(workspace, findings -> findings) {
            @Override
            ToolModel.Question<Findings> question(Experiment experiment) {
                return new ToolModel.Question<>(
                        Experiment.of(model, Scenario.in(model, Map.of(), List.of())),
                        List.of("replicate", model.id()),
                        (progress, partial) -> model.replicate(progress).findings(model));
            }
        };
        pane.layOut(context, Controls.paragraph(model.source(), "hint"));
        return pane;
    }

    private ToggleButton button(int index) {
        ToggleButton button = new ToggleButton(studies.get(index).title());
        button.setId("study-" + studies.get(index).id());
        button.selectedProperty().addListener((property, was, selected) -> {
            if (selected) {
                choose(index);
            }
        });
        return button;
    }

    private void choose(int index) {
        chosen = index;
        Study study = studies.get(index);
        purpose.setText(study.purpose());
        options.clear();
        optionBox.getChildren().clear();
        for (Parameter option : study.options()) {
            if (option.shape() instanceof Shape.Choice choice) {
                optionBox.getChildren().addAll(new Label(option.label()), chooser(option, choice));
                continue;
            }
            TextField field = Forms.field("option-" + option.key(), option.label(), this::ask);
            field.setText(NumberCell.text(option.defaultValue()));
            Controls.explain(field, option.meaning());
            options.put(option, () -> TypedValue.parse(field.getText(), option));
            optionBox.getChildren().addAll(new Label(Forms.withUnit(option)), field);
            if (option.shape() instanceof Shape.Whole) {
                Button previous = Controls.iconButton(
                        "Previous " + option.label(), Feather.CHEVRON_LEFT, () -> step(option, field, -1));
                Button next = Controls.iconButton(
                        "Next " + option.label(), Feather.CHEVRON_RIGHT, () -> step(option, field, 1));
                optionBox.getChildren().addAll(previous, next);
            }
        }
        ask();
    }

    private ComboBox<Shape.Option> chooser(Parameter option, Shape.Choice choice) {
        ComboBox<Shape.Option> chooser =
                Forms.chooser("option-" + option.key(), option.label(), choice.options(), Shape.Option::label);
        choice.options().stream()
                .filter(each -> Value.of(each.word()).equals(option.defaultValue()))
                .forEach(chooser::setValue);
        chooser.setOnAction(event -> ask());
        chooser.setStyle("-fx-pref-width: -1;");
        Controls.explain(chooser, option.meaning());
        options.put(option, () -> Value.of(chooser.getValue().word()));
        return chooser;
    }

    private void step(Parameter option, TextField field, int by) {
        if (TypedValue.parse(field.getText(), option) instanceof Value.Scalar now
                && option.range().contains(now.number() + by)) {
            field.setText(Format.exact(now.number() + by));
            ask();
        }
    }

    @Override
    ToolModel.Question<Findings> question(Experiment experiment) {
        if (studies.isEmpty()) {
            throw new BadInputException("This model has no studies.");
        }
        Study study = studies.get(chosen);
        Map<String, Value> typed = new LinkedHashMap<>();
        options.forEach((option, value) -> typed.put(option.key(), value.get()));
        Settings settings = new Settings(typed);
        Validation.require(Validation.ofValues(study.options(), settings));
        return new ToolModel.Question<>(
                experiment,
                study.command(settings),
                (progress, partial) -> study.run(experiment, settings, progress, partial));
    }
}
