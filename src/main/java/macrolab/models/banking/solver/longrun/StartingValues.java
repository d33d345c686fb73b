package macrolab.models.banking.solver.longrun;

import macrolab.models.banking.economy.Budget;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.economy.PrivateUtility;
import macrolab.models.banking.economy.Technology;
import macrolab.models.banking.solver.grid.AssetGrid;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.Isoelastic;
import macrolab.numerics.Monitor;

/** First guesses at v₁. They change how long a solve takes and never its result. */
public final class StartingValues {
    private StartingValues() {}

    /** The value of spreading lifetime resources evenly over the rest of life; −∞ in insolvent states. */
    public static double[] evenSpending(Economy economy, StateSpace space, Monitor monitor) {
        Solvency solvency = new Solvency(economy, space, monitor);
        PrivateUtility utility = new PrivateUtility(economy);
        Technology technology = economy.technology();
        AssetGrid grid = space.grid();
        double[] lifetime = economy.discountedLifetime();
        double[] income = economy.lifetimeSum((s, z) -> {
            Budget budget = Budget.of(economy, z);
            return budget.income(s, 0, 0, budget.mostWork(s)) + budget.transfer(0, 0, s);
        });
        double[] value = new double[space.size()];
        for (int e = 0; e < space.shocks(); e++) {
            monitor.checkpoint();
            int s = e % space.householdStates();
            Isoelastic felicity = utility.of(s, 0, 1);
            for (int k = 0; k < space.houses(); k++) {
                double resale =
                        technology.resaleShare() * technology.houseSizes().get(k);
                for (int a = 0; a < grid.size(); a++) {
                    double resources = Math.max(grid.assets(a) + resale, 0) + income[e] + grid.step();
                    value[space.state(space.position(a, k), e)] = solvency.holdsAt(a, k, e)
                            ? lifetime[e] * felicity.of(resources / lifetime[e])
                            : Double.NEGATIVE_INFINITY;
                }
            }
        }
        return value;
    }

    /** A solved neighbour's values where it has them, and beyond its grid the even-spending shape joined to them. */
    static double[] near(DecisionRules neighbour, Economy economy, StateSpace space, Monitor monitor) {
        double[] value = evenSpending(economy, space, monitor);
        StateSpace known = neighbour.space();
        double[] places = space.grid().tabulate(known.grid()::place);
        for (int e = 0; e < space.shocks(); e++) {
            for (int k = 0; k < space.houses(); k++) {
                int first = space.state(space.position(0, k), e);
                int knownFirst = known.state(known.position(0, k), e);
                double guess = 1;
                double solved = 1;
                for (int a = 0; a < space.grid().size(); a++) {
                    int below = knownFirst + (int) Math.floor(places[a]);
                    int above = knownFirst + (int) Math.ceil(places[a]);
                    boolean covered = below >= knownFirst
                            && above < knownFirst + known.grid().size();
                    if (value[first + a] == Double.NEGATIVE_INFINITY) {
                        continue;
                    }
                    if (covered && neighbour.feasible(below) && neighbour.feasible(above)) {
                        guess = value[first + a];
                        solved = neighbour.value(below)
                                + places[a] % 1 * (neighbour.value(above) - neighbour.value(below));
                    }
                    value[first + a] = economy.preferences().logarithmic()
                            ? value[first + a] + solved - guess
                            : value[first + a] * solved / guess;
                }
            }
        }
        return value;
    }
}
