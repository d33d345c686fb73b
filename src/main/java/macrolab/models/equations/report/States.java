package macrolab.models.equations.report;

import java.util.List;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.models.equations.households.Incidence;
import macrolab.models.equations.households.Population;
import macrolab.models.equations.solver.Solution;
import macrolab.numerics.Monitor;
import macrolab.numerics.sequence.Savers;
import macrolab.numerics.sequence.SteadyHouseholds;

/** The unequal households of each case's steady state, state by state. */
public final class States {
    private States() {}

    public static Table of(List<Solution> solutions, Monitor monitor) {
        StateTable table = new StateTable(
                "type", "state", "income", "assets", "mass", "value", "consumption", "nextAssets", "welfareGain");
        solutions.forEach(solution ->
                solution.economy().population().ifPresent(households -> add(table, solution, households, monitor)));
        return table.build();
    }

    private static void add(StateTable table, Solution solution, Population households, Monitor monitor) {
        double[] levels = households.levels();
        double[] incomes = households.situation().incomes();
        for (int type = 0; type < households.types().size(); type++) {
            SteadyHouseholds<Savers.Plan> steady = households.types().get(type);
            double[][] value = households.value(type, monitor);
            for (int e = 0; e < incomes.length; e++) {
                for (int i = 0; i < levels.length; i++) {
                    table.add(
                            solution.subject().name(),
                            type + 1,
                            e + 1,
                            incomes[e],
                            levels[i],
                            households.share(type) * steady.mass()[e][i],
                            value[e][i],
                            steady.date().decisions().consumption()[e][i],
                            levels[i] + households.netSaving(type, e, i),
                            gain(solution, type, e, levels[i]));
                }
            }
        }
    }

    private static double gain(Solution solution, int type, int e, double assets) {
        return solution.incidence()
                .filter(Incidence::hasGains)
                .map(incidence -> 100
                        * StateTable.between(
                                incidence.households().levels(),
                                incidence.gains().get(type)[e],
                                assets))
                .orElse(Double.NaN);
    }
}
