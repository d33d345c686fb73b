package macrolab.models.banking.report;

import macrolab.experiment.Settings;
import macrolab.experiment.pages.IncomeUnits;
import macrolab.experiment.pages.Verdict;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.Welfare;
import macrolab.models.banking.solver.longrun.LongRun;

/**
 * How gains are told: as a share of wealth, as in the paper, or for each household in years of mean income.
 *
 * @param annualIncome the baseline's, in goods
 */
record GainUnit(boolean inIncome, double annualIncome) {
    static GainUnit of(Settings settings, LongRun baseline) {
        return new GainUnit(IncomeUnits.chosen(settings) && baseline.gnp() > 0, baseline.annualGnp());
    }

    /** For a reform that has a welfare comparison. */
    static GainUnit before(Solution reform) {
        return of(
                reform.baselineSettings(),
                reform.transition().orElseThrow().dynamics().origin());
    }

    /** What turns a fraction of some households' wealth into this unit. */
    double factor(double meanWealth) {
        return inIncome ? meanWealth / annualIncome : 100;
    }

    double total(Welfare.Benefit benefit) {
        return factor(benefit.wealth()) * benefit.total();
    }

    String name() {
        return inIncome ? IncomeUnits.YEARS : "% of wealth";
    }

    String note() {
        return inIncome ? "Each household's gain over its life." : "Wealth includes future wages.";
    }

    Verdict.Unit inSentences() {
        return inIncome ? Verdict.Unit.YEARS_OF_INCOME : Verdict.Unit.SHARE_OF_WEALTH;
    }
}
