package macrolab.models.stabilizers.report;

import java.util.List;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.models.stabilizers.economy.Choices;
import macrolab.models.stabilizers.economy.ShockProcess;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.SteadyState;

/** The impatient households of each case's steady state, state by state. */
public final class States {
    private States() {}

    public static Table of(List<Solution> solutions) {
        StateTable table = new StateTable(
                "state",
                "employment",
                "skill",
                "assets",
                "mass",
                "value",
                "consumption",
                "hours",
                "nextAssets",
                "welfareGain");
        solutions.forEach(solution -> solution.steady().ifPresent(steady -> add(table, solution, steady)));
        return table.build();
    }

    private static void add(StateTable table, Solution solution, SteadyState steady) {
        ShockProcess risk = steady.economy().risk();
        double[] grid = steady.households().grid();
        Choices choices = steady.choices();
        for (int type = 0; type < risk.types(); type++) {
            for (int i = 0; i < grid.length; i++) {
                table.add(
                        solution.subject().name(),
                        type + 1,
                        risk.status(type) + 1,
                        risk.skill(type),
                        grid[i],
                        steady.mass()[type][i],
                        steady.value()[type][i],
                        choices.consumption()[type][i],
                        choices.hours()[type][i],
                        choices.saving()[type][i],
                        solution.welfare().isEmpty()
                                ? Double.NaN
                                : 100 * solution.welfare().get().of(type, grid[i]));
            }
        }
    }
}
