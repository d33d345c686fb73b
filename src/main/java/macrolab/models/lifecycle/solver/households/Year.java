package macrolab.models.lifecycle.solver.households;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.lifecycle.economy.Business;
import macrolab.models.lifecycle.economy.Economy;
import macrolab.models.lifecycle.economy.Felicity;
import macrolab.models.lifecycle.economy.Housing;
import macrolab.models.lifecycle.economy.Lifespan;
import macrolab.models.lifecycle.economy.Policy;
import macrolab.models.lifecycle.economy.Portfolio;
import macrolab.models.lifecycle.economy.Preferences;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;

/** The households' problem in one year, at any age. Next year's economy gives the risks and the resale value. */
public final class Year {
    private final Economy economy;
    private final StateSpace space;
    private final double nextResale;
    private final Shocks nextShocks;
    private final double[] houses;
    private final List<Felicity> felicities;

    // By age from the first, and by earnings.
    private final double[][] wages;
    private final double[][] incomes;

    // By the row that a household ends the year in.
    private final Outlays[] ofYoung;
    private final Outlays[] ofOld;

    public Year(Economy economy, Economy next, StateSpace space) {
        this.economy = economy;
        this.space = space;
        nextResale = next.housing().resaleShare();
        nextShocks = new Shocks(next, space);
        houses = Vectors.tabulate(space.homes(), economy.housing()::house);
        Preferences preferences = economy.preferences();
        felicities = Arrays.stream(houses)
                .mapToObj(house ->
                        house == 0 ? preferences.renting(economy.housing().rent()) : preferences.owning(house))
                .toList();
        double[] levels = economy.earnings().draws().points();
        double[] profile = economy.earnings().profile();
        wages = Tables.tabulate(Lifespan.AGES, levels.length, (j, e) -> profile[j] * levels[e]);
        incomes = Tables.tabulate(
                Lifespan.AGES,
                levels.length,
                (j, e) -> (1 - economy.policy().taxRate()) * wages[j][e]
                        + economy.pension(Lifespan.FIRST_AGE + j, levels[e]));
        ofYoung = outlays(levels, economy.policy().loanToValue());
        ofOld = outlays(levels, economy.policy().oldLoanToValue());
    }

    private Outlays[] outlays(double[] levels, double loanToValue) {
        Outlays[] outlays = new Outlays[space.rows()];
        for (int row = 0; row < outlays.length; row++) {
            Business business = economy.business();
            double ability = space.entrepreneur(row)
                    ? business.productivity() * Math.pow(levels[space.earnings(row)], 1 - business.returns())
                    : 0;
            double house = houses[space.home(row)];
            // Without a business, earnings make no difference.
            outlays[row] = !space.entrepreneur(row) && space.earnings(row) > 0
                    ? outlays[space.home(row)]
                    : new Outlays(
                            new Portfolio(economy, ability, house, loanToValue, nextResale),
                            nextResale * house,
                            economy.preferences(),
                            space);
        }
        return outlays;
    }

    public Economy economy() {
        return economy;
    }

    public StateSpace space() {
        return space;
    }

    public Shocks nextShocks() {
        return nextShocks;
    }

    /** Before tax. */
    public double wage(int age, int row) {
        return wages[age - Lifespan.FIRST_AGE][space.earnings(row)];
    }

    /** The wage after tax, or the pension. */
    public double income(int age, int row) {
        return incomes[age - Lifespan.FIRST_AGE][space.earnings(row)];
    }

    /** x′ = a′ + φ k′. */
    public double nextWealth(Decision decision) {
        return decision.nextAssets() + nextResale * decision.house();
    }

    /** The Bellman equation, from the value of the next age next year. */
    public Rules solve(int age, double[][] nextValue) {
        return solve(age, nextValue, space.grid().levels());
    }

    /** What one household does with any wealth, on the grid or off it. */
    public Decision decide(int age, int row, double wealth, double[][] nextValue) {
        Rules alone = solve(age, nextValue, new double[] {wealth});
        return decision(age, row, wealth, alone.home()[row][0], alone.outlay()[row][0]);
    }

    private Rules solve(int age, double[][] nextValue, double[] wealth) {
        double[][] expected = nextShocks.expect(nextValue, age + 1);
        double[][] value = new double[space.rows()][];
        double[][] outlay = new double[space.rows()][];
        byte[][] homes = new byte[space.rows()][];
        for (int renter = 0; renter < space.rows(); renter += space.homes()) {
            value[renter] = new double[wealth.length];
            Arrays.fill(value[renter], Double.NEGATIVE_INFINITY);
            outlay[renter] = new double[wealth.length];
            homes[renter] = new byte[wealth.length];
            List<UpperEnvelope> envelopes = envelopes(age, renter, expected);
            // An owner who moves has the choices of a renter with the same wealth.
            for (int home = 0; home < space.homes(); home++) {
                envelopes
                        .get(home)
                        .improve(
                                wealth,
                                income(age, renter) - cost(0, home),
                                home,
                                value[renter],
                                outlay[renter],
                                homes[renter]);
            }
            for (int home = 1; home < space.homes(); home++) {
                int owner = renter + home;
                value[owner] = value[renter].clone();
                outlay[owner] = outlay[renter].clone();
                homes[owner] = homes[renter].clone();
                envelopes
                        .get(home)
                        .improve(
                                wealth,
                                income(age, owner) - cost(home, home),
                                home,
                                value[owner],
                                outlay[owner],
                                homes[owner]);
            }
        }
        return new Rules(this, age, value, outlay, homes);
    }

    private List<UpperEnvelope> envelopes(int age, int renter, double[][] expected) {
        double dying =
                economy.preferences().discountFactor() * economy.lifespan().death(age);
        double living = economy.preferences().discountFactor() - dying;
        return IntStream.range(0, space.homes())
                .mapToObj(home -> {
                    Outlays outlays = outlays(age)[renter + home];
                    return new UpperEnvelope(
                            felicities.get(home),
                            outlays.amounts(),
                            outlays.future(expected[renter + home], living, dying, space));
                })
                .toList();
    }

    /** What a home takes out of wealth x: its upkeep, and its price or, for one who stays, the resale value that x counts. */
    private double cost(int from, int to) {
        Housing housing = economy.housing();
        return (housing.maintenance() + (from == to ? housing.resaleShare() : 1)) * houses[to];
    }

    private Outlays[] outlays(int age) {
        return age < Policy.OLD ? ofYoung : ofOld;
    }

    Decision decision(int age, int row, double wealth, int home, double outlay) {
        Portfolio portfolio = outlays(age)[space.moved(row, home)].portfolio();
        double capital = portfolio.capital(outlay);
        double output = portfolio.output(capital);
        double consumption = wealth + income(age, row) - cost(space.home(row), home) - outlay;
        return new Decision(
                consumption,
                home,
                houses[home],
                outlay - capital,
                capital,
                output,
                portfolio.nextAssets(outlay - capital, capital, output));
    }
}
