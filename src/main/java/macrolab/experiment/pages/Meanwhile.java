package macrolab.experiment.pages;

import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import macrolab.experiment.Once;

/** Work for another core, if one is free before the result is needed. Otherwise whoever asks for the result does it. */
public final class Meanwhile {
    private Meanwhile() {}

    /** Asking for the result throws what the work threw. */
    public static <T> Supplier<T> start(Supplier<T> work) {
        Once<T> kept = new Once<>(work);
        ReentrantLock working = new ReentrantLock();
        ForkJoinPool.commonPool().execute(() -> {
            // The pool must not wait for whoever has begun the work, who may need the pool to finish it.
            if (working.tryLock()) {
                try {
                    Objects.requireNonNull(kept.get());
                } catch (RuntimeException | VirtualMachineError e) {
                    // Nothing is remembered, so the work fails again for whoever asks.
                } finally {
                    working.unlock();
                }
            }
        });
        // Waiting is safe here: both threads work for the same solve, and a cancel stops both.
        return () -> {
            working.lock();
            try {
                return kept.get();
            } finally {
                working.unlock();
            }
        };
    }
}
