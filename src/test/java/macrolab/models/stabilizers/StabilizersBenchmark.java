package macrolab.models.stabilizers;

import macrolab.experiment.Report;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import org.openjdk.jmh.annotations.Benchmark;

/** Each is timed to a whole report. */
public class StabilizersBenchmark extends SolverBenchmark {
    private int step;

    @Benchmark
    public Report stabilizersFromScratch() {
        return new Bench(new StabilizersModel()).report("");
    }

    @Benchmark
    public Report stabilizersNewTaylorCoefficient() {
        return Economies.BENCH.report("inflationResponse=" + (1.6 + 1e-4 * step++));
    }

    @Benchmark
    public Report stabilizersNewShockSize() {
        return Economies.BENCH.report("markupSd=" + (2 + 1e-5 * step++));
    }

    @Benchmark
    public Report stabilizersNewShockPersistence() {
        return Economies.BENCH.report("markupPersistence=" + (0.8 + 1e-5 * step++));
    }

    /** Two quarters at zero, and the same shock without the bound. */
    @Benchmark
    public Report stabilizersLowerBound() {
        return Economies.BENCH.report("episode=thrift episodeSize=" + (0.6 + 1e-5 * step++));
    }

    @Benchmark
    public Report stabilizersReformWithWelfare() {
        return Economies.BENCH.report("", "transferLevel=" + (20 + 1e-2 * step++));
    }

    /** A shock beyond the last that has a path. */
    @Benchmark
    public Report stabilizersBeyondTheFold() {
        return Economies.BENCH.report("episode=thrift episodeSize=" + (1.3 + 1e-5 * step++));
    }
}
