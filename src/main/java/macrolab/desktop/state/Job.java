package macrolab.desktop.state;

import java.util.concurrent.CancellationException;
import macrolab.experiment.Progress;

/** One run of background work. The worker reports into it, and the window reads it at its own pace. */
public final class Job implements Progress {
    private final long started = System.nanoTime();
    private final Trace trace = new Trace();
    private volatile boolean cancelled;
    private volatile String stage = "Solving";
    private volatile double fraction;

    @Override
    public void checkpoint() {
        if (cancelled) {
            throw new CancellationException();
        }
    }

    @Override
    public void stage(String doing, double done) {
        checkpoint();
        stage = doing;
        fraction = done;
    }

    @Override
    public void iteration(String process, double error) {
        checkpoint();
        trace.add(process, seconds(), error);
    }

    void cancel() {
        cancelled = true;
    }

    public String doing() {
        return stage;
    }

    public double fraction() {
        return fraction;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    public Trace trace() {
        return trace;
    }
}
