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
        add(readings, economy, "T-bill rate", z -> economy.policy().get(z).billRate());
        add(readings, economy, "Deposit rate", z -> economy.bankRates(z).deposit());
        add(readings, economy, "Loan rate", z -> economy.bankRates(z).loan());
        add(
                readings,
                economy,
                "Real deposit rate after tax",
                z -> realAfterTax(economy, z, economy.bankRates(z).deposit()));
        add(
                readings,
                economy,
                "Real loan rate after tax",
                z -> realAfterTax(economy, z, economy.bankRates(z).loan()));
        return readings;
    }

    /** From (20) and (22): a unit of assets tomorrow costs ε(1 − (1 − θ)i) today. */
    private static double realAfterTax(Economy economy, int z, double nominal) {
        Arrangement policy = economy.policy().get(z);
        return 1 / (policy.inflationFactor() * (1 - (1 - policy.taxRate()) * nominal)) - 1;
    }

    private static void add(List<Reading> readings, Economy economy, String label, IntToDoubleFunction rate) {
        for (int z = 0; z < economy.risk().aggregateStates(); z++) {
            readings.add(new Reading(
                    economy.hasAggregateShocks() ? label + ", z = " + (z + 1) : label,
                    "% a year",
                    Economy.annualPercent(rate.applyAsDouble(z)),
                    2));
        }
    }
}
