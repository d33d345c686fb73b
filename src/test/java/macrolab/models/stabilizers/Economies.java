package macrolab.models.stabilizers;

import macrolab.experiment.Progress;
import macrolab.models.Bench;
import macrolab.numerics.Monitor;

/** The model that all tests share, so that none solves the baseline again. */
final class Economies {
    static final StabilizersModel MODEL = (StabilizersModel) Bench.CATALOGUE.model("stabilizers");
    static final Bench BENCH = new Bench(MODEL);
    static final Stages STAGES = new Stages();
    /** For what does not depend on the grid or the horizon. */
    static final String SMALL = "assetPoints=40 horizon=120 ";

    private Economies() {}

    /** The last case, without its nonlinear paths. */
    static Solution linear(String baseline, String... reforms) {
        return MODEL.solveLinear(BENCH.experiment(baseline, reforms), true, Progress.NONE)
                .get(reforms.length);
    }

    static NonlinearPath episode(String baseline, String... reforms) {
        return PathSearch.solve(Solver.episode(linear(baseline, reforms)).orElseThrow(), Monitor.NONE);
    }
}
