package macrolab.models.lifecycle.solver;

import java.util.Optional;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.solver.households.Decision;
import macrolab.models.lifecycle.solver.households.StateSpace;

/** Each case's long run, state by state. Of its million states, those with next to nobody in them are left out. */
final class States {
    private static final double NOBODY = 1e-12;

    private final StateTable table = new StateTable(
            "age",
            "entrepreneur",
            "state",
            "home",
            "assets",
            "mass",
            "value",
            "consumption",
            "nextHouse",
            "deposits",
            "loans",
            "business",
            "nextAssets",
            "welfareGain");

    /** @param gains of the baseline's households, whose grid every case shares as far as it goes */
    void add(Solution solution, LongRun longRun, Optional<Gains> gains) {
        StateSpace space = longRun.space();
        for (int age = Lifespan.FIRST_AGE; age <= Lifespan.LAST_AGE; age++) {
            double[][] mass = longRun.mass(age);
            for (int row = 0; row < mass.length; row++) {
                for (int i = 0; i < mass[row].length; i++) {
                    if (mass[row][i] > NOBODY) {
                        Decision plan = longRun.rules(age).decision(row, i);
                        table.add(
                                solution.subject().name(),
                                age,
                                space.entrepreneur(row) ? 1 : 0,
                                space.earnings(row) + 1,
                                space.home(row),
                                space.grid().level(i),
                                mass[row][i],
                                longRun.value(age)[row][i],
                                plan.consumption(),
                                plan.house(),
                                plan.deposits(),
                                plan.loans(),
                                plan.capital(),
                                plan.nextAssets(),
                                gains.isEmpty() ? Double.NaN : 100 * gains.get().shareOfWealth(age, row, i));
                    }
                }
            }
        }
    }

    Table table() {
        return table.build();
    }
}
