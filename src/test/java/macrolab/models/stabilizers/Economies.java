package macrolab.models.stabilizers;

import macrolab.experiment.Progress;
import macrolab.models.Bench;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.PathSearch;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.Solver;
import macrolab.models.stabilizers.solver.Stages;
import macrolab.numerics.Monitor;

/** The model that all tests share, so that none solves the baseline again. */
public final class Economies {
    static final StabilizersModel MODEL = (StabilizersModel) Bench.CATALOGUE.model("stabilizers");
    public static final Bench BENCH = new Bench(MODEL);
    static final Stages STAGES = new Stages();
    /** For what does not depend on the grid or the horizon. */
    public static final String SMALL = "assetPoints=40 horizon=120 ";

    private Economies() {}

    /** The last case, without its nonlinear paths. */
    public static Solution linear(String baseline, String... reforms) {
        return MODEL.solveLinear(BENCH.experiment(baseline, reforms), true, Progress.NONE)
                .get(reforms.length);
    }

    public static NonlinearPath episode(String baseline, String... reforms) {
        return PathSearch.solve(Solver.episode(linear(baseline, reforms)).orElseThrow(), Monitor.NONE);
    }
}
