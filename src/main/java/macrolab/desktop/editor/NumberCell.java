package macrolab.desktop.editor;

import static java.util.stream.Collectors.joining;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import macrolab.desktop.controls.Appearance;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dialogs;
import macrolab.desktop.state.Cell;
import macrolab.desktop.state.Draft;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Format;
import macrolab.experiment.Parameter;
import macrolab.experiment.Problem;
import macrolab.experiment.Range;
import macrolab.experiment.Shape;
import macrolab.experiment.Value;
import macrolab.files.TypedValue;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;

/** A cell to type a number in. Enter or leaving commits it, Escape takes it back, and the arrow keys step it. */
public final class NumberCell implements EditorPart {
    static final PseudoClass INHERITED = PseudoClass.getPseudoClass("inherited");
    private static final PseudoClass SOLVED_FOR = PseudoClass.getPseudoClass("solved-for");
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");

    private final EditorModel editor;
    private final Cell cell;
    private final CustomTextField field;
    private final Button reset;

    private String shown = "";

    NumberCell(EditorModel editor, Cell cell, String name) {
        this.editor = editor;
        this.cell = cell;
        reset = Controls.iconButton("Reset " + name, Feather.ROTATE_CCW, this::reset);
        reset.setId("reset-" + cell.id());
        reset.setFocusTraversable(false);
        field = Controls.named(cell.id(), name, Controls.styled(new Field(), "number-cell"));

        field.setStyle(Appearance.colourOf(cell.column()));

        field.setPromptText(cell.parameter().shape() instanceof Shape.OverTime ? "none" : "");
        field.setOnAction(event -> commit());
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        field.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                editor.select(cell.column());
            } else {
                commit();
            }
        });
    }

    public static String text(Value value) {
        if (value instanceof Value.Scalar scalar) {
            return scalar.number() % 1 == 0 ? scalar.toString() : Format.significant(scalar.number(), 6);
        }
        if (value instanceof Value.Array list) {
            return list.items().stream().map(NumberCell::text).collect(joining(", "));
        }
        return value instanceof Value.Word word ? word.text() : "auto";
    }

    @Override
    public Node node() {
        return field;
    }

    @Override
    public void refresh(EditorModel.State state) {
        Draft draft = state.draft();
        Optional<Value> solved = Optional.ofNullable(
                        editor.solvedFor(cell.column()).get(cell.parameter().key()))
                .filter(any -> cell.path().isEmpty());
        Optional<Value> value = solved.or(() -> state.shown(cell));
        field.pseudoClassStateChanged(SOLVED_FOR, solved.isPresent());
        String text = value.map(NumberCell::text).orElse("");
        if (!text.equals(shown)) {
            shown = text;
            field.setText(text);
        }
        field.setDisable(value.isEmpty());
        field.pseudoClassStateChanged(INHERITED, draft.inherits(cell));
        Optional<Problem> problem =
                state.problems().stream().filter(cell::hasFault).findFirst();
        field.pseudoClassStateChanged(FAULTY, problem.isPresent());
        field.setLeft(draft.resetValue(cell).isPresent() ? reset : null);
        Controls.explain(
                field,
                problem.map(Problem::message)
                        .orElseGet(() -> solved.isPresent()
                                ? "Solved for, so that the budget balances. A number typed here is only where the search starts."
                                : help(value)));
    }

    private String help(Optional<Value> value) {
        Parameter parameter = cell.parameter();

        if (parameter.shape() instanceof Shape.OverTime) {
            return (shown.isEmpty() ? "" : shown + "\n") + parameter.meaning()
                    + " Type them, paste a column, or draw on the "
                    + (parameter.shape() instanceof Shape.Yearly ? "Policy" : "Draw") + " page.";
        }
        OptionalDouble inEquations = value.orElse(Value.automatic()) instanceof Value.Scalar scalar
                ? parameter.inEquations(scalar.number())
                : OptionalDouble.empty();
        return inEquations.isEmpty()
                ? parameter.meaning()
                : parameter.meaning() + "\nIn the equations, " + parameter.symbol() + " = "
                        + Format.significant(inEquations.getAsDouble(), 8) + ".";
    }

    /** Every way of pasting ends here, the context menu included. */
    private final class Field extends CustomTextField {
        @Override
        public void paste() {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            if (TableInput.isTable(text)) {
                setText(shown);
                Dialogs.attempt(this, "The table was not pasted", () -> TableInput.paste(editor, cell, text));
            } else {
                super.paste();
            }
        }
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        boolean typing = !field.getText().equals(shown);
        if (key == KeyCode.UP || key == KeyCode.DOWN) {
            commit();
            step(key == KeyCode.UP ? 1 : -1);
        } else if (key == KeyCode.ESCAPE && typing) {
            field.setText(shown);
        } else if (key == KeyCode.R && event.isShortcutDown()) {
            reset();
        } else if (key == KeyCode.Z && event.isShortcutDown() && !typing) {
            // With nothing typed, the field's own undo has nothing to do, and would swallow the window's.
            (event.isShiftDown() ? (Runnable) editor::redo : (Runnable) editor::undo).run();
        } else {
            return;
        }
        event.consume();
    }

    private void step(int direction) {
        EditorModel.State state = editor.now();
        if (state.shown(cell).orElse(Value.automatic()) instanceof Value.Scalar scalar) {
            Range range = cell.parameter().range();
            state.slider(cell)
                    .map(slider -> Value.of(slider.snap(scalar.number() + direction * slider.step())))
                    .filter(next -> range.contains(state.stored(cell, next).number()))
                    .ifPresent(next -> editor.set(cell, next));
        }
    }

    private void reset() {
        field.setText(shown);
        editor.edit(draft -> draft.reset(cell));
    }

    /** Untouched text commits nothing, so a value with more digits than the cell shows keeps them. */
    private void commit() {
        String typed = field.getText();
        Draft draft = editor.now().draft();
        boolean present = field.getScene() != null
                && cell.column() < draft.columns()
                && draft.value(cell).isPresent();
        if (present && !typed.equals(shown)) {
            field.setText(shown);
            Shape shape = cell.parameter().shape();
            if (typed.isBlank() && !(shape instanceof Shape.OrAutomatic || shape instanceof Shape.OverTime)) {
                reset();
            } else {
                editor.set(cell, TypedValue.parse(typed, cell.parameter()));
            }
        }
    }
}
