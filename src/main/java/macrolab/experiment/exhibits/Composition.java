package macrolab.experiment.exhibits;

import java.util.List;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Format;
import macrolab.experiment.Spelling;

/**
 * A figure of several panels, which are lettered in order and fill the rows from the left.
 *
 * @param figures their ids
 */
public record Composition(String title, int columns, List<String> figures) {
    public static final int MOST_PANELS = 12;
    public static final int MOST_COLUMNS = 4;

    /** Refuses what cannot be laid out. */
    public Composition {
        figures = List.copyOf(figures);
        if (columns < 1 || columns > MOST_COLUMNS || figures.isEmpty() || figures.size() > MOST_PANELS) {
            throw new BadInputException("A figure of panels has " + Format.plural(figures.size(), "chart") + " in "
                    + Format.plural(columns, "column") + "; it must have from 1 to " + MOST_PANELS + " charts, in 1 to "
                    + MOST_COLUMNS + " columns.");
        }
    }

    /** What the one at a place in a scenario's list is exported as. */
    public static String id(int index) {
        return "panels-" + (index + 1);
    }

    /** Its figures among some exhibits; one that is not there is bad input. */
    public List<Figure> among(List<Exhibit> exhibits) {
        List<Exhibit> all = candidates(exhibits);
        return figures.stream()
                .map(id -> (Figure) Spelling.find("chart", id, all, Exhibit::id))
                .toList();
    }

    /** What can be a panel: every figure, and the views derived from it. */
    public static List<Exhibit> candidates(List<Exhibit> exhibits) {
        return DerivedViews.added(exhibits).stream()
                .filter(Figure.class::isInstance)
                .toList();
    }

    /** Of the panel at a place, from 0. */
    public static String letter(int panel) {
        return Character.toString('a' + panel);
    }
}
