package macrolab.models.stabilizers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.exhibits.Numbers;
import macrolab.numerics.FakeNews;
import macrolab.numerics.Lotteries;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.Winding;

/** How the impatient households' {@link Flows} at each date respond to inflation, interest and the wage at any other. */
final class HouseholdJacobians {
    /** An aggregate variable that households feel, and how many quarters later. */
    private record Input(int variable, int lag) {}

    private static final List<Input> INPUTS =
            List.of(new Input(Variables.PI, 0), new Input(Variables.I, 1), new Input(Variables.W, 0));

    private final SteadyState steady;
    private final int horizon;
    /** By input and then flow, with a row for each date of the input. */
    private final List<List<double[][]>> transposed;

    HouseholdJacobians(SteadyState steady, int horizon, Monitor monitor) {
        this.steady = steady;
        this.horizon = horizon;
        FakeNews news = new FakeNews(new Block(steady, steady.economy().risk().employment()), horizon, monitor);
        transposed = IntStream.range(0, INPUTS.size())
                .parallel()
                .mapToObj(input ->
                        news.jacobians(input).stream().map(Tables::transposed).toList())
                .toList();
    }

    /** The Jacobian of each flow with respect to z, which depends on Δ as the others do not. */
    static List<double[][]> ofJobs(SteadyState steady, Numbers cyclicality, int horizon, Monitor monitor) {
        return new FakeNews(new Block(steady, cyclicality), horizon, monitor).jacobians(INPUTS.size());
    }

    SteadyState steady() {
        return steady;
    }

    int horizon() {
        return horizon;
    }

    /** The path of one flow's change, after changes in the {@link Variables} at every date. */
    double[] response(int flow, double[] changes) {
        double[] response = new double[horizon];
        for (int k = 0; k < INPUTS.size(); k++) {
            Input input = INPUTS.get(k);
            double[] felt = new double[horizon];
            for (int t = input.lag(); t < horizon; t++) {
                felt[t] = changes[(t - input.lag()) * Variables.COUNT + input.variable()];
            }
            Vectors.addScaled(
                    response,
                    1,
                    Tables.product(new double[][] {felt}, transposed.get(k).get(flow))[0]);
        }
        return response;
    }

    /** Their part in the equations far from t = 0, where a response depends only on the distance between the dates. */
    List<Winding.Entry> farFromTheStart() {
        List<Winding.Entry> entries = new ArrayList<>();
        int last = horizon - 1;
        for (int k = 0; k < INPUTS.size(); k++) {
            for (int flow = 0; flow < Flows.IN_EQUATIONS; flow++) {
                double[][] byInputDate = transposed.get(k).get(flow);
                double[] byLag = IntStream.rangeClosed(-last, last)
                        .mapToDouble(lag -> -(lag < 0 ? byInputDate[last][last + lag] : byInputDate[last - lag][last]))
                        .toArray();
                entries.add(new Winding.Entry(
                        Variables.CI + flow,
                        INPUTS.get(k).variable(),
                        INPUTS.get(k).lag() - last,
                        byLag));
            }
        }
        return entries;
    }

    /** The inputs are π, I₋, w and z. */
    private static final class Block implements FakeNews.Households {
        private final SteadyState steady;
        private final Numbers cyclicality;
        private final Lotteries lotteries;

        Block(SteadyState steady, Numbers cyclicality) {
            this.steady = steady;
            this.cyclicality = cyclicality;
            lotteries = steady.households().lotteries(steady.choices());
        }

        @Override
        public int inputs() {
            return INPUTS.size() + 1;
        }

        @Override
        public double[][] mass() {
            return steady.mass();
        }

        @Override
        public double[][] marginalValue() {
            return steady.choices().marginalValue();
        }

        @Override
        public FakeNews.Step step(double[][] nextMarginalValue, double[] shifts) {
            Conditions usual = steady.conditions();
            Conditions now = new Conditions(
                    1 + shifts[0],
                    usual.interest() + shifts[1],
                    usual.wage() + shifts[2],
                    usual.discount(),
                    shifts[3] == 0 ? usual.chain() : steady.economy().risk().chain(cyclicality, shifts[3]));
            Households households = steady.households();
            Choices choices = households.step(now, nextMarginalValue);
            return new FakeNews.Step(
                    choices.marginalValue(),
                    households.flows(choices),
                    households.lotteries(choices).forward(mass(), now.chain()));
        }

        @Override
        public double[][] expect(double[][] next) {
            return lotteries.expect(next, steady.conditions().chain());
        }
    }
}
