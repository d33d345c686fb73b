package macrolab.desktop.results;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import macrolab.desktop.controls.Controls;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Page;

/** Pages as tabs. Only the page on show is drawn, and a single page needs no tab. */
public final class PagesView extends TabPane {
    private static final PseudoClass SINGLE = PseudoClass.getPseudoClass("single");

    /** In pixels. A lower card has no room for its chart. */
    private static final double LOWEST_CARD = 205;

    private static final double TABS = 25;

    private final ScrollPane scrolling = new ScrollPane();
    private final ExhibitContext context;
    private final Map<String, PanelGrid> grids = new HashMap<>();
    private List<Page> pages = List.of();

    public PagesView(ExhibitContext context) {
        this.context = context;
        getStyleClass().addAll(Styles.DENSE, "pages");
        setAccessibleText("Pages");
        setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        setMinSize(0, 0);
        Controls.tall(this);
        scrolling.setFitToWidth(true);
        scrolling.setFitToHeight(true);
        heightProperty()
                .subscribe((before, after) -> Platform.runLater(() -> onShowGrid()
                        .ifPresent(grid -> place(grid, getSelectionModel().getSelectedItem()))));
        context.holding().addListener((property, before, after) -> {
            // The pages are of the result before the drag, so a preview stays until its own result replaces it.
            if (cards().stream().noneMatch(PanelCard::showsAPreview)) {
                show(pages);
            }
        });
        getSelectionModel().selectedItemProperty().addListener((property, before, after) -> showSelected());
    }

    public void show(List<Page> next) {
        pages = next;
        List<String> titles = pages.stream().map(Page::title).toList();
        // New tabs would take the chart from under a pen that is drawing on it.
        boolean inUse = context.holding().get()
                && getSelectionModel().getSelectedIndex() > 0
                && titles.contains(getSelectionModel().getSelectedItem().getText());
        if (!inUse && !titles.equals(getTabs().stream().map(Tab::getText).toList())) {
            // The first page is the most telling one, so whoever is on it stays on the first.
            Tab selected = getSelectionModel().getSelectedIndex() > 0
                    ? getSelectionModel().getSelectedItem()
                    : null;
            getTabs().forEach(tab -> tab.setContent(null));
            getTabs().setAll(titles.stream().map(Tab::new).toList());
            getSelectionModel().select(Math.max(0, selected == null ? 0 : titles.indexOf(selected.getText())));
            pseudoClassStateChanged(SINGLE, titles.size() < 2);
        }
        showSelected();
    }

    /** The first page, if none has that title. */
    void turnTo(String title) {
        getSelectionModel()
                .select(Math.max(
                        0, getTabs().stream().map(Tab::getText).toList().indexOf(title)));
    }

    public Optional<Exhibit> onShow() {
        return onShowGrid().flatMap(PanelGrid::onShow);
    }

    private Optional<PanelGrid> onShowGrid() {
        return Optional.ofNullable(getSelectionModel().getSelectedItem()).map(tab -> grids.get(tab.getText()));
    }

    /** Of the page on show. */
    List<PanelCard> cards() {
        return onShowGrid().map(PanelGrid::cards).orElse(List.of());
    }

    /** In a low window the page scrolls. Otherwise it is kept out of a scroll pane, which slows every redrawing. */
    private void place(PanelGrid grid, Tab tab) {
        double needed = LOWEST_CARD * grid.getRowConstraints().size();
        boolean scrolls = getHeight() > 0 && getHeight() < needed + TABS;
        grid.setMinHeight(scrolls ? needed : USE_COMPUTED_SIZE);
        if (!scrolls) {
            scrolling.setContent(null);
            tab.setContent(grid);
        } else if (!grid.equals(scrolling.getContent()) || !scrolling.equals(tab.getContent())) {
            getTabs().forEach(any -> any.setContent(null));
            scrolling.setContent(grid);
            scrolling.setVvalue(0);
            tab.setContent(scrolling);
        }
    }

    private void showSelected() {
        Tab tab = getSelectionModel().getSelectedItem();
        for (Page page : pages) {
            if (tab != null && page.title().equals(tab.getText())) {
                PanelGrid grid = grids.computeIfAbsent(page.title(), title -> new PanelGrid(context));
                grid.show(page.panels());
                place(grid, tab);
            }
        }
    }
}
