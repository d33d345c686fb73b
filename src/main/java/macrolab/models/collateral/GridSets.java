package macrolab.models.collateral;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.experiment.Gauge;
import macrolab.experiment.exhibits.Axis;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.SetStudy;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import macrolab.numerics.sets.GridOperator;

/** The share price and agent 1's consumption, by ω. Together they fix both shadow values q u′(c). */
final class GridSets implements SetStudy.Problem<Solution> {
    private final Solution solution;
    private final Economy economy;
    private final double[] nodes;
    private final BoxMap whole;

    GridSets(Solution solution, int count) {
        this.solution = solution;
        economy = solution.equilibrium.economy;
        nodes = Equilibrium.nodes(count);
        whole = new Enclosure(solution, 1).start();
    }

    @Override
    public int shocks() {
        return economy.states();
    }

    @Override
    public int nodes() {
        return nodes.length;
    }

    @Override
    public GridOperator.Period period(int shock, int node) {
        return new GridOperator.Period() {
            private Market market = new Market(economy, shock, nodes[node]);

            @Override
            public Optional<double[]> solve(double[][] later) {
                market.clear(new ContinuationValue(economy, nodes, later));
                if (market.error() <= Market.TOLERANCE) {
                    return Optional.of(new double[] {market.price(), market.consumption()});
                }
                // A failed search is a poor place to start the next from.
                market = new Market(economy, shock, nodes[node]);
                return Optional.empty();
            }
        };
    }

    /** The tube is about the ratio of the two consumptions, so that it treats the agents alike. */
    @Override
    public BoxMap.Box start(int shock, int node, double factor) {
        double[] solved = solution(shock, node);
        double total = economy.total(shock);
        Interval tube = new Interval(1 / factor, factor);
        Interval consumption =
                tube.times(solved[1] / (total - solved[1])).through(ratio -> total * ratio / (1 + ratio));
        BoxMap.Box box = whole.box(whole.cells().get(shock)).orElseThrow();
        return new BoxMap.Box(
                tube.times(solved[0]).within(box.first()),
                consumption.within(box.second().hull(Interval.of(solved[1]))));
    }

    @Override
    public double[] solution(int shock, int node) {
        Trade trade = solution.equilibrium.at(shock, nodes[node]);
        return new double[] {trade.price(), trade.consumption()};
    }

    @Override
    public Solution simulate(double[][] tables, Monitor monitor) {
        return new Solution(
                solution.settings, new Equilibrium(new ContinuationValue(economy, nodes, tables), monitor), monitor);
    }

    @Override
    public Solution simulated() {
        return solution;
    }

    @Override
    public List<Gauge<Solution>> moments() {
        Gauges<Solution> gauges = new Gauges<>();
        Gauges<Solution>.Part<Solution> all =
                gauges.ofAll().level("sharePrice", "Mean share price", "goods", 2, s -> s.sharePrice.getMean());
        for (int n : List.of(1, 2)) {
            all.level("consumption" + n, "Mean c" + n, "goods", 3, s -> s.meanConsumption(n - 1))
                    .level("consumptionSd" + n, "Sd of c" + n, "goods", 3, s -> s.consumptionSd(n - 1))
                    .diagnostic("eulerError" + n, "Euler error " + n, "", 6, s -> s.eulerError(n - 1));
        }
        return gauges.list();
    }

    @Override
    public SetStudy.Cut cut() {
        return new SetStudy.Cut(
                IntStream.range(0, nodes.length).boxed().toList(),
                Numbers.of(Vectors.times(100, nodes)),
                Figures.WEALTH,
                List.of(Axis.of("The share price", "goods"), Figures.CONSUMPTION),
                "In the first state.");
    }
}
