package macrolab.models.bewley;

import java.util.List;
import java.util.stream.IntStream;
import macrolab.numerics.FakeNews;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;

/** The Jacobian of {@link PathEquations} at the destination. Households' inputs are the unknowns themselves. */
final class Linearisation implements FakeNews.Households {
    private final SteadyState steady;
    private final Market market;
    private final boolean elastic;
    private final Lotteries lotteries;
    private final double[][] marginalValue;

    Linearisation(Journey journey) {
        steady = journey.destination();
        // After a temporary reform the levels are the baseline's, and the balancing instrument is still the reform's.
        market = steady.economy().market().toward(journey.reformed().market(), 0);
        elastic = journey.elastic();
        lotteries = steady.period().lotteries(steady.rules());
        marginalValue = steady.period().marginalValue(steady.rules().consumption());
    }

    double[][] jacobian(int horizon, Monitor monitor) {
        FakeNews news = new FakeNews(this, horizon, monitor);
        List<List<double[][]>> byInput =
                IntStream.range(0, inputs()).mapToObj(news::jacobians).toList();
        Accounts accounts = steady.accounts();
        double[] scales = {accounts.output(), accounts.labour()};
        double level = market.level(accounts);
        double[] demanded = {market.savingDemanded(2 * level) - market.savingDemanded(level), accounts.labour()};
        return Tables.tabulate(inputs() * horizon, inputs() * horizon, (row, column) -> {
            int output = row / horizon;
            int input = column / horizon;
            int felt = column % horizon + (input == 0 ? market.lag() : 0);
            double supplied = felt < horizon ? byInput.get(input).get(output)[row % horizon][felt] : 0;
            return (supplied - (row == column ? demanded[output] : 0)) / scales[output];
        });
    }

    @Override
    public int inputs() {
        return elastic ? 2 : 1;
    }

    @Override
    public double[][] mass() {
        return steady.population().mass();
    }

    @Override
    public double[][] marginalValue() {
        return marginalValue;
    }

    @Override
    public FakeNews.Step step(double[][] nextMarginalValue, double[] shifts) {
        Accounts accounts = steady.accounts();
        Period period = steady.period()
                .at(market.accounts(
                                market.level(accounts) * Math.exp(shifts[0]),
                                accounts.labour() * (elastic ? Math.exp(shifts[1]) : 1),
                                market.debt())
                        .prices());
        Rules rules = EndogenousGrid.step(period, nextMarginalValue);
        return new FakeNews.Step(
                period.marginalValue(rules.consumption()),
                elastic ? List.of(rules.saving(), period.labour(rules)) : List.<double[][]>of(rules.saving()),
                period.lotteries(rules).forward(mass(), period.income().chain()));
    }

    @Override
    public double[][] expect(double[][] next) {
        return lotteries.expect(next, steady.economy().income().chain());
    }
}
