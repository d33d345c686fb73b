package macrolab.models.collateral;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import macrolab.experiment.Settings;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The equilibrium, and what a long simulation from equal wealth shows of it. */
final class Solution {
    private static final int SHOWN = 200;
    private static final int EULER_EVERY = 10;
    private static final int BINS = 25;
    private static final double NO_DEBT = 1e-9;

    final Equilibrium equilibrium;
    final List<SummaryStatistics> consumption = List.of(new SummaryStatistics(), new SummaryStatistics());
    final List<SummaryStatistics> eulerErrors = List.of(new SummaryStatistics(), new SummaryStatistics());
    final SummaryStatistics sharePrice = new SummaryStatistics();
    final SummaryStatistics bondPrice = new SummaryStatistics();
    final SummaryStatistics debt = new SummaryStatistics();
    final SummaryStatistics defaults = new SummaryStatistics();
    /** The first periods. */
    final List<Trade> start = new ArrayList<>();
    /** The share of time that ω spends in each of some equal bins. */
    final double[] timeSpent = new double[BINS];

    Solution(Settings settings, Monitor monitor) {
        Economy economy = new Economy(settings);
        equilibrium = new Equilibrium(economy, settings.whole(Parameters.NODES), monitor);
        int periods = settings.whole(Parameters.PERIODS);
        int[] shocks = economy.chain.path(0, periods + 1, new SplittableRandom(settings.whole(Parameters.SEED)));
        Trade now = equilibrium.at(shocks[0], 0.5);
        for (int t = 0; t < periods; t++) {
            monitor.checkpoint();
            Trade next = equilibrium.at(
                    shocks[t + 1],
                    equilibrium.continuation().wealth(shocks[t + 1], now.senior(), now.junior(), now.price()));
            record(now, t);
            timeSpent[new Interval(0, 1).partAt(now.wealth(), BINS)] += 1.0 / periods;
            defaults.addValue(
                    Math.abs(now.bonds(economy)) > NO_DEBT && next.price() < now.price() / economy.collateral ? 1 : 0);
            now = next;
        }
    }

    private void record(Trade trade, int t) {
        Economy economy = equilibrium.economy();
        consumption.get(0).addValue(trade.consumption());
        consumption.get(1).addValue(economy.total(trade.shock()) - trade.consumption());
        sharePrice.addValue(trade.price());
        bondPrice.addValue(trade.bondPrice(economy));
        debt.addValue(Math.abs(trade.bonds(economy)));
        if (t % EULER_EVERY == 0) {
            IntStream.range(0, 2)
                    .forEach(agent -> eulerErrors.get(agent).addValue(trade.eulerError(agent, equilibrium)));
        }
        if (t < SHOWN) {
            start.add(trade);
        }
    }

    double meanConsumption(int agent) {
        return consumption.get(agent).getMean();
    }

    double consumptionSd(int agent) {
        return consumption.get(agent).getStandardDeviation();
    }

    double eulerError(int agent) {
        return eulerErrors.get(agent).getMean();
    }
}
