package macrolab.models.bewley.report;

import java.util.function.DoubleUnaryOperator;
import macrolab.experiment.Outcome;
import macrolab.experiment.pages.MainReason;

/** The price or tax that a reform moves most. */
public final class Reason {
    private Reason() {}

    public static String of(Outcome baseline, Outcome reform, boolean production, int periodsAYear) {
        double income = baseline.value(production ? "output" : "consumption");
        double earnings = baseline.value("wage") * baseline.value("labour") / income;
        double assets = (baseline.value("assets") + baseline.value("householdDebt")) / income;
        double wage = baseline.value("wage");
        DoubleUnaryOperator ofIncome = amount -> 100 * amount / income;
        DoubleUnaryOperator yearly = percent -> 100 * (Math.pow(1 + percent / 100, periodsAYear) - 1);
        return new MainReason(baseline, reform, periodsAYear)
                .of("interestRate", "the interest rate", "% a year", assets, yearly)
                .of("wage", "the wage", "% of the baseline's", 100 * earnings / wage, level -> 100 * level / wage)
                .of("labourTax", "the labour tax", "%", earnings)
                .of("capitalTax", "the capital tax", "%", assets * baseline.value("interestRate") / 100)
                .of("transfer", "the transfer", "% of output", 100 / income, ofIncome)
                .of("purchases", "public spending", "% of output", 100 / income, ofIncome)
                .of("endowmentTax", "the tax on endowments", "%", 1)
                .sentence();
    }
}
