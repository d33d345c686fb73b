package macrolab.models.bewley.report;

import java.util.List;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Welfare;
import macrolab.numerics.Vectors;

/** Each case's steady state, state by state. */
public final class States {
    private States() {}

    public static Table of(List<Solution> solutions) {
        StateTable table = new StateTable(
                "state", "income", "assets", "mass", "value", "consumption", "hours", "nextAssets", "welfareGain");
        solutions.forEach(solution -> solution.longRun().ifPresent(steady -> add(table, solution, steady)));
        return table.build();
    }

    private static void add(StateTable table, Solution solution, SteadyState steady) {
        Income income = steady.period().income();
        for (int e = 0; e < income.states(); e++) {
            for (int i = 0; i < steady.grid().size(); i++) {
                double assets = steady.grid().level(i);
                double consumption = steady.rules().consumption()[e][i];
                table.add(
                        solution,
                        e + 1,
                        income.level(e),
                        assets,
                        steady.population().mass()[e][i],
                        steady.value()[e][i],
                        consumption,
                        steady.period().hours(e, consumption),
                        steady.rules().saving()[e][i],
                        gain(solution, e, assets));
            }
        }
    }

    /** Gains are known on the baseline's grid, and are read between its points. */
    private static double gain(Solution solution, int e, double assets) {
        return solution.welfare()
                .map(Welfare::withTransition)
                .map(view -> {
                    double[] levels = view.households().grid().levels();
                    return assets < levels[0] || assets > levels[levels.length - 1]
                            ? Double.NaN
                            : 100 * Vectors.interpolate(levels, view.gains()[e], assets);
                })
                .orElse(Double.NaN);
    }
}
