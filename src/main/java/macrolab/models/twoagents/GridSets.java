package macrolab.models.twoagents;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import macrolab.experiment.Gauge;
import macrolab.experiment.Settings;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Gauges;
import macrolab.experiment.pages.SetStudy;
import macrolab.numerics.BoxMap;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;
import macrolab.numerics.sets.GridOperator;

/** Each agent's consumption as a share of its cash, which fixes its shadow value, by total cash and the first agent's part of it. */
final class GridSets implements SetStudy.Problem<Moments> {
    private static final int MOST_STEPS = 60;
    private static final double TOLERANCE = 1e-7;

    private final Solution solution;
    private final Economy economy;
    private final Interval logCash;
    private final int shares;
    private final int totals;

    GridSets(Solution solution, int shares) {
        this.solution = solution;
        this.shares = shares;
        economy = solution.economy();
        logCash = solution.rule().range().through(Math::log);
        totals = 2 * shares / 3;
    }

    @Override
    public int shocks() {
        return economy.states();
    }

    @Override
    public int nodes() {
        return shares * totals;
    }

    private double total(int node) {
        return Math.exp(logCash.low() + logCash.width() * (node % totals) / (totals - 1));
    }

    /** Crowded at both ends, which it stops short of. */
    private double share(int node) {
        int place = node / totals;
        return (1 - Math.cos(Math.PI * (place + 0.5) / shares)) / 2;
    }

    @Override
    public GridOperator.Period period(int shock, int node) {
        double[] cash = {total(node) * share(node), total(node) * (1 - share(node))};
        double[] saved = Vectors.times(0.8, cash);
        return later -> {
            for (int step = 0; step < MOST_STEPS; step++) {
                double[] before = Vectors.plus(cash, -1, saved);
                double[] better = economy.saving(rule(later), shock, cash, saved);
                Arrays.setAll(saved, i -> Math.max(1e-9 * cash[i], better[i]));
                if (Vectors.largestRelativeGap(before, Vectors.plus(cash, -1, saved)) < TOLERANCE) {
                    return Optional.of(new double[] {1 - saved[0] / cash[0], 1 - saved[1] / cash[1]});
                }
            }
            return Optional.empty();
        };
    }

    /** Straight between nodes, so that it stays inside the sets, and flat beyond them. */
    private Rule rule(double[][] tables) {
        return (z, capital) -> {
            double[] cash =
                    Vectors.tabulate(2, agent -> economy.cash(agent, z, capital[agent], capital[0] + capital[1]));
            double across = Math.max(
                    0, Math.min(shares - 1, 2 * Math.atan(Math.sqrt(cash[0] / cash[1])) / Math.PI * shares - 0.5));
            double up = (totals - 1)
                    * Math.max(0, Math.min(1, (Math.log(cash[0] + cash[1]) - logCash.low()) / logCash.width()));
            int i = Math.min(shares - 2, (int) across);
            int j = Math.min(totals - 2, (int) up);
            for (int agent = 0; agent < 2; agent++) {
                double[] ratios = tables[agent * shocks() + z];
                cash[agent] *= (i + 1 - across) * between(ratios, i * totals + j, up - j)
                        + (across - i) * between(ratios, (i + 1) * totals + j, up - j);
            }
            return cash;
        };
    }

    private static double between(double[] values, int first, double part) {
        return (1 - part) * values[first] + part * values[first + 1];
    }

    @Override
    public BoxMap.Box start(int shock, int node, double factor) {
        Interval tube = new Interval(1 / factor, factor);
        double[] solved = solution(shock, node);
        IntFunction<Interval> side = agent ->
                tube.times(solved[agent]).within(new Interval(Math.min(Enclosure.LEAST_RATIO, solved[agent] / 2), 1));
        return new BoxMap.Box(side.apply(0), side.apply(1));
    }

    @Override
    public double[] solution(int shock, int node) {
        return Vectors.tabulate(2, agent -> solution.rule().ratio(agent, shock, total(node), share(node)));
    }

    @Override
    public Moments simulate(double[][] tables, Monitor monitor) {
        Settings settings = solution.settings();
        return Moments.of(
                economy, rule(tables), settings.whole(Parameters.PERIODS), settings.whole(Parameters.SEED), monitor);
    }

    @Override
    public Moments simulated() {
        return solution.moments();
    }

    @Override
    public List<Gauge<Moments>> moments() {
        Gauges<Moments> gauges = new Gauges<>();
        gauges.ofAll().level("capital", "Mean total capital", "goods", 3, Moments::total);
        for (int n : List.of(1, 2)) {
            gauges.of(moments -> Optional.of(n == 1 ? moments.first() : moments.second()))
                    .level("capital" + n, "Mean k" + n, "goods", 3, Moments.Agent::mean)
                    .diagnostic("eulerError" + n, "Euler error " + n, "", 6, Moments.Agent::eulerError);
        }
        return gauges.list();
    }

    @Override
    public SetStudy.Cut cut() {
        int usual =
                logCash.partAt(Math.log(economy.totalCash(0, solution.moments().total())), totals);
        List<Integer> nodes =
                IntStream.range(0, shares).mapToObj(i -> i * totals + usual).toList();
        return new SetStudy.Cut(
                nodes,
                Numbers.from(nodes, node -> 100 * share(node)),
                Enclosure.SHARE,
                Enclosure.RATIOS,
                "In the first state, near mean capital.");
    }
}
