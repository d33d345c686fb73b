package macrolab.models.bewley.report;

import java.util.List;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Welfare;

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
                        solution.subject().name(),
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

    private static double gain(Solution solution, int e, double assets) {
        return solution.welfare()
                .map(Welfare::withTransition)
                .map(view -> 100 * StateTable.between(view.households().grid().levels(), view.gains()[e], assets))
                .orElse(Double.NaN);
    }
}
