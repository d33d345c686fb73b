package macrolab.experiment.pages;

import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import macrolab.experiment.Once;

/** Work for another core, if one is free before the result is needed. Otherwise whoever asks for the result does it. */
public final class Meanwhile {
    private Meanwhile() {}

    /** Asking for the result throws what the work threw. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        Once<T> kept = new Once<>(work);
        // Waiting is safe here: both threads work for the same solve, and a cancel stops both.
        Supplier<T> once = () -> {
            synchronized (kept) {
                return kept.get();
            }
        };
        ForkJoinPool.commonPool().execute(() -> {
            try {
                Objects.requireNonNull(once.get());
            } catch (RuntimeException | VirtualMachineError e) {
                // Nothing is remembered, so the work fails again for whoever asks.
            }
        });
        return once;
    }
}
