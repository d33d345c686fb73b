package macrolab.models.health.report;

import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.exhibits.Table;
import macrolab.experiment.pages.StateTable;
import macrolab.models.health.economy.Age;
import macrolab.models.health.economy.Choice;
import macrolab.models.health.economy.Cover;
import macrolab.models.health.solver.Cohort;
import macrolab.models.health.solver.PeriodAllocation;
import macrolab.models.health.solver.Solution;

/** Every history of each case's steady state. A gain is that of all who share an age and a kind of birth. */
public final class States {
    private States() {}

    public static Table of(List<Solution> solutions) {
        StateTable table = new StateTable(
                "age",
                "highRisk",
                "bracket",
                "insured",
                "assets",
                "mass",
                "value",
                "consumption",
                "hours",
                "medicalBill",
                "health",
                "nextAssets",
                "welfareGain");
        solutions.forEach(solution -> solution.allocation()
                .ifPresent(
                        allocation -> Stream.of(Age.values()).forEach(age -> add(table, solution, allocation, age))));
        return table.build();
    }

    private static void add(StateTable table, Solution solution, PeriodAllocation allocation, Age age) {
        double shareOfAll = allocation.weight(age) / allocation.total(life -> 1);
        for (Cohort.Life life : allocation.of(age).lives()) {
            Choice choice = life.choice();
            table.add(
                    solution.subject().name(),
                    age.index() + 1,
                    life.birth().highRisk() ? 1 : 0,
                    life.birth().bracket() + 1,
                    life.cover() == Cover.NONE ? 0 : 1,
                    life.situation().resources(),
                    shareOfAll * life.mass(),
                    choice.value(),
                    choice.consumption(),
                    choice.hours(),
                    choice.bill(),
                    choice.health(),
                    choice.saving(),
                    solution.welfare(age)
                            .map(welfare -> 100 * welfare.of(life.birth()))
                            .orElse(Double.NaN));
        }
    }
}
