package macrolab.desktop.source;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.state.Mode;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.Problem;
import macrolab.exports.ExportFolder;
import org.kordamp.ikonli.feather.Feather;

/** Stands in for a tool while the model's text has a fault. */
public record Unreadable(Region node) implements Screenful {
    public static Unreadable in(Workspace workspace) {
        Label why = Controls.paragraph("", "fault");
        why.textProperty()
                .bind(workspace
                        .editor()
                        .state()
                        .map(state ->
                                state.model().textFault().map(Problem::message).orElse("")));
        Button mend = Controls.button(
                "Go to the text", Feather.EDIT_3, () -> workspace.mode().set(Mode.MODEL));
        return new Unreadable(
                Controls.vbox("model-page", Controls.label("The model's text has a fault", "page-heading"), why, mend));
    }

    @Override
    public void setShown(boolean shown) {
        node.setVisible(shown);
    }

    @Override
    public Optional<ExportFolder> exportable() {
        return Optional.empty();
    }
}
