package macrolab.models.lifecycle;

import java.util.Collections;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import org.openjdk.jmh.annotations.Benchmark;

/** Each step is a new reform, timed to finished welfare and the first page's charts. */
public class LifecycleBenchmark extends SolverBenchmark {
    private final Bench bench = new Bench(new LifecycleModel());
    private int step;

    private double nextInflation() {
        step++;
        return 2.1 + 0.1 * (step % 60);
    }

    private Report shown(String reform) {
        return Bench.shown(bench.experiment("", reform).solve(Progress.NONE));
    }

    private Report path(int years) {
        return shown("inflationPath="
                + Collections.nCopies(years, nextInflation()).toString().replace(" ", ""));
    }

    @Benchmark
    public Report lifecycleSliderStep() {
        return shown("inflation=" + nextInflation());
    }

    @Benchmark
    public Report tenYearPath() {
        return path(10);
    }

    @Benchmark
    public Report fortyYearPath() {
        return path(40);
    }
}
