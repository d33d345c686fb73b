package macrolab.models.collateral;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import macrolab.experiment.Settings;
import macrolab.numerics.Interval;
import macrolab.numerics.Monitor;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The equilibrium, and what a long simulation from equal wealth shows of it. */
final class Solution {
    private static final int SHOWN = 200;
    private static final int EULER_EVERY = 10;
    private static final int BINS = 25;

    final Settings settings;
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
        this(settings, new Equilibrium(new Economy(settings), settings.whole(Parameters.NODES), monitor), monitor);
    }

    Solution(Settings settings, Equilibrium equilibrium, Monitor monitor) {
        this.settings = settings;
        this.equilibrium = equilibrium;
        Economy economy = equilibrium.economy;
        int periods = settings.whole(Parameters.PERIODS);
        int[] shocks = economy.chain.path(0, periods + 1, new SplittableRandom(settings.whole(Parameters.SEED)));
        Trade now = equilibrium.at(shocks[0], 0.5);
        for (int t = 0; t < periods; t++) {
            monitor.checkpoint();
            Trade next = equilibrium.at(shocks[t + 1], now.nextWealth(shocks[t + 1]));
            record(now, t);
            timeSpent[new Interval(0, 1).partAt(now.wealth(), BINS)] += 1.0 / periods;
            defaults.addValue(now.defaultsAt(next.price()) ? 1 : 0);
            now = next;
        }
    }

    private void record(Trade trade, int t) {
        for (int agent = 0; agent < 2; agent++) {
            consumption.get(agent).addValue(trade.consumptionOf(agent));
            if (t % EULER_EVERY == 0) {
                eulerErrors.get(agent).addValue(trade.eulerError(agent));
            }
        }
        sharePrice.addValue(trade.price());
        bondPrice.addValue(trade.bondPrice());
        debt.addValue(Math.abs(trade.bonds()));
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

    /** The mean and the standard deviation of c1 in each of many short simulations from equal wealth. */
    List<SummaryStatistics> samples(int count, int periods) {
        SplittableRandom random = new SplittableRandom(settings.whole(Parameters.SEED));
        return Stream.generate(() -> equilibrium.economy.chain.path(0, periods + 1, random))
                .limit(count)
                .map(shocks -> {
                    SummaryStatistics sample = new SummaryStatistics();
                    Trade now = equilibrium.at(shocks[0], 0.5);
                    for (int t = 1; t <= periods; t++) {
                        sample.addValue(now.consumption());
                        now = equilibrium.at(shocks[t], now.nextWealth(shocks[t]));
                    }
                    return sample;
                })
                .toList();
    }
}
