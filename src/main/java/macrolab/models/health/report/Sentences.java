package macrolab.models.health.report;

import macrolab.experiment.Format;
import macrolab.models.health.economy.Age;
import macrolab.models.health.solver.PeriodAllocation;
import macrolab.models.health.solver.Solution;
import macrolab.models.health.solver.Statistic;
import macrolab.models.health.solver.Welfare;

/** Results in plain words. */
final class Sentences {
    private Sentences() {}

    static String summary(Solution solution) {
        PeriodAllocation allocation = solution.allocation().orElseThrow();
        if (!solution.isReform()) {
            return percent(Statistic.INSURED, allocation, 0) + " of workers are insured, "
                    + percent(Statistic.PRIVATE, allocation, 0) + " privately. Health care takes "
                    + percent(Statistic.SPENDING, allocation, 1) + " of GDP.";
        }
        String financing = switch (solution.economy().policy().financedBy()) {
            case INCOME_TAX -> "the proportional income tax at " + percent(Statistic.INCOME_TAX, allocation, 1);
            case PAYROLL_TAX -> "the payroll tax at " + percent(Statistic.PAYROLL_TAX, allocation, 1);
            case LUMP_SUM -> "a lump sum of " + percent(Statistic.LUMP_SUM, allocation, 1) + " of GDP per head";
        };
        return solution.action() + " leaves " + percent(Statistic.INSURED, allocation, 0) + " of workers insured, with "
                + financing + "."
                + solution.welfare(Age.YOUNG).map(Sentences::worth).orElse("");
    }

    private static String worth(Welfare welfare) {
        double gain = 100 * welfare.mean(birth -> true);
        if (Math.abs(gain) < 0.002 && welfare.shareGaining() == 0) {
            return " The young are as well off as in the baseline.";
        }
        return " The young " + (gain >= 0 ? "gain " : "lose ") + Format.fixed(Math.abs(gain), 2)
                + "% of consumption on average, and "
                + (welfare.shareGaining() == 0 ? "none" : Format.share(welfare.shareGaining())) + " of them gain.";
    }

    private static String percent(Statistic statistic, PeriodAllocation allocation, int decimals) {
        return Format.typeset(Format.fixed(statistic.of(allocation), decimals)) + "%";
    }
}
