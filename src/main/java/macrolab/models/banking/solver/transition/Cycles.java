package macrolab.models.banking.solver.transition;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import macrolab.experiment.exhibits.Numbers;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.Estimate;
import macrolab.numerics.HodrickPrescott;
import macrolab.numerics.Monitor;
import macrolab.numerics.Vectors;

/**
 * What only simulation can tell about an economy with aggregate shocks.
 *
 * @param volatility of log quarterly GNP about its Hodrick–Prescott trend, in percent, in the economy's own long run
 * @param batches the same in each of some equal stretches, whose shocks all cases with one seed share
 */
public record Cycles(Histories histories, Estimate volatility, Numbers batches, List<ImpulseResponse> responses) {
    private static final int PERIODS_A_QUARTER = Economy.PERIODS_A_YEAR / 4;
    private static final int QUARTERS = 25_000;

    /** Dropped at each end: at the start the economy settles, and at both the filter is one-sided. */
    private static final int MARGIN = 200;

    public static Cycles simulate(Transition transition, long seed, int paths, Monitor monitor) {
        LongRun longRun = transition.destination();
        Dynamics settled = Dynamics.settled(longRun, transition.dynamics().fund(), monitor);
        double[] cycle = cycle(settled, seed, monitor);
        Numbers batches = Numbers.of(Vectors.times(100, Estimate.deviations(cycle)));
        return new Cycles(
                new Histories(transition, seed, paths, monitor),
                Estimate.deviation(cycle).times(100),
                batches,
                ImpulseResponse.all(settled, monitor));
    }

    /** The volatility less another case's, with the error that is left once their shared shocks cancel. */
    public Estimate above(Cycles other) {
        double[] gaps = Vectors.plus(batches.toArray(), -1, other.batches.toArray());
        return new Estimate(
                volatility.value() - other.volatility.value(),
                Estimate.mean(gaps).standardError());
    }

    private static double[] cycle(Dynamics settled, long seed, Monitor monitor) {
        int quarters = QUARTERS + 2 * MARGIN;
        int[] z = settled.economy()
                .risk()
                .aggregateChain()
                .path(0, quarters * PERIODS_A_QUARTER, new SplittableRandom(seed << 24));
        double[] gnp = settled.along(z, Aggregate.GNP, monitor);
        double[] logQuarterly = new double[quarters];
        Arrays.setAll(
                logQuarterly,
                q -> Math.log(Arrays.stream(gnp, q * PERIODS_A_QUARTER, (q + 1) * PERIODS_A_QUARTER)
                        .sum()));
        double[] cycle = HodrickPrescott.cycle(logQuarterly, HodrickPrescott.QUARTERLY);
        return Arrays.copyOfRange(cycle, MARGIN, MARGIN + QUARTERS);
    }
}
