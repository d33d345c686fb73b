package macrolab.desktop.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Tab;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import macrolab.desktop.controls.Controls;
import macrolab.desktop.controls.Dimming;
import macrolab.desktop.controls.Headline;
import macrolab.desktop.controls.Screenful;
import macrolab.desktop.state.Background;
import macrolab.desktop.state.EditorModel;
import macrolab.desktop.state.ResultsModel;
import macrolab.desktop.state.Workspace;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.exports.ExportFolder;

/** The result in a sentence, and its pages. */
public final class ResultsPane implements Screenful {
    private final Workspace workspace;
    private final Headline headline;
    private final PagesView pages;
    private final VBox pane;
    private Subscription previewing = Subscription.EMPTY;

    public ResultsPane(Workspace workspace, ExhibitContext context) {
        this.workspace = workspace;
        headline = new Headline(() -> workspace.editor().now().model());
        pages = Controls.withId("pages", new PagesView(context));
        pane = Controls.withId("results", new VBox(headline, pages));
        ResultsModel results = workspace.results();
        pages.getSelectionModel()
                .selectedItemProperty()
                .map(Tab::getText)
                .orElse("Overview")
                .subscribe(results::setPageOnShow);
        headline.attach(new RemedyBar(workspace.editor(), results));
        Dimming.watch(pane, results.stale(), results.result());
        results.result().addListener((property, before, after) -> refresh());
        results.stale().subscribe(() -> workspace.wantedPage().get().ifPresent(any -> refresh()));
        workspace.wantedPage().subscribe(() -> workspace.wantedPage().get().ifPresent(any -> refresh()));
        results.pinned().addListener((property, before, after) -> refresh());
        workspace.editor().state().map(EditorModel.State::selected).subscribe(selected -> showHeadline());
    }

    @Override
    public Region node() {
        return pane;
    }

    @Override
    public void setShown(boolean shown) {
        pane.setVisible(shown);
        previewing.unsubscribe();
        refresh();
        previewing = shown
                ? workspace.results().previews().serve(new PreviewedCards(pane, pages::cards))
                : Subscription.EMPTY;
    }

    @Override
    public Optional<ExportFolder> exportable() {
        return upToDate(workspace);
    }

    public static Optional<ExportFolder> upToDate(Workspace workspace) {
        ResultsModel results = workspace.results();
        boolean current = results.solver().state().get() instanceof Background.Finished
                && !results.stale().get();
        return workspace
                .result()
                .filter(any -> current)
                .map(result -> new ExportFolder(
                        result.experiment(), List.of(), result.report().exhibits()));
    }

    @Override
    public Optional<Exhibit> onShow() {
        return pages.onShow();
    }

    private void refresh() {
        if (pane.isVisible()) {
            showHeadline();
            workspace.result().map(workspace.results()::pages).ifPresent(pages::show);
            if (workspace.result().isPresent() && !workspace.results().stale().get()) {
                workspace.wantedPage().get().ifPresent(pages::turnTo);
                workspace.wantedPage().set(Optional.empty());
            }
            // Until the first result, anything here is of an earlier experiment.
            Stream.of(headline, pages)
                    .forEach(part -> part.setVisible(workspace.result().isPresent()));
        }
    }

    private void showHeadline() {
        int selected = workspace.editor().now().selected();
        workspace.result().ifPresent(result -> headline.show(result.experiment(), result.report(), selected));
        headline.showPinned(workspace.results().pinned().get().map(ResultsModel.Result::report), selected);
    }
}
