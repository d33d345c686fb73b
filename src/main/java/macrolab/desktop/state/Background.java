package macrolab.desktop.state;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Faults;
import macrolab.experiment.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time off the JavaFX thread, with progress, cancel and failure. Only the current job's results are
 * delivered, so a late one never replaces a newer one. Call it on the JavaFX thread.
 */
public final class Background<T> {
    public static final ExecutorService WORKERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "macrolab-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** The work of a job. */
    public interface Work<T> {
        /**
         * Does the work, on a worker thread.
         *
         * @param partial takes early results, from any thread
         */
        T run(Progress progress, Consumer<T> partial);
    }

    /** Where the latest job stands. */
    public sealed interface State {}

    record Idle() implements State {}

    public record Running(Job job) implements State {}

    public record Finished(double seconds) implements State {}

    public record Cancelled() implements State {}

    /** It has a fault if the user's input was the cause. */
    public record Failed(String message, Optional<BadInputException> fault) implements State {}

    private final Consumer<T> receiver;
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(new Idle());
    private final PauseTransition patience = new PauseTransition();
    private @Nullable Work<T> waiting;
    private @Nullable Work<T> latest;

    public Background(Consumer<T> receiver) {
        this.receiver = receiver;
        patience.setOnFinished(event -> startWaiting());
    }

    public ReadOnlyObjectProperty<State> state() {
        return state.getReadOnlyProperty();
    }

    /** Cancels the job before. */
    public void start(Work<T> work) {
        stop();
        latest = work;
        Job job = new Job();
        state.set(new Running(job));
        WORKERS.execute(() -> run(work, job));
    }

    /**
     * Gives a young job until it is this old to deliver. A dragged slider edits faster than any solve, and would
     * otherwise show nothing until it stopped.
     */
    void startSoon(Work<T> work, double seconds) {
        if (state.get() instanceof Running running && running.job().seconds() < seconds) {
            waiting = work;
            latest = work;
            patience.setDuration(
                    Duration.seconds(Math.max(seconds - running.job().seconds(), 0.001)));
            patience.playFromStart();
        } else {
            start(work);
        }
    }

    /** Cancels the job before, and starts this one unless another comes within some seconds. */
    void startAfter(Work<T> work, double seconds) {
        reset();
        waiting = work;
        latest = work;
        patience.setDuration(Duration.seconds(seconds));
        patience.playFromStart();
    }

    /** Starts the latest work again, after it was cancelled or failed. */
    public void retry() {
        if (latest != null) {
            start(latest);
        }
    }

    public void cancel() {
        if (state.get() instanceof Running) {
            stop();
            state.set(new Cancelled());
        }
    }

    /** Stops any job and forgets how the last one ended. */
    public void reset() {
        stop();
        state.set(new Idle());
    }

    private void stop() {
        waiting = null;
        patience.stop();
        if (state.get() instanceof Running running) {
            running.job().cancel();
        }
    }

    /** Starts at once any work that waits. */
    void startWaiting() {
        if (waiting != null) {
            start(waiting);
        }
    }

    private void run(Work<T> work, Job job) {
        AtomicReference<@Nullable T> undelivered = new AtomicReference<>();
        try {
            T result = work.run(job, partial -> {
                // Results that come faster than the window draws replace one another.
                if (undelivered.getAndSet(partial) == null) {
                    ifCurrent(job, () -> receiver.accept(requireNonNull(undelivered.getAndSet(null))));
                }
            });
            double seconds = job.seconds();
            ifCurrent(job, () -> end(new Finished(seconds), () -> receiver.accept(result)));
        } catch (CancellationException e) {
            // Whoever cancelled the job has already said so.
        } catch (BadInputException e) {
            ifCurrent(job, () -> end(new Failed(e.getMessage(), Optional.of(e)), () -> {}));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            ifCurrent(job, () -> end(new Failed(Faults.describe(e), Optional.empty()), () -> {}));
        }
    }

    private void end(State how, Runnable delivery) {
        State ending = state.get();
        startWaiting();
        delivery.run();
        // Either step may have started another job.
        if (state.get().equals(ending)) {
            state.set(how);
        }
    }

    private void ifCurrent(Job job, Runnable action) {
        Platform.runLater(() -> {
            if (state.get().equals(new Running(job))) {
                action.run();
            }
        });
    }
}
