package macrolab.models.equations;

import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import org.openjdk.jmh.annotations.Benchmark;

/** The shelf's HANK economy, with two types and five shocks. Each step is a new value, timed to the first page's charts. */
public class HouseholdsBenchmark extends SolverBenchmark {
    private final Bench bench = Texts.shelf("hank-lecture");
    private int step;

    private double next(double from, double by) {
        step++;
        return from + by * (step % 40);
    }

    private Report shown(String baseline, String... reforms) {
        return Bench.shown(bench.experiment(baseline, reforms).solve(Progress.NONE));
    }

    @Benchmark
    public Report newShock() {
        return shown("", "stderr.policy=" + next(0.001, 0.0001));
    }

    @Benchmark
    public Report newRule() {
        return shown("", "phi_pi=" + next(1.1, 0.05));
    }

    @Benchmark
    public Report newSteadyState() {
        return shown("B0=" + next(2.05, 0.1));
    }

    @Benchmark
    public Report drawnPath() {
        return shown("", "path.policy=[" + next(0.001, 0.0001) + "]");
    }
}
