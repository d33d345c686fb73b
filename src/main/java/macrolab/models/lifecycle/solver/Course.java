package macrolab.models.lifecycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.lifecycle.economy.DebtRule;
import macrolab.models.lifecycle.economy.Schedule;

/**
 * The way from the baseline to a reform's long run.
 *
 * @param years from year 0
 * @param toHouseholds what the night of the news brings the survivors on their old contracts
 * @param toGovernment what it takes off the public debt
 * @param toAbroad what it brings the foreigners
 */
public record Course(List<PublicYear> years, double toHouseholds, double toGovernment, double toAbroad) {
    static Course of(
            Transition transition, News news, Schedule schedule, PublicYear before, PublicYear longRun, DebtRule rule) {
        double toAbroad = news.revaluation().abroad() * before.heldAbroad();
        List<PublicYear> years = new ArrayList<>();
        for (int t = 0; t < transition.years(); t++) {
            PublicYear last = t == 0 ? before : years.get(t - 1);
            years.add(last.next(schedule.at(t), transition.totals(t), t == 0 ? toAbroad : 0, longRun, rule));
        }
        return new Course(years, transition.revaluation(), unexplained(before, years.get(0)), toAbroad);
    }

    /** The fall in debt that year 0's budget does not explain. It is read apart from the other two, so their sum of zero is a check. */
    private static double unexplained(PublicYear before, PublicYear first) {
        Accounts accounts = first.accounts();
        return before.debt()
                + first.realInterest()
                + first.g()
                + accounts.pensions()
                - accounts.taxes()
                - accounts.estates()
                - first.debt();
    }

    public Numbers path(ToDoubleFunction<PublicYear> amount) {
        return Numbers.from(years, amount);
    }
}
