package macrolab.models.health;

import macrolab.experiment.Report;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import org.openjdk.jmh.annotations.Benchmark;

/** Each is timed from scratch to a whole report. */
public class HealthBenchmark extends SolverBenchmark {
    @Benchmark
    public Report healthSteadyState() {
        return new Bench(new HealthModel()).report("");
    }

    @Benchmark
    public Report healthReformWithTransition() {
        return new Bench(new HealthModel()).report("", "premiumDeduction=0");
    }
}
