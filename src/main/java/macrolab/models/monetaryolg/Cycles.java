package macrolab.models.monetaryolg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.Monitor;
import macrolab.numerics.Roots;
import macrolab.numerics.Vectors;

/** Periodic equilibria. They repel forwards, so they are found as fixed points of the backward map, by a scan. */
final class Cycles {
    static final int LONGEST = 8;

    private static final int PLACES = 1200;
    private static final double SAME = 1e-7;

    private Cycles() {}

    /** Each cycle once, in order of time from its highest point; the shortest first. The steady state has period 1. */
    static List<Numbers> of(Economy economy, Monitor monitor) {
        double top = economy.largest();
        if (top == 0) {
            return List.of();
        }
        double[] places = Vectors.tabulate(PLACES, i -> 1.001 * top * (i + 1) / PLACES);
        return IntStream.rangeClosed(1, LONGEST)
                .parallel()
                .boxed()
                .flatMap(period -> {
                    monitor.checkpoint();
                    return Arrays.stream(Roots.among(b -> backwards(economy, b, period)[period] - b, places))
                            .mapToObj(b -> backwards(economy, b, period))
                            .filter(orbit -> Arrays.stream(orbit, 1, period).allMatch(other -> other < orbit[0] - SAME))
                            .map(orbit -> Numbers.tabulate(period, t -> orbit[period - t]));
                })
                .toList();
    }

    private static double[] backwards(Economy economy, double b, int steps) {
        return DoubleStream.iterate(b, economy::before).limit(steps + 1L).toArray();
    }
}
