package macrolab.desktop.editor;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Experiment;
import macrolab.experiment.Scenario;
import macrolab.experiment.Value;
import org.kordamp.ikonli.feather.Feather;

/** Heads the columns, picks the one that the sliders move, and adds, renames and removes reforms. */
public final class ColumnHeader implements EditorPart {
    private final EditorModel editor;
    private final Button add;
    private final MenuButton more =
            Controls.iconMenu("Rename, copy or remove the selected reform", Feather.MORE_HORIZONTAL);
    private final MenuItem copy;
    private final HBox tabs = Controls.hbox("column-tabs");
    private final HBox row;

    ColumnHeader(EditorModel editor) {
        this.editor = editor;
        add = Controls.button("add-reform", "Reform", Feather.PLUS, () -> addReform(Map.of()));
        add.setAccessibleText("Add a reform");
        Controls.explain(add, "Add a reform, up to " + EditorModel.MOST_REFORMS);
        add.getStyleClass().addAll(Styles.FLAT, "compact");
        copy = Controls.item("Copy", () -> addReform(selectedReform().changes()));
        more.getItems().addAll(Controls.item("Rename…", this::rename), copy, Controls.item("Remove", this::remove));
        row = Controls.hbox("column-header", add, more, Controls.spring(), tabs);
    }

    public static String title(int column) {
        return column == 0 ? Experiment.BASELINE : "Reform " + column;
    }

    @Override
    public Node node() {
        return row;
    }

    @Override
    public void refresh(EditorModel.State state) {
        List<String> names = state.names();
        if (tabs.getChildren().size() != names.size()) {
            tabs.getChildren()
                    .setAll(IntStream.range(0, names.size()).mapToObj(this::tab).toList());
        }
        for (int column = 0; column < names.size(); column++) {
            ToggleButton tab = (ToggleButton) tabs.getChildren().get(column);
            tab.setSelected(column == state.selected());
            Controls.explain(tab, names.get(column) + ". Select it to move its sliders.");
        }
        add.setDisable(!editor.canAddReform());
        copy.setDisable(!editor.canAddReform());
        more.setDisable(state.selected() == 0);
    }

    private ToggleButton tab(int column) {
        ToggleButton tab = Controls.styled(new ToggleButton(title(column)), "column-tab");
        tab.setId("column-" + column);
        tab.setStyle(Appearance.colourOf(column));

        tab.setOnAction(event -> {
            tab.setSelected(true);
            editor.select(column);
        });
        return tab;
    }

    private Scenario.Reform selectedReform() {
        return editor.now().draft().scenario().reforms().get(editor.now().selected() - 1);
    }

    private void addReform(Map<String, Value> changes) {
        editor.addReform(new Scenario.Reform("", changes));
    }

    private void remove() {
        editor.edit(draft -> draft.removing(editor.now().selected()));
    }

    private void rename() {
        int column = editor.now().selected();
        String question = "Name; leave it empty to name it after its changes";
        String current = selectedReform().name();
        Dialogs.askText(row, "Rename " + title(column), question, current)
                .ifPresent(name -> editor.edit(draft -> draft.renaming(column, name)));
    }
}
