package macrolab.models.hank;

import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import org.openjdk.jmh.annotations.Benchmark;

/** Each step is a new value, timed to the first page's charts. */
public class HankBenchmark extends SolverBenchmark {
    private final Bench bench = new Bench(new HankModel());
    private int step;

    private Report next(String key, double from, double by) {
        step++;
        return Bench.shown(bench.experiment("", "rateShock=1 " + key + "=" + (from + by * (step % 40)))
                .solve(Progress.NONE));
    }

    @Benchmark
    public Report newShock() {
        return next("spendingShock", 0.1, 0.1);
    }

    @Benchmark
    public Report newRule() {
        return next("inflationResponse", 1.1, 0.05);
    }

    @Benchmark
    public Report newCalibration() {
        return next("debt", 20, 5);
    }
}
