package macrolab.experiment;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes a value when it is first asked for, and keeps it. */
public final class Once<T> implements Supplier<T> {
    private final Supplier<T> compute;
    private volatile @Nullable T value;

    public Once(Supplier<T> compute) {
        this.compute = compute;
    }

    /** Two threads may both compute it: waiting for the other's could not be cancelled. */
    @Override
    public T get() {
        T known = value;
        if (known == null) {
            known = compute.get();
            value = known;
        }
        return known;
    }
}
