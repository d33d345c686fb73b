package macrolab.experiment.exhibits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Panels that belong on one screen; four fit. */
public record Page(String title, List<Panel> panels) {
    public Page {
        panels = panels instanceof DeferredPanels ? panels : List.copyOf(panels);
    }

    /** A page whose figures are computed only if it is shown or exported. */
    public static Page onDemand(String title, Supplier<List<Panel>> panels) {
        return new Page(title, new DeferredPanels(panels, true));
    }

    /** A page computed on demand that has no table, which printing tables then leaves alone. */
    public static Page ofFigures(String title, Supplier<List<Panel>> panels) {
        return new Page(title, new DeferredPanels(panels, false));
    }

    /** The tables among the {@link #exhibits}. */
    public static List<Exhibit> tables(List<Page> pages) {
        List<Page> tabular = pages.stream()
                .filter(page -> !(page.panels() instanceof DeferredPanels deferred) || deferred.tabular)
                .toList();
        return exhibits(tabular).stream().filter(Table.class::isInstance).toList();
    }

    public static Page of(String title, Panel... panels) {
        return new Page(title, List.of(panels));
    }

    /** With each exhibit changed, when it is made. */
    public Page map(UnaryOperator<Exhibit> change) {
        boolean tabular = !(panels instanceof DeferredPanels deferred) || deferred.tabular;
        return new Page(
                title,
                new DeferredPanels(
                        () -> panels.stream().map(panel -> panel.map(change)).toList(), tabular));
    }

    /** The figures and tables of some pages, each once, though a page may repeat another's. */
    public static List<Exhibit> exhibits(List<Page> pages) {
        Map<String, Exhibit> byId = new LinkedHashMap<>();
        pages.stream()
                .flatMap(page -> page.panels().stream())
                .flatMap(panel -> panel.views().stream())
                .map(Panel.View::exhibit)
                .filter(exhibit -> !(exhibit instanceof Notice))
                .forEach(exhibit -> byId.putIfAbsent(exhibit.id(), exhibit));
        return List.copyOf(byId.values());
    }
}
