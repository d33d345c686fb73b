package macrolab.models.bewley.solver.households;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Prices;
import macrolab.models.bewley.economy.Utility;
import macrolab.numerics.DiscountedSum;
import macrolab.numerics.Lotteries;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.sequence.AssetGrid;

/**
 * The household's problem at one date:
 *
 * <pre>V(a, e) = max u(c) − v(n) + β E V′(a′, e′)   subject to   c + q a′ = R a + w e n + T,   a′ ≥ −limit</pre>
 *
 * @param discounts β for each permanent type
 * @param income today's levels, and the chain to tomorrow's
 * @param grid the assets that households enter with
 * @param nextGrid those that they can leave with; its bottom is the borrowing limit
 */
public record Period(
        Utility utility, List<Double> discounts, Income income, Prices prices, AssetGrid grid, AssetGrid nextGrid) {

    public Period at(Prices other) {
        return new Period(utility, discounts, income, other, grid, nextGrid);
    }

    public double discount(int e) {
        return discounts.get(income.typeOf(e));
    }

    /** w e, after tax. */
    double pay(int e) {
        return prices.wage() * income.retained(e);
    }

    /** R a + T. */
    double unearned(double assets) {
        return prices.grossReturn() * assets + prices.transfer();
    }

    /** What the budget leaves, with the best hours; the guess only speeds up the search for those. */
    double consumption(int e, double assets, double saving, double guess) {
        double c = utility.consumptionWith(unearned(assets) - prices.bondPrice() * saving, pay(e), guess);
        return c > Economy.DESTITUTION ? c : Economy.DESTITUTION;
    }

    /** The a′ that the budget leaves after some consumption and the hours that go with it. */
    double saving(int e, double assets, double consumption) {
        return (unearned(assets) + pay(e) * taxedHours(e, consumption) - consumption) / prices.bondPrice();
    }

    /** Fills in the saving that consumption leaves, at every asset level. */
    void save(int e, double[] consumption, double[] saving) {
        double[] assets = grid.levels();
        double pay = pay(e);
        double grossReturn = prices.grossReturn();
        double transfer = prices.transfer();
        double bondsPerGood = 1 / prices.bondPrice();
        for (int i = 0; i < assets.length; i++) {
            double earnings = utility.elastic() ? pay * utility.hours(pay, utility.marginal(consumption[i])) : pay;
            saving[i] = (grossReturn * assets[i] + transfer + earnings - consumption[i]) * bondsPerGood;
        }
    }

    public double hours(int e, double consumption) {
        double taxed = taxedHours(e, consumption);
        return income.progressivity() == 0 ? taxed : Math.pow(taxed, 1 / (1 - income.progressivity()));
    }

    /** λ (e n)^(1−τ). */
    double[][] retainedLabour(Rules rules) {
        return table((e, i) -> income.retained(e) * taxedHours(e, rules.consumption()[e][i]));
    }

    /** n^(1−τ). */
    private double taxedHours(int e, double consumption) {
        return utility.elastic() ? utility.hours(pay(e), utility.marginal(consumption)) : 1;
    }

    /** e n. */
    double[][] labour(Rules rules) {
        return table((e, i) -> income.level(e) * hours(e, rules.consumption()[e][i]));
    }

    /** u(c) − v(n). */
    double felicity(int e, double consumption) {
        return utility.of(consumption) - utility.effort(pay(e), consumption);
    }

    public double[][] felicity(Rules rules) {
        double[][] felicity = new double[income.states()][grid.size()];
        for (int e = 0; e < felicity.length; e++) {
            felicity(e, rules.consumption()[e], felicity[e]);
        }
        return felicity;
    }

    /** ∂V/∂a = R u′(c). */
    double[][] marginalValue(double[][] consumption) {
        double[][] marginalValue = new double[consumption.length][grid.size()];
        for (int e = 0; e < consumption.length; e++) {
            marginalValue(consumption[e], marginalValue[e]);
        }
        return marginalValue;
    }

    /** The worth of a flow to households who follow these rules for ever, at these prices. */
    public double[][] forEver(double[][] flow, Rules rules, Monitor monitor) {
        MarkovChain chain = income.ofOneType().chain();
        return IntStream.range(0, income.types())
                .mapToObj(type -> DiscountedSum.of(
                        income.rows(flow, type),
                        discounts.get(type),
                        new Lotteries(nextGrid.levels(), income.rows(rules.saving(), type)),
                        chain,
                        monitor))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    Lotteries lotteries(Rules rules) {
        return new Lotteries(nextGrid.levels(), rules.saving());
    }

    /** What a household with no tomorrow would consume. */
    double[][] lastConsumption() {
        return table((e, i) -> consumption(e, grid.level(i), nextGrid.bottom(), pay(e)));
    }

    public double[][] table(Tables.Entry entry) {
        return Tables.tabulate(income.states(), grid.size(), entry);
    }

    private void marginalValue(double[] consumption, double[] marginalValue) {
        for (int i = 0; i < consumption.length; i++) {
            marginalValue[i] = prices.grossReturn() * utility.marginal(consumption[i]);
        }
    }

    private void felicity(int e, double[] consumption, double[] felicity) {
        for (int i = 0; i < consumption.length; i++) {
            felicity[i] = felicity(e, consumption[i]);
        }
    }
}
