package macrolab.desktop.source;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.EditorModel;
import macrolab.language.text.Lines;
import macrolab.language.text.Span;
import org.apache.commons.lang3.StringUtils;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.util.UndoUtils;

/** The text of a model file. A pause in typing makes it an edit like any other, so the window has one history. */
final class SourceEditor {
    private static final Duration PAUSE = Duration.millis(450);

    /** Above this many characters, colouring waits for the pause. */
    private static final int COLOURED_AT_ONCE = 20_000;

    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");

    private final EditorModel editor;
    private final CodeArea area = Controls.named("source", "The model's text", new CodeArea());
    private final VirtualizedScrollPane<CodeArea> scroll = new VirtualizedScrollPane<>(area);
    private final PauseTransition pause = new PauseTransition(PAUSE);

    /** The text as the editor has it, which lags behind the area while the user types. */
    private String committed = "";

    private boolean typed;
    private boolean following;

    SourceEditor(EditorModel editor) {
        this.editor = editor;
        area.setWrapText(true);
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.plainTextChanges().subscribe(change -> changed());
        pause.setOnFinished(event -> commit());
        area.focusedProperty().subscribe((before, focused) -> commit());
        // Save and Quit send this to whatever is being typed in.
        area.addEventHandler(Controls.COMMIT, event -> commit());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    Region node() {
        return scroll;
    }

    /** Shows the editor's text, if that has changed by other means than typing, and marks its fault. */
    void refresh() {
        String text = editor.now().model().text();
        if (!text.equals(committed)) {
            committed = text;
            typed = false;
            replaceWhatDiffers(text);
        } else if (typed) {
            return;
        }
        decorate();
    }

    void goToFault() {
        fault().ifPresent(span -> {
            area.moveTo(Math.min(span.start(), area.getLength()));
            area.showParagraphAtCenter(area.getCurrentParagraph());
            area.requestFocus();
        });
    }

    private Optional<Span> fault() {
        return editor.now()
                .model()
                .textFault()
                .map(problem -> new Span(problem.path().get(0), problem.path().get(1)));
    }

    private void changed() {
        if (!following) {
            typed = true;
            pause.playFromStart();
            if (area.getLength() <= COLOURED_AT_ONCE) {
                Platform.runLater(() ->
                        area.setStyleSpans(0, Highlighting.of(area.getText(), typed ? Optional.empty() : fault())));
            }
        }
    }

    private void commit() {
        pause.stop();
        if (typed && !editor.now().model().text().isEmpty()) {
            typed = false;
            editor.setText(area.getText());
            refresh();
        }
    }

    /** An undo then leaves the view, and puts the caret, where the change was. */
    private void replaceWhatDiffers(String text) {
        String old = area.getText();
        int start = StringUtils.indexOfDifference(old, text);
        if (start < 0) {
            return;
        }
        int common = 0;
        while (common < Math.min(old.length(), text.length()) - start
                && old.charAt(old.length() - 1 - common) == text.charAt(text.length() - 1 - common)) {
            common++;
        }
        boolean another = old.isEmpty() || (!editor.canUndo() && !editor.canRedo());
        following = true;
        area.replaceText(start, old.length() - common, text.substring(start, text.length() - common));
        following = false;
        if (another) {
            area.moveTo(0);
            area.showParagraphAtTop(0);
        } else if (area.isFocused()) {
            area.requestFollowCaret();
        }
    }

    private void decorate() {
        Optional<Span> fault = fault();
        area.setStyleSpans(0, Highlighting.of(area.getText(), fault));
        Lines lines = new Lines(committed);
        int faulty = fault.map(span -> StringUtils.countMatches(StringUtils.left(committed, span.start()), '\n'))
                .orElse(-1);
        area.setParagraphGraphicFactory(line -> {
            Label number =
                    Controls.label(StringUtils.leftPad(Integer.toString(lines.numberOfLine(line)), 4), "line-number");
            number.pseudoClassStateChanged(FAULTY, line == faulty);
            return number;
        });
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isShortcutDown() && (key == KeyCode.Z || key == KeyCode.Y)) {
            commit();
            if (key == KeyCode.Z && !event.isShiftDown()) {
                editor.undo();
            } else {
                editor.redo();
            }
        } else if (key == KeyCode.ENTER && !event.isShortcutDown()) {
            String line = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
            area.replaceSelection(
                    "\n" + line.substring(0, line.length() - line.stripLeading().length()));
            area.requestFollowCaret();
        } else if (key == KeyCode.ESCAPE) {
            // Tab types a tab here, so this is the keyboard's way out.
            area.getScene().getRoot().requestFocus();
        } else {
            return;
        }
        event.consume();
    }
}
