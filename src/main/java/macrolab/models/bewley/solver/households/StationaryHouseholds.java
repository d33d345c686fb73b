package macrolab.models.bewley.solver.households;

import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Utility;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.StationaryHistogram;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Households in the long run at given prices. Each solve starts from the one before, on whatever grid that was. */
public final class StationaryHouseholds {
    private final Economy economy;
    private final Utility utility;
    private final Monitor monitor;
    private @Nullable Population last;

    public StationaryHouseholds(Economy economy, Utility utility, Monitor monitor) {
        this.economy = economy;
        this.utility = utility;
        this.monitor = monitor;
    }

    public Population at(Accounts accounts, SolverOptions options) {
        AssetGrid grid = options.grid();
        Income income = economy.income();
        Period period =
                new Period(utility, economy.preferences().discountFactor(), income, accounts.prices(), grid, grid);
        double[][] guess = last == null ? period.lastConsumption() : consumption(last, period);
        Rules rules = options.method().solve(period, guess, options.precision(), monitor);
        double[][] mass;
        if (income.risky() || accounts.prices().rate() < economy.preferences().impatience() - 1e-14) {
            double[][] start = last == null ? allAt(grid.bottom(), grid) : mass(last, grid);
            mass = new StationaryHistogram(period.lotteries(rules), income.chain())
                    .from(start, options.precision(), monitor);
        } else {
            mass = allAt(accounts.assetDemand(), grid);
        }
        last = new Population(period, rules, mass);
        return last;
    }

    private double[][] allAt(double assets, AssetGrid grid) {
        Income income = economy.income();
        return new Lotteries(grid.levels(), Tables.tabulate(income.states(), 1, (e, i) -> assets))
                .spread(Tables.tabulate(income.states(), 1, (e, i) -> income.share(e)));
    }

    private static double[][] consumption(Population before, Period period) {
        double[][] known = before.rules().consumption();
        AssetGrid old = before.grid();
        AssetGrid grid = period.grid();
        return old.equals(grid)
                ? known
                : period.table((e, i) -> Vectors.interpolate(old.levels(), known[e], grid.level(i)));
    }

    private static double[][] mass(Population before, AssetGrid grid) {
        AssetGrid old = before.grid();
        return old.equals(grid)
                ? before.mass()
                : new Lotteries(grid.levels(), before.period().table((e, i) -> old.level(i))).spread(before.mass());
    }
}
