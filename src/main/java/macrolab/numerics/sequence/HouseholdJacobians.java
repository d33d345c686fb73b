package macrolab.numerics.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import macrolab.numerics.BlockTridiagonal;
import macrolab.numerics.FakeNews;
import macrolab.numerics.Gmres;
import macrolab.numerics.Monitor;
import macrolab.numerics.Tables;
import macrolab.numerics.Vectors;
import macrolab.numerics.Winding;

/** How the households' totals at each date respond to the aggregate variables at any other. */
public final class HouseholdJacobians {
    private static final int MOST_PRODUCTS = 300;

    private final Wiring wiring;
    private final int horizon;

    /** By input and then output, with a row for each date of the input. */
    private final List<List<double[][]>> transposed;

    public HouseholdJacobians(SteadyHouseholds<?> steady, Wiring wiring, int horizon, Monitor monitor) {
        this.wiring = wiring;
        this.horizon = horizon;
        FakeNews news = new FakeNews(steady, horizon, monitor);
        transposed = IntStream.range(0, wiring.inputs().size())
                .parallel()
                .mapToObj(input ->
                        news.jacobians(input).stream().map(Tables::transposed).toList())
                .toList();
    }

    private HouseholdJacobians(Wiring wiring, int horizon, List<List<double[][]>> transposed) {
        this.wiring = wiring;
        this.horizon = horizon;
        this.transposed = transposed;
    }

    public int horizon() {
        return horizon;
    }

    Wiring wiring() {
        return wiring;
    }

    /** The path of one output's change, after changes in the variables at every date. */
    public double[] response(int output, double[] changes) {
        double[] response = new double[horizon];
        for (int k = 0; k < wiring.inputs().size(); k++) {
            Vectors.addScaled(response, 1, through(k, output, felt(k, changes)));
        }
        return response;
    }

    /** The part of it that a path of one input brings about. */
    public double[] through(int input, int output, double[] path) {
        return Tables.product(new double[][] {path}, transposed.get(input).get(output))[0];
    }

    /** The path of the k-th input, from the changes in the variables. */
    public double[] felt(int k, double[] changes) {
        Wiring.Input input = wiring.inputs().get(k);
        double[] felt = new double[horizon];
        for (int t = input.lag(); t < horizon; t++) {
            felt[t] = changes[(t - input.lag()) * wiring.variables() + input.variable()];
        }
        return felt;
    }

    /**
     * The winding number of the whole economy: 0 if it has one bounded solution, less if it has many, and more if it has none. A truncated system gives an answer in all three cases.
     */
    public int windingNumber(AggregateBlock aggregate, Monitor monitor) {
        BlockTridiagonal.Blocks blocks = aggregate.blocks();
        List<Winding.Entry> entries = farFromTheStart();
        for (int row = 0; row < wiring.variables(); row++) {
            for (int column = 0; column < wiring.variables(); column++) {
                double[] byLag = {
                    blocks.ofNext()[column][row], blocks.ofNow()[column][row], blocks.ofLast()[column][row]
                };
                if (Vectors.length(byLag) > 0) {
                    entries.add(new Winding.Entry(row, column, -1, byLag));
                }
            }
        }
        return Winding.number(wiring.variables(), entries, monitor);
    }

    /** Finds the changes in the variables that change the whole economy's residuals by some amounts. */
    interface Inverse {
        Gmres.Result solve(double[] residuals, double tolerance, Monitor monitor);
    }

    /** The aggregate part ties only neighbouring dates, and is inverted exactly; GMRES adds the households, who tie every date to every other. */
    Inverse factor(List<BlockTridiagonal.Blocks> dates) {
        if (wiring.clearedBy().isPresent()) {
            return new MarketClearing(this, dates);
        }
        BlockTridiagonal aggregate = new BlockTridiagonal(dates);
        return (residuals, tolerance, monitor) -> {
            UnaryOperator<double[]> times = tried -> withHouseholds(tried, aggregate.solve(tried), monitor);
            Gmres.Result found = Gmres.solve(times, residuals, tolerance, MOST_PRODUCTS);
            return new Gmres.Result(aggregate.solve(found.x()), found.residual());
        };
    }

    private double[] withHouseholds(double[] residuals, double[] changes, Monitor monitor) {
        monitor.checkpoint();
        double[] whole = residuals.clone();
        for (int output = 0; output < wiring.totals(); output++) {
            double[] response = response(output, changes);

            for (int t = 0; t < horizon; t++) {
                whole[wiring.row(t, output)] -= response[t];
            }
        }
        return whole;
    }

    /** Far from t = 0, a response depends only on the distance between the dates. */
    private List<Winding.Entry> farFromTheStart() {
        List<Winding.Entry> entries = new ArrayList<>();
        int last = horizon - 1;
        for (int k = 0; k < wiring.inputs().size(); k++) {
            Wiring.Input input = wiring.inputs().get(k);
            for (int output = 0; output < wiring.totals(); output++) {
                double[][] byInputDate = transposed.get(k).get(output);
                double[] byLag = IntStream.rangeClosed(-last, last)
                        .mapToDouble(lag -> -(lag < 0 ? byInputDate[last][last + lag] : byInputDate[last - lag][last]))
                        .toArray();
                entries.add(new Winding.Entry(wiring.row(0, output), input.variable(), input.lag() - last, byLag));
            }
        }
        return entries;
    }

    /** These Jacobians, cut to fewer dates. */
    public HouseholdJacobians first(int dates) {
        return new HouseholdJacobians(
                wiring,
                dates,
                transposed.stream()
                        .map(ofInput -> ofInput.stream()
                                .map(matrix -> Tables.tabulate(dates, dates, (s, t) -> matrix[s][t]))
                                .toList())
                        .toList());
    }
}
