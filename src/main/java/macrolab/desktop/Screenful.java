package macrolab.desktop;

import java.util.List;
import javafx.scene.layout.Region;
import macrolab.experiment.exhibits.Exhibit;

/** What fills the right side of the window in one {@link Mode}. It works only while it is shown. */
interface Screenful {
    Region node();

    void setShown(boolean shown);

    /** What exporting everything means here. */
    List<Exhibit> exhibits();
}
