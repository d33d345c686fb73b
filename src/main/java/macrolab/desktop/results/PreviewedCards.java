package macrolab.desktop.results;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import macrolab.desktop.state.Previews;
import macrolab.experiment.exhibits.Figure;

/**
 * Shows previews in the cards that are on screen.
 *
 * @param around is marked meanwhile, so that whatever in it has no preview fades
 */
public record PreviewedCards(Node around, Supplier<List<PanelCard>> cards) implements Previews.Viewer {
    private static final PseudoClass PREVIEWING = PseudoClass.getPseudoClass("previewing");

    @Override
    public List<String> chartsOnShow() {
        return cards.get().stream().flatMap(card -> card.chartOnShow().stream()).toList();
    }

    @Override
    public void preview(Map<String, Figure> charts) {
        around.pseudoClassStateChanged(PREVIEWING, !charts.isEmpty());
        cards.get().forEach(card -> card.preview(charts));
    }
}
