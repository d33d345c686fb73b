package macrolab.models.bewley.solver;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Market;
import macrolab.models.bewley.economy.Prices;
import macrolab.models.bewley.solver.households.Plan;
import macrolab.models.bewley.solver.households.Population;
import macrolab.models.bewley.solver.households.SolverOptions;
import macrolab.models.bewley.solver.households.StationaryHouseholds;
import macrolab.numerics.FakeNews;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.sequence.HouseholdBlock;
import macrolab.numerics.sequence.HouseholdDate;
import macrolab.numerics.sequence.SteadyHouseholds;

/** The Jacobian of {@link PathEquations} at the destination. Households' inputs are the unknowns themselves. */
final class Linearisation {
    private final SteadyState steady;
    private final Market market;
    private final boolean elastic;
    private final boolean rescaled;

    Linearisation(TransitionProblem problem) {
        steady = problem.destination();
        // After a temporary reform the levels are the baseline's, and the balancing instrument is still the reform's.
        market = steady.economy().market().toward(problem.reformed().market(), 0);
        elastic = problem.elastic();
        rescaled = problem.rescaled();
    }

    double[][] jacobian(int horizon, Monitor monitor) {
        return jacobian(steady.population(), horizon, monitor);
    }

    /** On a rough grid: good to a few percent, for a fifth of the work. */
    double[][] roughJacobian(int horizon, Monitor monitor) {
        SolverOptions rough = SolverOptions.rough(steady.grid(), Equilibrium.ROUGH_POINTS);
        return jacobian(
                new StationaryHouseholds(steady.economy(), monitor).at(steady.accounts(), rough), horizon, monitor);
    }

    private double[][] jacobian(Population households, int horizon, Monitor monitor) {
        int inputs = elastic ? 2 : 1;
        HouseholdDate<Plan> date = new HouseholdDate<>(households.plan(), households.mass());
        HouseholdBlock<Plan> block =
                (moved, next) -> Plan.of(households.period().at(prices(moved)), next, elastic);
        FakeNews news = new FakeNews(new SteadyHouseholds<>(block, new double[2], date), horizon, monitor);
        List<List<double[][]>> byInput =
                IntStream.range(0, inputs).mapToObj(news::jacobians).toList();
        Accounts accounts = steady.accounts();
        double[] scales = {accounts.output(), accounts.labour()};
        double level = market.level(accounts);
        double[] demanded = {market.savingSlope(level), accounts.labour()};
        int unknowns = (rescaled ? 3 : inputs) * horizon;
        return Tables.tabulate(unknowns, unknowns, (row, column) -> {
            int output = row / horizon;
            int input = column / horizon;
            // The progressive tax's level hardly depends on anything else.
            if (Math.max(input, output) == inputs) {
                return row == column ? -1 : 0;
            }
            int felt = column % horizon + (input == 0 ? market.lag() : 0);
            double supplied = felt < horizon ? byInput.get(input).get(output)[row % horizon][felt] : 0;
            return (supplied - (row == column ? demanded[output] : 0)) / scales[output];
        });
    }

    /** The inputs are the log deviations of the market's level and of labour. */
    private Prices prices(double[] inputs) {
        double level = market.level(steady.accounts()) * Math.exp(inputs[0]);
        return market.accounts(level, steady.accounts().labour() * Math.exp(inputs[1]), market.debt())
                .prices();
    }
}
