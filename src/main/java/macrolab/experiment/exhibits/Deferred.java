package macrolab.experiment.exhibits;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A list that is made when it is first read, by any thread. */
final class Deferred<T> extends AbstractList<T> {
    private @Nullable Supplier<List<T>> make;
    private List<T> made = List.of();

    Deferred(Supplier<List<T>> make) {
        this.make = make;
    }

    @Override
    public T get(int index) {
        return items().get(index);
    }

    @Override
    public int size() {
        return items().size();
    }

    private synchronized List<T> items() {
        if (make != null) {
            made = List.copyOf(make.get());
            // It may hold a whole solution.
            make = null;
        }
        return made;
    }
}
