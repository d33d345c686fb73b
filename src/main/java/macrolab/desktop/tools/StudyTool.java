package macrolab.desktop.tools;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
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
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A choice among the model's studies, and the chosen one's options. */
public final class StudyTool {
    private final List<Study> studies;
    private final HBox optionBox = Forms.row();
    private final Label purpose = Controls.label("", "hint");
    private final Map<Parameter, TextField> options = new LinkedHashMap<>();
    private int chosen;
    private @Nullable ToolPane<Findings> pane;

    private StudyTool(List<Study> studies) {
        this.studies = studies;
    }

    public static Screenful create(Workspace workspace, ExhibitContext context) {
        StudyTool tool = new StudyTool(workspace.editor().now().model().studies());
        ToggleButton[] buttons =
                IntStream.range(0, tool.studies.size()).mapToObj(tool::button).toArray(ToggleButton[]::new);
        tool.optionBox.setMinWidth(Region.USE_PREF_SIZE);
        VBox form = Forms.form(Forms.row(Controls.segments(buttons), Controls.spring(), tool.optionBox), tool.purpose);
        tool.pane = new ToolPane<>(workspace, context, form, tool::question, findings -> findings);
        if (buttons.length > 0) {
            buttons[0].setSelected(true);
        }
        return tool.pane;
    }

    /** A paper's figures do not depend on the scenario, so they are computed once. */
    public static Screenful replication(Workspace workspace, ExhibitContext context) {
        Model model = workspace.editor().now().model();
        return new ToolPane<Findings>(
                workspace,
                context,
                Forms.form(Controls.paragraph(model.source(), "hint")),
                experiment -> new ToolModel.Question<>(
                        Experiment.of(model, Scenario.of(model.id(), Map.of(), List.of())),
                        List.of("replicate", model.id()),
                        (progress, partial) -> model.replicate(progress).findings(model)),
                findings -> findings);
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
            TextField field = Forms.field("option-" + option.key(), option.label(), this::changed);
            field.setText(NumberCell.text(option.defaultValue()));
            Controls.explain(field, option.meaning());
            options.put(option, field);
            optionBox.getChildren().addAll(new Label(Forms.withUnit(option)), field);
            if (option.shape() instanceof Shape.Whole) {
                optionBox
                        .getChildren()
                        .addAll(
                                Controls.iconButton(
                                        "Previous " + option.label(),
                                        Feather.CHEVRON_LEFT,
                                        () -> step(option, field, -1)),
                                Controls.iconButton(
                                        "Next " + option.label(), Feather.CHEVRON_RIGHT, () -> step(option, field, 1)));
            }
        }
        changed();
    }

    private void step(Parameter option, TextField field, int by) {
        if (TypedValue.parse(field.getText(), option) instanceof Value.Scalar now
                && option.range().contains(now.number() + by)) {
            field.setText(Format.exact(now.number() + by));
            changed();
        }
    }

    private void changed() {
        if (pane != null) {
            pane.ask();
        }
    }

    private ToolModel.Question<Findings> question(Experiment experiment) {
        if (studies.isEmpty()) {
            throw new BadInputException("This model has no studies.");
        }
        Study study = studies.get(chosen);
        Map<String, Value> typed = new LinkedHashMap<>();
        options.forEach((option, field) -> typed.put(option.key(), TypedValue.parse(field.getText(), option)));
        Settings settings = new Settings(typed);
        Validation.require(Validation.ofValues(study.options(), settings));
        return new ToolModel.Question<>(
                experiment,
                study.command(settings),
                (progress, partial) -> study.run(experiment, settings, progress, partial));
    }
}
