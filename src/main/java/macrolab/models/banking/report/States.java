package macrolab.models.banking.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.LongRun;

/** Each case's long run, state by state. States in which a household has no plan are left out. */
public final class States {
    /** What sets a household apart, on any grid. */
    private record Place(int z, int s, double assets, double house) {}

    private States() {}

    public static Table of(List<Solution> solutions) {
        StateTable table = new StateTable(
                "aggregateState",
                "state",
                "house",
                "assets",
                "mass",
                "value",
                "consumption",
                "work",
                "nextAssets",
                "nextHouse",
                "welfareGain");
        solutions.forEach(solution -> solution.longRun().ifPresent(longRun -> add(table, solution, longRun)));
        return table.build();
    }

    private static void add(StateTable table, Solution solution, LongRun longRun) {
        Map<Place, Double> gains = new HashMap<>();
        solution.welfare().stream()
                .flatMap(welfare -> welfare.gains().stream())
                .forEach(gain ->
                        gains.put(place(gain.z(), gain.before()), 100 * (gain.fromPrivate() + gain.fromPublic())));
        DecisionRules rules = longRun.rules();
        for (int state : IntStream.range(0, longRun.space().size())
                .filter(rules::feasible)
                .toArray()) {
            Decision plan = rules.decision(state);
            int z = longRun.space().z(state);
            table.add(
                    solution.subject().name(),
                    z + 1,
                    plan.s() + 1,
                    plan.house(),
                    plan.assets(),
                    longRun.mass(state),
                    rules.value(state),
                    plan.consumption(),
                    plan.work(),
                    plan.nextAssets(),
                    plan.nextHouse(),
                    gains.getOrDefault(place(z, plan), Double.NaN));
        }
    }

    private static Place place(int z, Decision plan) {
        return new Place(z, plan.s(), plan.assets(), plan.house());
    }
}
