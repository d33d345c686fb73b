package macrolab.cli;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import macrolab.experiment.Format;
import macrolab.experiment.Progress;

/** Says what a long solve is doing, about once a second. A quick one stays silent. */
final class TerminalProgress implements Progress {
    private static final long INTERVAL = TimeUnit.SECONDS.toNanos(1);

    private final Terminal terminal;
    private final AtomicLong lastTold = new AtomicLong(System.nanoTime());
    private volatile String stage = "Solving";

    TerminalProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void checkpoint() {}

    @Override
    public void stage(String doing, double fraction) {
        stage = doing;
        if (due()) {
            terminal.tell(doing + ": " + Format.fixed(100 * fraction, 0) + "%");
        }
    }

    @Override
    public void iteration(String process, double error) {
        if (due()) {
            terminal.tell(stage + ". " + process + ": error " + Format.significant(error, 2));
        }
    }

    private boolean due() {
        long last = lastTold.get();
        long now = System.nanoTime();
        return now - last > INTERVAL && lastTold.compareAndSet(last, now);
    }
}
