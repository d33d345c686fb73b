package macrolab.desktop.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import macrolab.experiment.exhibits.Exhibit;
import macrolab.experiment.exhibits.Figure;
import macrolab.experiment.exhibits.Notice;
import macrolab.experiment.exhibits.Panel;
import macrolab.experiment.exhibits.Table;

/** Panels in two columns, sharing the space equally. */
final class PanelGrid extends GridPane {
    private static final PseudoClass IN_USE = PseudoClass.getPseudoClass("in-use");

    private final ExhibitContext context;
    private final List<PanelCard> cards = new ArrayList<>();

    private int inUse;

    PanelGrid(ExhibitContext context) {
        this.context = context;
        getStyleClass().add("panel-grid");
    }

    /** That of the card that was last clicked or focused, as the card shows it. */
    Optional<Exhibit> onShow() {
        return Stream.concat(cards.stream().skip(inUse).limit(1), cards.stream())
                .map(PanelCard::shown)
                .filter(exhibit -> !(exhibit instanceof Notice))
                .findFirst();
    }

    List<PanelCard> cards() {
        return List.copyOf(cards);
    }

    private void use(int place) {
        inUse = place;
        IntStream.range(0, cards.size()).forEach(k -> cards.get(k).pseudoClassStateChanged(IN_USE, k == place));
    }

    /** Cards stay in their places, which keeps their zoom and their chosen view. */
    void show(List<Panel> panels) {
        // A chart beside a table would be tall and narrow, and two wide tables would not fit.
        boolean stack = panels.size() == 2
                && panels.stream()
                        .anyMatch(panel -> needsTheWidth(panel.views().get(0).exhibit()));
        int columns = stack ? 1 : Math.max(1, Math.min(panels.size(), 2));
        boolean rearrange = panels.size() != cards.size()
                || columns != getColumnConstraints().size();
        cards.subList(Math.min(panels.size(), cards.size()), cards.size()).clear();
        for (int i = 0; i < panels.size(); i++) {
            if (i < cards.size()) {
                cards.get(i).show(panels.get(i));
            } else {
                PanelCard card = new PanelCard(panels.get(i), context);
                card.onChoice(label -> choose(card, label));
                int place = i;
                card.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> use(place));
                card.focusWithinProperty().subscribe((before, focused) -> use(focused ? place : inUse));
                cards.add(card);
                use(inUse);
            }
        }
        if (rearrange) {
            arrange(columns);
        }
    }

    /** When every panel offers the same views, such as one for each shock, they turn together. */
    private void choose(PanelCard chooser, String label) {
        boolean alike = cards.stream().allMatch(card -> card.offered().equals(chooser.offered()));
        (alike ? cards : List.of(chooser)).forEach(card -> card.choose(label));
    }

    private static boolean needsTheWidth(Exhibit exhibit) {
        return exhibit instanceof Figure
                || (exhibit instanceof Table table && table.header().size() > 4);
    }

    private void arrange(int columns) {
        int rows = (cards.size() + columns - 1) / columns;
        getChildren().clear();
        getColumnConstraints().clear();
        getRowConstraints().clear();
        for (int column = 0; column < columns; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns);
            getColumnConstraints().add(share);
        }
        for (int row = 0; row < rows; row++) {
            RowConstraints share = new RowConstraints();
            share.setPercentHeight(columns == 1 && rows == 2 ? List.of(56, 44).get(row) : 100.0 / rows);
            getRowConstraints().add(share);
        }
        for (int i = 0; i < cards.size(); i++) {
            boolean aloneInRow = i == cards.size() - 1 && i % columns == 0;
            add(cards.get(i), i % columns, i / columns, aloneInRow ? columns : 1, 1);
        }
    }
}
