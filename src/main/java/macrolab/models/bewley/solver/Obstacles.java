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
import macrolab.models.bewley.economy.Instrument;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.economy.Prices;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.economy.Utility;
import macrolab.models.bewley.solver.households.Method;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Vectors;

/** What can stand in the way of an equilibrium, in words. */
final class Obstacles {
    private static final double ROUNDING = 1e-7;

    private Obstacles() {}

    /** Bonds that nobody may issue have no single price. */
    static void requireTrade(Economy economy) {
        double room = economy.borrowingLimit() + economy.market().debt();
        if (economy.market() instanceof Exchange && room < 0) {
            throw UnsolvedException.noEquilibrium("The government would lend "
                    + Format.significant(-economy.market().debt(), 4) + " a head, and nobody may owe more than "
                    + Format.significant(economy.borrowingLimit(), 4) + ". Raise the borrowing limit.");
        } else if (economy.market() instanceof Exchange && economy.borrowingLimit() > 0 && room == 0) {
            throw new UnsolvedException(
                    Status.INDETERMINATE,
                    "The government lends all that households may owe, so every high enough bond price clears the market. Raise the borrowing limit.");
        } else if (economy.market() instanceof Exchange && room == 0) {
            Utility utility = economy.utility();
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

    /** At a given rate, nothing keeps the return below what would make households save for ever. */
    static boolean unbounded(Economy economy, Prices prices) {
        return economy.market() instanceof Open
                && prices.rate() >= economy.preferences().impatience() - 1e-12;
    }

    static void requireBoundedSaving(Economy economy) {
        if (economy.market() instanceof Open open
                && !(open.home() instanceof Production firm && firm.balancedBy() == Instrument.CAPITAL_TAX)) {
            Accounts accounts = open.holding(0, economy.income().mean());
            if (unbounded(economy, accounts.prices())) {
                throw blocking(economy, accounts);
            }
        }
    }

    /** The equilibrium was found with the natural limit in place of one that is looser. */
    static void requireRepayable(Economy economy, Prices prices) {
        if (economy.floor(prices) > -economy.borrowingLimit() && economy.floor(prices) < 0) {
            double natural = -economy.naturalBound(prices);
            throw UnsolvedException.noEquilibrium(
                    Obstacle.BEYOND_THE_NATURAL_LIMIT,
                    "The borrowing limit of " + Format.significant(economy.borrowingLimit(), 5)
                            + " is beyond the natural limit, which is " + Format.significant(natural, 4)
                            + ". At the rate of " + Format.significant(100 * prices.rate(), 3)
                            + "% a period, the interest on that takes all that the poorest have." + safeLimit(economy));
        }
    }

    /** @param atHighestRate whether the search ended at 1/β − 1 */
    static NotConvergedException uncleared(Computation computation, double excess, boolean atHighestRate) {
        String miss = "The nearest interest rate leaves the market out by " + Format.significant(100 * excess, 2)
                + "% of output";
        return new NotConvergedException(
                computation.method() == Method.VALUE_ITERATION
                        ? miss + ", because a grid of " + Format.count(computation.points())
                                + " points is too coarse for value iteration: saving jumps from point to point. Use more grid points (assetPoints), or the endogenous grid."
                        : atHighestRate
                                ? miss
                                        + ", because with so little risk the rate cannot be told from 1/β − 1. Add income risk, or take it all away."
                                : miss
                                        + ", because saving is too sensitive to the rate for this grid. Use more grid points (assetPoints), or add income risk.");
    }

    /** The market would clear only beyond these accounts, which households cannot live with. */
    static UnsolvedException blocking(Economy economy, Accounts accounts) {
        Prices prices = accounts.prices();
        if (prices.usable() && unbounded(economy, prices)) {
            return UnsolvedException.noEquilibrium(
                    "Households earn " + Format.significant(100 * prices.rate(), 4) + "% a period, and at "
                            + Format.significant(100 * economy.preferences().impatience(), 4)
                            + "% or more their wealth has no single long run. Lower the given rate (givenRate).");
        } else if (!prices.usable() && economy.market().home() instanceof Exchange) {
            return UnsolvedException.noEquilibrium(
                    "Interest on the public debt would take all of the endowment. Lower the debt.");
        }
        if ((!prices.usable() || accounts.fiscal().labourTax() > 0.999)
                && economy.market().home() instanceof Production production) {
            return UnsolvedException.noEquilibrium(
                    "No " + production.balancedBy().label().toLowerCase(Locale.ROOT)
                            + " balances the budget at an interest rate that clears the market: the government's bills are more than it can raise.");
        }
        prices = economy.market() instanceof Open
                        || !economy.atHighestRate().prices().usable()
                ? prices
                : economy.atHighestRate().prices();
        return UnsolvedException.noEquilibrium(
                "The poorest households cannot pay a lump-sum tax that balances the budget. At a return of "
                        + Format.significant(100 * prices.rate(), 3) + "% a period it is "
                        + Format.significant(-prices.transfer(), 3) + " and they earn "
                        + Format.significant(prices.wage() * economy.income().lowest(), 3)
                        + ", and at no rate is there wealth enough for interest to pay the rest.");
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
