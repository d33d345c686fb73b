package macrolab.desktop.state;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;

/** How long the solves along one slider have taken, in seconds. */
final class SolveTimes {
    private static final double FRAME = 0.02;

    /** The most that one slider gets in the background. */
    private static final double BUDGET = 90;

    /** Enough to tell that a slider is quick, though the first are slow while Java compiles. */
    private static final int ENOUGH = 8;

    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private int slow;
    private double inBackground;

    void add(double seconds) {
        all.accept(seconds);
        slow += seconds > FRAME ? 1 : 0;
    }

    void addInBackground(double seconds) {
        add(seconds);
        inBackground += seconds;
    }

    /** Nearly all must be quick, since a slow model is quick too wherever it remembers the answer. */
    boolean withinAFrame() {
        return all.getCount() >= ENOUGH && 4L * slow <= all.getCount();
    }

    boolean worthMore() {
        return !withinAFrame() && inBackground < BUDGET;
    }

    OptionalDouble mean() {
        return all.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(all.getAverage());
    }
}
