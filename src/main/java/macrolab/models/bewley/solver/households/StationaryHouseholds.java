package macrolab.models.bewley.solver.households;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Economy;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.economy.Utility;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.StationaryHistogram;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.sequence.AssetGrid;
import org.jspecify.annotations.Nullable;

/** Households in the long run at given prices. Each solve starts from the one before, on whatever grid that was. */
public final class StationaryHouseholds {
    private static final int MOST_SCALINGS = 40;

    private final Economy economy;
    private final Utility utility;
    private final Monitor monitor;
    /** By type. */
    private final Map<Integer, Population> last = new HashMap<>();

    private Income income;

    public StationaryHouseholds(Economy economy, Monitor monitor) {
        this.economy = economy;
        this.monitor = monitor;
        utility = economy.utility();
        income = economy.income();
    }

    /** With elastic hours, the progressive tax's λ is found too. */
    public Population at(Accounts accounts, SolverOptions options) {
        Population households = allTypes(accounts, options);
        double gap = 0;
        for (int tries = 0; tries < MOST_SCALINGS; tries++) {
            gap = utility.elastic() && income.progressivity() != 0
                    ? Math.abs(households.neutralScale() / income.scale() - 1)
                    : 0;
            if (gap <= options.marketTolerance() / 100) {
                return households;
            }
            income = income.scaled(households.neutralScale());
            households = allTypes(accounts, options);
        }
        throw new NotConvergedException(
                "The level of the progressive tax", MOST_SCALINGS, gap, options.marketTolerance() / 100);
    }

    /** Without risk the most patient hold whatever the others do not, so they come last. */
    private Population allTypes(Accounts accounts, SolverOptions options) {
        AssetGrid grid = options.grid().from(economy.floor(accounts.prices()));
        List<Double> discounts = economy.preferences().discountFactors();
        List<Double> shares = income.typeShares();
        double assets = accounts.assetDemand();
        double households = 1;
        for (int type : IntStream.range(0, shares.size())
                .boxed()
                .sorted(Comparator.comparing(discounts::get))
                .toList()) {
            Period period = new Period(
                    utility, List.of(discounts.get(type)), income.ofOneType(), accounts.prices(), grid, grid);
            Population solved = oneType(period, last.get(type), assets / households, options);
            last.put(type, solved);
            assets -= shares.get(type) * solved.assets();
            households -= shares.get(type);
        }
        return shares.size() == 1
                ? requireNonNull(last.get(0))
                : new Population(
                        new Period(utility, discounts, income, accounts.prices(), grid, grid),
                        new Rules(
                                stacked((type, one) -> one.rules().saving()),
                                stacked((type, one) -> one.rules().consumption())),
                        stacked((type, one) -> Tables.map(one.mass(), mass -> shares.get(type) * mass)),
                        false);
    }

    private double[][] stacked(BiFunction<Integer, Population, double[][]> table) {
        return IntStream.range(0, income.types())
                .mapToObj(type -> table.apply(type, requireNonNull(last.get(type))))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** @param indifferent what they hold if any amount would do */
    private Population oneType(Period period, @Nullable Population before, double indifferent, SolverOptions options) {
        double[][] guess = before == null ? period.lastConsumption() : consumption(before, period);
        Rules rules = options.method().solve(period, guess, options.precision(), monitor);
        if (!income.risky() && period.prices().rate() >= 1 / period.discount(0) - 1 - 1e-14) {
            return new Population(period, rules, allAt(indifferent, period), true);
        }
        double[][] start = before == null ? allAt(period.grid().bottom(), period) : mass(before, period.grid());
        return new Population(
                period,
                rules,
                new StationaryHistogram(period.lotteries(rules), period.income().chain())
                        .from(start, options.precision(), monitor),
                false);
    }

    private static double[][] allAt(double assets, Period period) {
        Income income = period.income();
        return new Lotteries(period.grid().levels(), Tables.tabulate(income.states(), 1, (e, i) -> assets))
                .spread(Tables.tabulate(income.states(), 1, (e, i) -> income.share(e)));
    }

    private static double[][] consumption(Population before, Period period) {
        double[][] known = before.rules().consumption();
        AssetGrid grid = period.grid();
        AssetGrid old = before.grid().from(grid.bottom());
        return old.equals(grid)
                ? known
                : period.table((e, i) -> Vectors.interpolate(old.levels(), known[e], grid.level(i)));
    }

    private static double[][] mass(Population before, AssetGrid grid) {
        AssetGrid old = before.grid().from(grid.bottom());
        return old.equals(grid)
                ? before.mass()
                : new Lotteries(grid.levels(), before.period().table((e, i) -> old.level(i))).spread(before.mass());
    }
}
