package macrolab.desktop.editor;

import java.util.IntSummaryStatistics;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.EditorModel;
import macrolab.experiment.Dimension;
import macrolab.experiment.Settings;
import org.kordamp.ikonli.feather.Feather;

/** Adds or removes one state of a dimension, in the baseline and all reforms at once. */
final class CountRow {
    private CountRow() {}

    static EditorPart of(EditorModel editor, Dimension dimension) {
        String noun = dimension.noun();
        Button fewer = Controls.iconButton("One " + noun + " fewer", Feather.MINUS, () -> {
            Settings before = editor.now().lastValid(0);
            editor.edit(draft -> draft.inEveryColumn(dimension::shrunk));
            editor.notice("Removed the " + noun + " “" + dimension.label(before, dimension.removed(before))
                    + "”. Undo brings it back.");
        });
        Button more = Controls.iconButton(
                "One " + noun + " more",
                Feather.PLUS,
                () -> editor.edit(draft -> draft.inEveryColumn(dimension::grown)));
        fewer.setId("fewer-" + noun.replace(' ', '-'));
        more.setId("more-" + noun.replace(' ', '-'));
        Label name = new Label("Number of " + noun + "s");
        Label count = Controls.label("", "count");
        return EditorPart.of(Controls.hbox("value-row", name, Controls.spring(), fewer, count, more), state -> {
            IntSummaryStatistics sizes =
                    state.lastValid().stream().mapToInt(dimension::size).summaryStatistics();
            count.setText(Integer.toString(dimension.size(state.lastValid(0))));
            fewer.setDisable(!state.valid() || sizes.getMin() <= 1);
            more.setDisable(!state.valid() || sizes.getMax() >= dimension.limit());
        });
    }
}
