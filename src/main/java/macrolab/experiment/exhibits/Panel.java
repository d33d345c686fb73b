package macrolab.experiment.exhibits;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One place on a page, and the views a reader can switch it between. The first is shown unless they choose.
 *
 * @param timeline whether the views are one figure at successive dates, to be slid through on shared axes
 */
public record Panel(String title, List<View> views, boolean timeline) {
    /**
     * One exhibit of a panel.
     *
     * @param label tells this view from the panel's others
     */
    public record View(String label, Exhibit exhibit) {}

    public Panel {
        views = List.copyOf(views);
        if (views.isEmpty()) {
            throw new IllegalArgumentException("A panel needs a view: " + title);
        }
    }

    public Panel(String title, List<View> views) {
        this(title, views, false);
    }

    public static Panel timeline(String title, List<View> dates) {
        return new Panel(title, dates, true);
    }

    public static Panel of(Exhibit exhibit) {
        return new Panel(exhibit.title(), List.of(new View(exhibit.title(), exhibit)));
    }

    public Panel map(UnaryOperator<Exhibit> change) {
        return new Panel(
                title,
                views.stream()
                        .map(view -> new View(view.label(), change.apply(view.exhibit())))
                        .toList(),
                timeline);
    }

    /** A panel that says why it has nothing to show. */
    public static Panel empty(String title, String reason) {
        return of(new Notice(title, reason));
    }
}
