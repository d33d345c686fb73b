package macrolab.desktop.results;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.ResultsModel;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.Remedy;

/** The ways out of a case with no answer. A click applies one, as an edit that can be undone. */
public final class RemedyBar extends FlowPane {
    private final EditorModel editor;
    private final ResultsModel results;
    private final Subscription watching;

    public RemedyBar(EditorModel editor, ResultsModel results) {
        this.editor = editor;
        this.results = results;
        getStyleClass().add("remedies");
        setMinHeight(Region.USE_PREF_SIZE);
        watching = Subscription.combine(
                results.result().subscribe(any -> refresh()),
                results.remedies().subscribe(any -> refresh()),
                results.remedySearch().state().subscribe(any -> refresh()),
                editor.dragging().subscribe(any -> refresh()),
                editor.state().map(EditorModel.State::valid).subscribe(any -> refresh()),
                editor.state().map(EditorModel.State::selected).subscribe(any -> refresh()));
    }

    public void close() {
        watching.unsubscribe();
    }

    private void refresh() {
        List<Outcome> outcomes =
                results.result().get().map(result -> result.report().outcomes()).orElse(List.of());
        int told = Math.min(editor.now().reformColumn(), outcomes.size() - 1);
        // A baseline that fails must be mended first.
        OptionalInt failed = IntStream.concat(IntStream.of(0, told), IntStream.range(1, outcomes.size()))
                .filter(column -> !outcomes.isEmpty() && !outcomes.get(column).solved())
                .findFirst();
        // Taking or giving up room would move a chart under the pointer that draws on it.
        setManaged(editor.dragging().get() ? isManaged() : failed.isPresent());
        setVisible(isManaged() && failed.isPresent());
        failed.ifPresent(column -> {
            String name = Format.brief(outcomes.get(column).name());
            show(column, column == 0 || column == told ? "" : " for " + name);
        });
    }

    private void show(int column, String whose) {
        List<Remedy> remedies = results.remedies().get().getOrDefault(column, List.of());
        Background.State search = results.remedySearch().state().get();
        String lead = !remedies.isEmpty()
                ? "Ways out" + whose + ":"
                : search instanceof Background.Finished
                        ? "No way out" + whose + " was found. Undo goes back."
                        : search instanceof Background.Cancelled || search instanceof Background.Failed
                                ? "The search for a way out was stopped."
                                : editor.now().valid() ? "Looking for a way out" + whose + "…" : "";
        getChildren().setAll(Controls.label(lead, "hint", "remedy-lead"));
        for (Remedy remedy : remedies) {
            Button button = Controls.compactButton(
                    remedy.label(), () -> editor.edit(draft -> draft.with(column, remedy.changes())));
            button.setMnemonicParsing(false);
            getChildren().add(Controls.styled(button, "remedy"));
        }
    }
}
