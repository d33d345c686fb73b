package macrolab.desktop.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Format;
import macrolab.experiment.Measure;
import macrolab.experiment.Model;
import macrolab.experiment.Settings;
import macrolab.experiment.sweeps.Free;
import macrolab.experiment.sweeps.Target;
import macrolab.files.TypedValue;
import org.controlsfx.control.CheckComboBox;
import org.kordamp.ikonli.feather.Feather;

/** The fields of a fit: which numbers move and within what bounds, and what they aim at, with what weights. */
final class FitForm {
    private record TargetRow(ComboBox<Measure> measure, TextField value, TextField weight) {}

    private record BoundsRow(TextField low, TextField high, HBox node) {}

    private final String id;
    private final Workspace workspace;
    private final Model model;
    private final Runnable changed;
    private final CheckComboBox<Free> free = new CheckComboBox<>();
    private final Map<Free, BoundsRow> bounds = new HashMap<>();
    private final VBox boundsBox = Controls.vbox("form-rows");
    private final VBox targetBox = Controls.vbox("form-rows");
    private final List<TargetRow> targets = new ArrayList<>();
    private Subscription watching = Subscription.EMPTY;

    /** @param id starts the ids of its fields */
    FitForm(String id, Workspace workspace, Runnable changed) {
        this.id = id;
        this.workspace = workspace;
        this.changed = changed;
        model = workspace.editor().now().model();
        free.setId(id + "-free");
        // The focus goes to a box inside it, so that is what needs the name.
        free.skinProperty()
                .subscribe(() ->
                        free.getChildrenUnmodifiable().forEach(box -> box.setAccessibleText("Parameters to fit")));
        free.setConverter(Forms.labels(Free::label));
        free.getStyleClass().add("wide-chooser");
        offerEntries();
    }

    /** Starts from the parameter and the target that the model is usually fitted by. */
    void suggest() {
        model.usualFit().ifPresent(usual -> move(usual.getKey()));
        addTarget(model.usualFit().map(usual -> model.measure(usual.getValue())));
    }

    /** The chooser of what moves, and the button that adds a target. */
    HBox top(String lead) {
        Button add = Controls.button(id + "-add", "Target", Feather.PLUS, () -> addTarget(Optional.empty()));
        add.setAccessibleText("Add a target");
        return Forms.row(Controls.label(lead, "form-lead"), free, add);
    }

    Node rows() {
        return Controls.styled(Controls.scrolling(Controls.vbox("form-rows", targetBox, boundsBox)), "fit-targets");
    }

    /** Each target brings the parameter that moves it most directly. */
    void aimAt(List<Target> sent) {
        targets.clear();
        targetBox.getChildren().clear();
        free.getCheckModel().clearChecks();
        for (Target target : sent) {
            Optional.ofNullable(model.levers().get(target.measure().key())).ifPresent(this::move);
            addTarget(Optional.of(target.measure()));
            targets.get(targets.size() - 1).value().setText(Format.exact(target.value()));
        }
    }

    /** Those with a value typed. */
    List<Target> targets() {
        return targets.stream()
                .filter(row -> !row.value().getText().isBlank())
                .map(row -> new Target(
                        row.measure().getValue(),
                        TypedValue.number(
                                row.value().getText(),
                                "The target",
                                row.measure().getValue().unit()),
                        typed(row.weight(), "The weight", "", 1)))
                .toList();
    }

    List<Free> free() {
        offerEntries();
        return free.getCheckModel().getCheckedItems().stream()
                .map(this::bounded)
                .toList();
    }

    private Free bounded(Free moved) {
        BoundsRow row = boundsOf(moved);
        String unit = moved.parameter().unit();
        return row.low().getText().isBlank() && row.high().getText().isBlank()
                ? moved
                : moved.within(
                        typed(row.low(), "The lower bound", unit, moved.bounds().low()),
                        typed(
                                row.high(),
                                "The upper bound",
                                unit,
                                moved.bounds().high()));
    }

    private static double typed(TextField field, String name, String unit, double ifBlank) {
        return field.getText().isBlank() ? ifBlank : TypedValue.number(field.getText(), name, unit);
    }

    /** Lists have as many entries as the baseline gives them just now. */
    private void offerEntries() {
        Settings baseline = workspace.editor().now().lastValid(0);
        List<Free> offered = model.parameters().stream()
                .filter(parameter -> parameter.idleBecause(baseline).isEmpty())
                .flatMap(parameter -> Free.in(parameter, baseline).stream())
                .toList();
        if (!offered.equals(free.getItems())) {
            List<Free> checked = List.copyOf(free.getCheckModel().getCheckedItems());
            watching.unsubscribe();
            free.getCheckModel().clearChecks();
            free.getItems().setAll(offered);
            checked.stream().filter(offered::contains).forEach(free.getCheckModel()::check);
            showBounds();
            watching = free.getCheckModel().getCheckedItems().subscribe(() -> {
                showBounds();
                changed.run();
            });
        }
    }

    private void move(String key) {
        free.getItems().stream()
                .filter(each -> each.parameter().key().equals(key))
                .findFirst()
                .ifPresent(free.getCheckModel()::check);
    }

    private void showBounds() {
        Controls.fill(
                boundsBox.getChildren(),
                free.getCheckModel().getCheckedItems(),
                moved -> boundsOf(moved).node());
    }

    private BoundsRow boundsOf(Free moved) {
        return bounds.computeIfAbsent(moved, any -> {
            TextField low =
                    Forms.field(id + "-low-" + moved.parameter().key(), "Lower bound of " + moved.label(), changed);
            TextField high =
                    Forms.field(id + "-high-" + moved.parameter().key(), "Upper bound of " + moved.label(), changed);
            low.setPromptText(Format.significant(moved.bounds().low(), 6));
            high.setPromptText(Format.significant(moved.bounds().high(), 6));
            return new BoundsRow(
                    low,
                    high,
                    Forms.row(
                            Controls.label("keep", "form-lead"),
                            new Label(moved.label() + " from"),
                            low,
                            new Label("to"),
                            high));
        });
    }

    private void addTarget(Optional<Measure> first) {
        int number = targets.size() + 1;
        List<Measure> measures = model.measures().stream()
                .filter(measure -> !measure.comparative())
                .toList();
        ComboBox<Measure> measure =
                Forms.chooser(id + "-measure-" + number, "What to aim at", measures, Measure::labelWithUnit);
        measure.getStyleClass().add("wide-chooser");
        first.ifPresent(measure::setValue);
        TargetRow target = new TargetRow(
                measure,
                Forms.field(id + "-target-" + number, "Target value", changed),
                Forms.field(id + "-weight-" + number, "Weight of the target", changed));
        target.weight().setPromptText("1");
        Label now = Controls.label("", "hint");
        now.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> current(measure.getValue()),
                        measure.valueProperty(),
                        workspace.results().result()));
        HBox row = Forms.row(
                Controls.label("until", "form-lead"),
                measure,
                new Label("is"),
                target.value(),
                now,
                new Label("weight"),
                target.weight());
        row.getChildren().add(Controls.iconButton("Remove this target", Feather.X, () -> {
            targets.remove(target);
            targetBox.getChildren().remove(row);
            changed.run();
        }));
        measure.setOnAction(event -> {
            target.value().clear();
            changed.run();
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
}
