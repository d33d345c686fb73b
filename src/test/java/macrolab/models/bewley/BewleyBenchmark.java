package macrolab.models.bewley;

import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import macrolab.models.bewley.solver.PathSearch;
import macrolab.models.bewley.solver.TransitionProblem;
import macrolab.numerics.Monitor;
import org.openjdk.jmh.annotations.Benchmark;

/** At 500 points and 5 income states. Nothing measured is served from a cache, except a slider's baseline. */
public class BewleyBenchmark extends SolverBenchmark {
    private final TransitionProblem problem = Economies.problem(Economies.AIYAGARI, "", "productivity=1.01");
    private int step;

    @Benchmark
    public Object aiyagariSteadyState() {
        return Economies.steady(Economies.AIYAGARI, "");
    }

    /** From the two steady states, with the Jacobian. */
    @Benchmark
    public Object aiyagariTransition() {
        return PathSearch.solve(problem, 300, Monitor.NONE);
    }

    @Benchmark
    public Report aiyagariSliderStep() {
        return Bench.shown(Economies.AIYAGARI
                .experiment("", "productivity=" + (1.01 + 1e-5 * step++))
                .solve(Progress.NONE));
    }

    @Benchmark
    public Report aiyagariSliderStepWithElasticHours() {
        return Bench.shown(Economies.AIYAGARI
                .experiment("frischElasticity=0.5", "labourTax=" + (10 + 1e-3 * step++))
                .solve(Progress.NONE));
    }

    @Benchmark
    public Report huggettSliderStep() {
        return Bench.shown(Economies.HUGGETT
                .experiment("", "borrowingLimit=" + (3 + 1e-4 * step++))
                .solve(Progress.NONE));
    }
}
