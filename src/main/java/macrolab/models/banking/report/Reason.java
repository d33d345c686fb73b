package macrolab.models.banking.report;

import java.util.List;
import java.util.stream.Stream;
import macrolab.experiment.Format;
import macrolab.experiment.Outcome;
import macrolab.experiment.pages.MainReason;
import macrolab.models.banking.economy.Economy;

/** The return or tax that a reform moves most, and the item of the long-run budget. */
public final class Reason {
    private static final String A_YEAR = "% a year";

    private Reason() {}

    /** The jump in prices is in percent. */
    public static String of(Outcome baseline, Outcome reform, double priceJump) {
        double gnp = baseline.value("gnp");
        double deposits = baseline.value("depositsToGnp");
        double loans = baseline.value("loansToGnp");
        String jump = "the jump in prices " + (priceJump > 0 ? "takes " : "adds ")
                + Format.fixed(Math.abs(100 * priceJump / (100 + priceJump)), 1)
                + (priceJump > 0 ? "% off" : "% to") + " the real value of deposits and debts";
        List<String> ofHouseholds = new MainReason(baseline, reform, Economy.PERIODS_A_YEAR)
                .of(Measures.REAL_DEPOSIT_RATE, "the real return on deposits after tax", A_YEAR, deposits)
                .of(Measures.REAL_LOAN_RATE, "the real cost of loans after tax", A_YEAR, loans)
                .of("taxRate", "the tax rate", "%", baseline.value("output") / gnp)
                .once(jump, priceJump * Math.max(deposits, loans))
                .largest();
        MainReason budget = new MainReason(baseline, reform, Economy.PERIODS_A_YEAR);
        for (Revenue item : Revenue.values()) {
            double toShare = (item.outlay() ? -100 : 100) / gnp;
            budget.of(item.key(), item.phrase(), "% of GNP", toShare, amount -> toShare * amount);
        }
        List<String> parts = Stream.concat(
                        ofHouseholds.stream().limit(1),
                        budget.largest().stream().limit(1).map(item -> "in the budget, " + item))
                .toList();
        return parts.isEmpty() ? "" : MainReason.LEAD + String.join("; ", parts) + ".";
    }
}
