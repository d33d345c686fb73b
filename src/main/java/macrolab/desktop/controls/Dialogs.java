package macrolab.desktop.controls;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputDialog;
import javafx.stage.Screen;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;

/** The few questions and messages that interrupt. */
public final class Dialogs {
    private static final double TITLE_BAR = 40;

    private Dialogs() {}

    public static Optional<String> askText(Node owner, String title, String question, String current) {
        TextInputDialog dialog = new TextInputDialog(current);
        dialog.setGraphic(null);
        dialog.setHeaderText(question);
        dialog.getEditor().setAccessibleText(question);
        return owned(dialog, owner, title).showAndWait();
    }

    public static void tell(Node owner, Alert.AlertType type, String title, String message) {
        Alert alert = new Alert(type);
        alert.setHeaderText(title);
        Label text = Controls.paragraph(message);
        text.setPrefWidth(520);
        alert.getDialogPane().setContent(text);
        owned(alert, owner, "Macrolab").show();
    }

    public static boolean confirm(Node owner, String question, String yes) {
        ButtonType agree = new ButtonType(yes, ButtonBar.ButtonData.OK_DONE);
        return ask(owner, question, "", agree, ButtonType.CANCEL).equals(agree);
    }

    /** Offers to save before something is discarded, and returns whether to go on. */
    public static boolean saveFirst(Node owner, String what, BooleanSupplier save) {
        ButtonType keep = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.NO);
        String question = "Save the changes to “" + Format.brief(what) + "”?";
        ButtonType answer = ask(owner, question, "If you don't, they are lost.", keep, discard, ButtonType.CANCEL);
        return answer.equals(discard) || (answer.equals(keep) && save.getAsBoolean());
    }

    /** What to do about a file that has changed since it was opened. */
    public enum Conflict {
        KEEP_BOTH,
        REPLACE,
        CANCEL
    }

    public static Conflict aboutChanged(Node owner, Path file, Path beside) {
        ButtonType both = new ButtonType("Keep both", ButtonBar.ButtonData.YES);
        ButtonType replace = new ButtonType("Replace it", ButtonBar.ButtonData.NO);
        ButtonType answer = ask(
                owner,
                "“" + file.getFileName() + "” has been changed elsewhere since you opened it.",
                "To keep both, yours is saved as “" + beside.getFileName() + "”.",
                both,
                replace,
                ButtonType.CANCEL);
        return answer.equals(both) ? Conflict.KEEP_BOTH : answer.equals(replace) ? Conflict.REPLACE : Conflict.CANCEL;
    }

    private static ButtonType ask(Node owner, String question, String detail, ButtonType... answers) {
        Alert alert = new Alert(Alert.AlertType.CONFIRMATION, detail, answers);
        alert.setHeaderText(question);
        return owned(alert, owner, "Macrolab").showAndWait().orElse(ButtonType.CANCEL);
    }

    /** Runs an action, and shows why if its input is bad. */
    public static boolean attempt(Node owner, String failure, Runnable action) {
        try {
            action.run();
            return true;
        } catch (BadInputException e) {
            tell(owner, Alert.AlertType.WARNING, failure, e.getMessage());
            return false;
        }
    }

    /** Makes a dialog belong to the window and look like it. */
    public static <T extends Dialog<?>> T owned(T dialog, Node owner, String title) {
        dialog.setTitle(title);
        dialog.initOwner(owner.getScene().getWindow());
        Rectangle2D screen = screenUnder(owner.getScene().getWindow());
        // The large dialogs are the resizable ones. They must fit a small screen, under their title bars.
        String fitting = " -fx-max-width: " + screen.getWidth() + "px; -fx-max-height: "
                + (screen.getHeight() - TITLE_BAR) + "px;";
        dialog.getDialogPane().setStyle(owner.getScene().getRoot().getStyle() + (dialog.isResizable() ? fitting : ""));
        // JavaFX centres a dialog by the size that it would like, not by the size that it gets.
        Window window = dialog.getDialogPane().getScene().getWindow();
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            window.setX(Math.max(window.getX(), screen.getMinX()));
            window.setY(Math.max(window.getY(), screen.getMinY()));
        });
        return dialog;
    }

    private static Rectangle2D screenUnder(Window window) {
        double middleX = window.getX() + window.getWidth() / 2;
        double middleY = window.getY() + window.getHeight() / 2;
        return Screen.getScreens().stream()
                .filter(screen -> screen.getBounds().contains(middleX, middleY))
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
    }
}
