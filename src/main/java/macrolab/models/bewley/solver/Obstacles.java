package macrolab.models.bewley.solver;

import java.util.Locale;
import macrolab.experiment.Format;
import macrolab.experiment.Status;
import macrolab.experiment.UnsolvedException;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Exchange;
import macrolab.models.bewley.economy.Fiscal;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Prices;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.economy.Utility;
import macrolab.numerics.Vectors;

/** What can stand in the way of an equilibrium, in words. */
final class Obstacles {
    private static final double ROUNDING = 1e-7;

    private Obstacles() {}

    /** Bonds that nobody may issue have no single price. */
    static void requireTrade(Economy economy) {
        if (economy.market() instanceof Exchange && economy.borrowingLimit() == 0) {
            Utility utility = new Utility(economy.preferences());
            Income income = economy.income();
            double[] marginal = Vectors.tabulate(income.states(), e -> utility.marginal(income.level(e)));
            double[] expected = income.chain().expect(marginal);
            double keenest = income.ranked().stream()
                    .mapToDouble(e -> expected[e] / marginal[e])
                    .max()
                    .orElseThrow();
            throw new UnsolvedException(
                    Status.INDETERMINATE,
                    "With no borrowing nobody can lend, and every bond price from "
                            + Format.significant(economy.preferences().discountFactor() * keenest, 5)
                            + " up clears the market. Allow some borrowing.");
        }
    }

    /** The market would clear only beyond these accounts, which households cannot live with. */
    static UnsolvedException blocking(Economy economy, Accounts accounts) {
        Prices prices = accounts.prices();
        if ((!prices.usable() || accounts.fiscal().labourTax() > 0.999)
                && economy.market() instanceof Production production) {
            return UnsolvedException.noEquilibrium(
                    "No " + production.balancedBy().label().toLowerCase(Locale.ROOT)
                            + " balances the budget at an interest rate that clears the market: the government's bills are more than it can raise.");
        }
        double earnings = prices.wage() * economy.income().lowest();
        if (prices.transfer() < 0 && earnings + prices.transfer() < 0.01 * earnings) {
            return UnsolvedException.noEquilibrium(
                    "The poorest households cannot pay a lump-sum tax that balances the budget: it would take all of the "
                            + Format.significant(earnings, 3) + " that they earn in a period, and more.");
        }
        return UnsolvedException.noEquilibrium(
                "The borrowing limit of " + Format.significant(economy.borrowingLimit(), 4)
                        + " is beyond the natural limit. At " + Format.significant(100 * prices.rate(), 3)
                        + "% a period the poorest would owe their whole income in interest, and the market needs a higher rate still."
                        + safeLimit(economy));
    }

    /** @param when such as "in period 3" */
    static void requireLawful(Fiscal fiscal, String when) {
        if (fiscal.purchases() < -ROUNDING) {
            throw UnsolvedException.noEquilibrium("Government purchases cannot be negative, but the budget leaves "
                    + Format.significant(fiscal.purchases(), 3) + " " + when + ".");
        }
        if (fiscal.capitalTax() > 1) {
            throw UnsolvedException.noEquilibrium(
                    "The capital tax would have to be " + Format.fixed(100 * fiscal.capitalTax(), 0) + "% " + when
                            + ", which is more than all capital income.");
        }
    }

    static UnsolvedException destitution(double share, int period, boolean tighterLimit) {
        return UnsolvedException.noEquilibrium(Format.share(share) + " of households could not meet their budget "
                + (period == 0 ? "at once" : "in period " + period) + ", even by consuming nothing. "
                + (tighterLimit
                        ? "They cannot repay so fast: phase the tighter limit in over more periods."
                        : "What they owe is more than their income can cover: make the change smaller."));
    }

    private static String safeLimit(Economy economy) {
        double limit = economy.safeLimit();
        return limit > 0
                ? " A limit below " + Format.significant(0.995 * limit, 3) + " can be repaid at any rate."
                : "";
    }
}
