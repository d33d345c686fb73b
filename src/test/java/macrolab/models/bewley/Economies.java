package macrolab.models.bewley;

import macrolab.experiment.Settings;
import macrolab.models.Bench;
import macrolab.models.bewley.solver.Equilibrium;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.Solver;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.TransitionProblem;
import macrolab.numerics.Monitor;

/** The two models, shared so that tests do not solve the same steady state again and again. */
public final class Economies {
    public static final Bench AIYAGARI = new Bench(BewleyModel.aiyagari());
    public static final Bench HUGGETT = new Bench(BewleyModel.huggett());
    /** A small economy, for what does not depend on the grid. */
    public static final String SMALL = "assetPoints=100 incomeStates=3 ";

    private Economies() {}

    public static Bench named(String id) {
        return id.equals("aiyagari") ? AIYAGARI : HUGGETT;
    }

    static Inputs inputs(Bench bench, String assignments) {
        return ((BewleyModel) bench.model()).inputs(bench.settings(assignments));
    }

    static SteadyState steady(Bench bench, String assignments) {
        Inputs inputs = inputs(bench, assignments);
        return Equilibrium.solve(inputs.economy(), inputs.computation(), Monitor.NONE);
    }

    public static TransitionProblem problem(Bench bench, String baseline, String changes) {
        Settings before = bench.settings(baseline);
        BewleyModel model = (BewleyModel) bench.model();
        return new Solver()
                .problem(model.inputs(before), model.inputs(before.with(bench.values(changes))), Monitor.NONE);
    }
}
