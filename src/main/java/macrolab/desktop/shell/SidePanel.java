package macrolab.desktop.shell;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Forms;
import macrolab.desktop.teaching.LessonRecorder;
import org.kordamp.ikonli.feather.Feather;

/** The left side: the editor and, while a lesson is being recorded, the recorder on a tab beside it. So neither covers a chart. */
final class SidePanel extends BorderPane {
    private final Region editor;
    private final ToggleButton settings = Controls.withId("settings-tab", new ToggleButton("Settings"));
    private final ToggleButton lesson = Controls.withId("lesson-tab", new ToggleButton("Lesson"));

    SidePanel(Region editor) {
        this.editor = editor;
        setCenter(editor);
        minWidthProperty().bind(editor.minWidthProperty());
        prefWidthProperty().bind(editor.minWidthProperty());
    }

    void house(LessonRecorder recorder) {
        Node tabs = Controls.styled(
                Forms.row(
                        Controls.segments(settings, lesson),
                        Controls.spring(),
                        Controls.iconButton("Stop recording", Feather.X, recorder::askAndClose)),
                "sheet-tabs",
                "editor");
        lesson.selectedProperty().subscribe(selected -> setCenter(selected ? recorder.node() : editor));
        recorder.onShow(() -> lesson.setSelected(true));
        recorder.recording().subscribe(recording -> {
            setTop(recording ? tabs : null);
            (recording ? lesson : settings).setSelected(true);
            getScene().getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("recording"), recording);
        });
    }
}
