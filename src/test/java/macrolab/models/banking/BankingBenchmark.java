package macrolab.models.banking;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import macrolab.experiment.Experiment;
import macrolab.experiment.Progress;
import macrolab.experiment.Report;
import macrolab.experiment.Scenario;
import macrolab.experiment.Settings;
import macrolab.experiment.Value;
import macrolab.experiment.sweeps.Sweep;
import macrolab.experiment.sweeps.SweepResult;
import macrolab.experiment.sweeps.Variation;
import macrolab.models.Bench;
import macrolab.models.SolverBenchmark;
import macrolab.models.banking.solver.Inputs;
import macrolab.models.banking.solver.longrun.Method;
import macrolab.models.banking.studies.PaperEconomies;
import macrolab.numerics.Monitor;
import macrolab.numerics.Policy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** The speed figures of docs/speed.md. Nothing measured here is served from a cache, except a slider's baseline. */
public class BankingBenchmark extends SolverBenchmark {
    private final Inputs calibrated = InputReader.of(Economies.CALIBRATED);
    private final Settings tenTimesFiner = Economies.with("assetStep=0.27/247", "assetMax=6.034");
    private final Settings continuous = Economies.with("saving=continuous", "spendingSmoothing=20");
    private final BankingModel dragged = new BankingModel();
    private int step;

    @Setup
    public void requireIdenticalRules() {
        if (!household(Method.FAST, calibrated).sameDecisions(household(Method.APPENDIX, calibrated))) {
            throw new IllegalStateException("The methods' decision rules differ");
        }
    }

    @Benchmark
    public Policy householdFast() {
        return household(Method.FAST, calibrated);
    }

    @Benchmark
    public Policy householdAppendix() {
        return household(Method.APPENDIX, calibrated);
    }

    @Benchmark
    public Policy householdTenTimesTheGrid() {
        return household(Method.FAST, InputReader.of(tenTimesFiner));
    }

    /** Inflation from 3% to 7% in steps of 0.1, never at the same value twice, to a whole report. */
    @Benchmark
    public Report sliderStep() {
        return solve(dragged, Economies.CALIBRATED, 3 + 0.1 * (step % 41) + 1e-9 * ++step);
    }

    /** The opening experiment's slider, from 0% to 12%. */
    @Benchmark
    public Report sliderStepContinuous() {
        return solve(dragged, continuous.with(Parameters.INFLATION, 6), 0.3 * (step % 41) + 1e-9 * ++step);
    }

    @Benchmark
    public Report reformContinuous() {
        return solve(new BankingModel(), continuous.with(Parameters.INFLATION, 6), 4);
    }

    @Benchmark
    public Report reformContinuousTenTimesTheGrid() {
        return solve(new BankingModel(), continuous.with(Economies.values("inflation=6", "assetStep=0.27/247")), 4);
    }

    /** The part of the slider that needs a longer grid: 1% to 3%. */
    @Benchmark
    public Report sliderStepAtLowInflation() {
        return solve(dragged, Economies.CALIBRATED, 1 + 0.2 * (step % 11) + 1e-9 * ++step);
    }

    @Benchmark
    public Report sliderStepAtZeroInflation() {
        return solve(dragged, Economies.CALIBRATED, 1e-9 * ++step);
    }

    /** One year of a ten-year path is dragged, to a whole report. */
    @Benchmark
    public Report pathStep() {
        return solvePath(Value.list(5, 7, 3 + 0.1 * (step % 71) + 1e-9 * ++step, 9, 8, 6, 5, 3, 3, 4));
    }

    /** Every year differs, and the low ones lengthen the grid. */
    @Benchmark
    public Report hundredYearPath() {
        double shift = 1e-9 * ++step;
        return solvePath(Value.list(IntStream.range(0, 100)
                .mapToDouble(year -> 4 + 4 * Math.sin(year / 5.0) + shift)
                .toArray()));
    }

    private Report solvePath(Value path) {
        Scenario.Reform reform = new Scenario.Reform("", Map.of("inflationPath", path));
        return Bench.shown(Experiment.of(
                        dragged, Scenario.of(dragged.id(), Map.of("spendingSmoothing", Value.of(20)), List.of(reform)))
                .solve(Progress.NONE));
    }

    @Benchmark
    public Report reformFromScratch() {
        return solve(new BankingModel(), Economies.with("inflation=6"), 4);
    }

    @Benchmark
    public Report reformTenTimesTheGrid() {
        return solve(new BankingModel(), tenTimesFiner.with(Parameters.INFLATION, 6), 4);
    }

    @Benchmark
    public SweepResult sweepOf61Points() {
        BankingModel model = new BankingModel();
        Experiment experiment = Experiment.of(model, Scenario.of(model.id(), Map.of(), List.of()));
        return new Sweep(experiment, List.of(new Variation(Parameters.INFLATION, 2, 8, 61)), model.measure("welfare"))
                .run(Progress.NONE, partial -> {});
    }

    @Benchmark
    public Report experimentII() {
        BankingModel model = new BankingModel();
        return Experiment.of(
                        model, Scenario.of(model.id(), PaperEconomies.EXPERIMENT_II, PaperEconomies.INTEREST_RULES))
                .solve(Progress.NONE);
    }

    private static Policy household(Method method, Inputs inputs) {
        return method.solve(inputs.economy(), inputs.grid().first(inputs.economy()), Monitor.NONE)
                .policy();
    }

    private static Report solve(BankingModel model, Settings baseline, double inflation) {
        Scenario.Reform reform = new Scenario.Reform("", Map.of("inflation", Value.of(inflation)));
        return Bench.shown(Experiment.of(model, Scenario.of(model.id(), baseline.values(), List.of(reform)))
                .solve(Progress.NONE));
    }
}
