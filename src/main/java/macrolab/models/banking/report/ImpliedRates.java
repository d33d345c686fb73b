package macrolab.models.banking.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import macrolab.experiment.Reading;
import macrolab.models.banking.economy.Arrangement;
import macrolab.models.banking.economy.Economy;

/** The interest rates that households face under a policy, in percent a year. */
public final class ImpliedRates {
    private ImpliedRates() {}

    public static List<Reading> of(Economy economy) {
        List<Reading> readings = new ArrayList<>();
        IntToDoubleFunction deposit = z -> economy.bankRates(z).deposit();
        IntToDoubleFunction loan = z -> economy.bankRates(z).loan();
        add(readings, economy, "T-bill rate", z -> economy.policy().get(z).billRate());
        add(readings, economy, "Deposit rate", deposit);
        add(readings, economy, "Loan rate", loan);
        add(readings, economy, "Real deposit rate after tax", z -> realAfterTax(economy, z, deposit.applyAsDouble(z)));
        add(readings, economy, "Real loan rate after tax", z -> realAfterTax(economy, z, loan.applyAsDouble(z)));
        return readings;
    }

    static double realOnDeposits(Economy economy, int z) {
        return Economy.annualPercent(
                realAfterTax(economy, z, economy.bankRates(z).deposit()));
    }

    static double realOnLoans(Economy economy, int z) {
        return Economy.annualPercent(
                realAfterTax(economy, z, economy.bankRates(z).loan()));
    }

    /** From (20) and (22): a unit of assets tomorrow costs ε(1 − (1 − θ)i) today. */
    private static double realAfterTax(Economy economy, int z, double nominal) {
        Arrangement policy = economy.policy().get(z);
        return 1 / (policy.inflationFactor() * (1 - (1 - policy.taxRate()) * nominal)) - 1;
    }

    private static void add(List<Reading> readings, Economy economy, String label, IntToDoubleFunction rate) {
        for (int z = 0; z < economy.risk().aggregateStates(); z++) {
            String name = economy.hasAggregateShocks() ? label + ", z = " + (z + 1) : label;
            readings.add(new Reading(name, "% a year", Economy.annualPercent(rate.applyAsDouble(z)), 2));
        }
    }
}
