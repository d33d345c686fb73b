package macrolab.desktop.controls;

import java.util.Optional;
import javafx.scene.layout.Region;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.exports.ExportFolder;

/** What fills the right side of the window in one {@code Mode}. It works only while it is shown. */
public interface Screenful {
    Region node();

    void setShown(boolean shown);

    /** What exporting everything means here; empty while that is out of date. */
    Optional<ExportFolder> exportable();

    /** The id of the first exhibit on screen, if that is a report's. */
    default Optional<Exhibit> onShow() {
        return Optional.empty();
    }
}
