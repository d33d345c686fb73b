package macrolab.models.health.solver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import macrolab.experiment.Format;
import macrolab.experiment.UnsolvedException;
import macrolab.models.health.economy.Anchors;
import macrolab.models.health.economy.Economy;
import macrolab.models.health.economy.Policy;
import macrolab.models.health.economy.Prices;
import macrolab.numerics.Monitor;
import macrolab.numerics.PathSolver;
import macrolab.numerics.Vectors;

/**
 * The equilibrium conditions of one period. The unknowns are the logs of labour, the population and the premium, and a
 * fourth: in the baseline the log of the top income, and in a reform the instrument that pays for the baseline's G.
 * Each residual is a guess less what households' choices imply for it.
 *
 * @param anchors empty for the baseline
 */
public record Markets(Economy economy, Optional<Anchors> anchors) {
    static final int UNKNOWNS = 4;
    static final double TOLERANCE = 1e-6;
    public static final List<String> NAMES =
            List.of("Labour market", "Population", "Insurer's profit", "Government's budget");

    /** Roughly the share of output that a point more of each instrument raises, after households have responded. */
    private static final Map<Policy.Financing, Double> YIELDS = Map.of(
            Policy.Financing.INCOME_TAX, 0.9, Policy.Financing.PAYROLL_TAX, 0.4, Policy.Financing.LUMP_SUM, -1.1);

    private static final int MOST_ROUNDS = 120;

    /** Accelerated iteration and, if that stalls, damped iteration, which follows the premium as it unravels. */
    static PathSolver.Result solve(String process, UnaryOperator<double[]> residuals, double[] start, Monitor monitor) {
        PathSolver.Inverse identity = at -> same -> same;
        Supplier<PathSolver> exact = () -> new PathSolver(process, residuals, TOLERANCE, monitor);
        return exact.get().quickly(start, identity).orElseGet(() -> {
            String rough = process + ", in its rough first stage,";
            double[] near = damped(new PathSolver(rough, residuals, 2000 * TOLERANCE, monitor), start)
                    .paths();
            return exact.get().quickly(near, identity).orElseGet(() -> damped(exact.get(), near));
        });
    }

    private static PathSolver.Result damped(PathSolver solver, double[] start) {
        return solver.limitedTo(MOST_ROUNDS).damped(start, left -> Vectors.times(-1, left), 0.8);
    }

    /** The unknowns at which a solved period's terms come out, with this policy's instrument as it was there. */
    double[] unknowns(Prices prices) {
        double instrument = switch (economy.policy().financedBy()) {
            case INCOME_TAX -> prices.incomeTax;
            case PAYROLL_TAX -> prices.payrollTax;
            case LUMP_SUM -> prices.lumpSum / prices.gdpPerHead();
        };
        return new double[] {Math.log(prices.labour), Math.log(prices.population), Math.log(prices.premium), instrument
        };
    }

    Prices prices(double[] unknowns) {
        double labour = Math.exp(unknowns[0]);
        double population = Math.exp(unknowns[1]);
        Anchors used = anchors.orElseGet(
                () -> new Anchors(Prices.output(economy, labour) / population, Math.exp(unknowns[3]), Double.NaN));
        Policy policy = economy.policy();
        double instrument = anchors.isPresent() ? unknowns[3] : policy.of(policy.financedBy());
        return new Prices(economy, used, labour, population, Math.exp(unknowns[2]), instrument);
    }

    double[] residuals(PeriodAllocation allocation) {
        Prices prices = allocation.prices();
        return new double[] {
            Math.log(prices.labour / allocation.labour()),
            Math.log(prices.population / allocation.population()),
            Math.log(prices.premium / Math.max(allocation.fairPremium(), 1e-9)),
            anchors.map(fixed -> (allocation.surplus() - fixed.purchases())
                            / prices.output
                            / requireNonNull(YIELDS.get(economy.policy().financedBy())))
                    .orElseGet(() -> Math.log(prices.anchors.topIncome() / allocation.topIncome()))
        };
    }

    /** Throws if a solved period is no equilibrium after all. */
    static void requireLiveable(PeriodAllocation allocation) {
        if (allocation.ruined() > 1e-7) {
            throw UnsolvedException.noEquilibrium(
                    Format.share(allocation.ruined())
                            + " of households could not pay for the care that keeps them alive and still eat. The model does not say what becomes of them.");
        }
    }
}
