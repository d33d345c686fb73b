package macrolab.models.bewley;

import macrolab.experiment.Settings;
import macrolab.models.Bench;
import macrolab.numerics.Monitor;

/** The two models, shared so that tests do not solve the same steady state again and again. */
final class Economies {
    static final Bench AIYAGARI = new Bench(BewleyModel.aiyagari());
    static final Bench HUGGETT = new Bench(BewleyModel.huggett());
    /** A small economy, for what does not depend on the grid. */
    static final String SMALL = "assetPoints=100 incomeStates=3 ";

    private Economies() {}

    static Bench named(String id) {
        return id.equals("aiyagari") ? AIYAGARI : HUGGETT;
    }

    static Inputs inputs(Bench bench, String assignments) {
        return ((BewleyModel) bench.model()).inputs(bench.settings(assignments));
    }

    static SteadyState steady(Bench bench, String assignments) {
        Inputs inputs = inputs(bench, assignments);
        return Equilibrium.solve(inputs.economy(), inputs.computation(), Monitor.NONE);
    }

    static TransitionProblem problem(Bench bench, String baseline, String changes) {
        Settings before = bench.settings(baseline);
        BewleyModel model = (BewleyModel) bench.model();
        return new Solver()
                .problem(model.inputs(before), model.inputs(before.with(bench.values(changes))), Monitor.NONE);
    }
}
