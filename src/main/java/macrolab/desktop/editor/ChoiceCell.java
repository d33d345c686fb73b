package macrolab.desktop.editor;

import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.Draft;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** A cell that holds one of a few words. */
final class ChoiceCell {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private ChoiceCell() {}

    static EditorPart of(EditorModel editor, Cell cell, Shape.Choice choice, String name) {
        MenuButton button =
                Controls.named(cell.id(), name, Controls.styled(new MenuButton(), "choice-cell", "no-arrow"));
        button.setStyle(Appearance.colourOf(cell.column()));
        Controls.explain(button, cell.parameter().meaning());
        for (Shape.Option option : choice.options()) {
            button.getItems().add(Controls.item(option.label(), () -> editor.set(cell, Value.of(option.word()))));
        }
        MenuItem reset = Controls.item("Reset", () -> editor.edit(draft -> draft.reset(cell)));
        button.getItems().addAll(new SeparatorMenuItem(), reset);
        return EditorPart.of(button, state -> {
            Draft draft = state.draft();
            Value value = draft.whole(cell.column(), cell.parameter());
            choice.options().stream()
                    .filter(option -> Value.of(option.word()).equals(value))
                    .forEach(option -> button.setText(option.label()));
            button.pseudoClassStateChanged(
                    LONG, String.valueOf(button.getText()).length() > 8);
            button.pseudoClassStateChanged(NumberCell.INHERITED, draft.inherits(cell));
            reset.setDisable(draft.resetValue(cell).isEmpty());
        });
    }
}
