package macrolab.experiment.exhibits;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Panels that are made when they are first read, by any thread. */
final class DeferredPanels extends AbstractList<Panel> {
    private @Nullable Supplier<List<Panel>> make;
    private List<Panel> made = List.of();

    /** Whether it may turn out to hold a table. */
    final boolean tabular;

    DeferredPanels(Supplier<List<Panel>> make, boolean tabular) {
        this.make = make;
        this.tabular = tabular;
    }

    @Override
    public Panel get(int index) {
        return items().get(index);
    }

    @Override
    public int size() {
        return items().size();
    }

    private synchronized List<Panel> items() {
        if (make != null) {
            made = List.copyOf(make.get());
            // It may hold a whole solution.
            make = null;
        }
        return made;
    }
}
