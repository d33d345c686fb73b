package macrolab.desktop.editor;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;

/** A cell that holds one of a few words. */
final class ChoiceCell implements EditorPart {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Cell cell;
    private final Shape.Choice choice;
    private final MenuButton button = new MenuButton();
    private final MenuItem reset;

    ChoiceCell(EditorModel editor, Cell cell, Shape.Choice choice, String name) {
        this.cell = cell;
        this.choice = choice;
        button.setId(cell.id());
        button.setAccessibleText(name);
        button.getStyleClass().addAll("choice-cell", "no-arrow");
        button.setStyle(Appearance.colourOf(cell.column()));
        Controls.explain(button, cell.parameter().meaning());
        for (Shape.Option option : choice.options()) {
            button.getItems().add(Controls.item(option.label(), () -> editor.set(cell, Value.of(option.word()))));
        }
        reset = Controls.item("Reset", () -> editor.edit(draft -> draft.reset(cell)));
        button.getItems().addAll(new SeparatorMenuItem(), reset);
    }

    @Override
    public Node node() {
        return button;
    }

    @Override
    public void refresh(EditorModel.State state) {
        Value value = state.draft().whole(cell.column(), cell.parameter());
        choice.options().stream()
                .filter(option -> Value.of(option.word()).equals(value))
                .forEach(option -> button.setText(option.label()));
        button.pseudoClassStateChanged(LONG, String.valueOf(button.getText()).length() > 8);
        button.pseudoClassStateChanged(NumberCell.INHERITED, state.draft().inherits(cell));
        reset.setDisable(state.draft().resetValue(cell).isEmpty());
    }
}
