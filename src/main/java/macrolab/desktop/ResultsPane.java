package macrolab.desktop;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import macrolab.experiment.Report;
import macrolab.experiment.exhibits.Page;

/** The right side of the window: the result in a sentence, and its pages. Only the page on show is drawn. */
final class ResultsPane {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    /** A result that is replaced sooner than this would only flicker if it were dimmed. */
    private static final Duration GRACE = Duration.millis(250);

    private final Workspace workspace;
    private final ExhibitContext context;
    private final Headline headline = new Headline();
    private final TabPane tabs = Controls.styled(new TabPane(), Styles.DENSE, "pages");
    private final Map<String, PanelGrid> grids = new HashMap<>();
    private final VBox pane;
    private final PauseTransition dimming = new PauseTransition(GRACE);

    ResultsPane(Workspace workspace, ExhibitContext context) {
        this.workspace = workspace;
        this.context = context;
        tabs.setId("pages");
        tabs.setAccessibleText("Pages of results");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        pane = Controls.styled(new VBox(headline.node(), tabs), "results");
        pane.setId("results");
        dimming.setOnFinished(event -> pane.pseudoClassStateChanged(STALE, true));
        ResultsModel results = workspace.results();
        results.result().addListener((property, before, after) -> {
            refresh();
            watchStaleness();
        });
        results.stale().addListener((property, before, after) -> watchStaleness());
        workspace.editor().state().map(EditorModel.State::selected).subscribe(selected -> showHeadline());
        context.holding().addListener((property, before, after) -> showPage());
        tabs.getSelectionModel().selectedItemProperty().subscribe(tab -> showPage());
        refresh();
    }

    Region node() {
        return pane;
    }

    private Optional<Report> report() {
        return workspace.results().result().get().map(ResultsModel.Result::report);
    }

    private void watchStaleness() {
        pane.pseudoClassStateChanged(STALE, false);
        dimming.stop();
        if (workspace.results().stale().get()) {
            dimming.playFromStart();
        }
    }

    private void refresh() {
        List<String> titles = report().map(Report::pages).orElse(List.of()).stream()
                .map(Page::title)
                .toList();
        if (!titles.equals(tabs.getTabs().stream().map(Tab::getText).toList())) {
            Tab selected = tabs.getSelectionModel().getSelectedItem();
            tabs.getTabs().forEach(tab -> tab.setContent(null));
            tabs.getTabs().setAll(titles.stream().map(Tab::new).toList());
            tabs.getSelectionModel().select(Math.max(0, selected == null ? 0 : titles.indexOf(selected.getText())));
        }
        showHeadline();
        showPage();
    }

    private void showHeadline() {
        report().ifPresent(
                        report -> headline.show(report, workspace.editor().now().selected()));
    }

    private void showPage() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        report().stream()
                .flatMap(report -> report.pages().stream())
                .filter(page -> tab != null && page.title().equals(tab.getText()))
                .forEach(page -> {
                    PanelGrid grid = grids.computeIfAbsent(page.title(), title -> new PanelGrid(context));
                    grid.show(page.panels());
                    requireNonNull(tab).setContent(grid.node());
                });
    }
}
