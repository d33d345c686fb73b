package macrolab.models.banking.solver.transition;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.LongRun;
import macrolab.numerics.Estimate;
import macrolab.numerics.HodrickPrescott;
import macrolab.numerics.Monitor;

/**
 * What only simulation can tell about an economy with aggregate shocks.
 *
 * @param volatility of log quarterly GNP about its Hodrick–Prescott trend, in percent, in the economy's own long run
 */
public record Cycles(Histories histories, Estimate volatility, List<ImpulseResponse> responses) {
    private static final int PERIODS_A_QUARTER = Economy.PERIODS_A_YEAR / 4;
    private static final int QUARTERS = 25_000;

    /** Dropped at each end: at the start the economy settles, and at both the filter is one-sided. */
    private static final int MARGIN = 200;

    public static Cycles simulate(Transition transition, long seed, int paths, Monitor monitor) {
        LongRun longRun = transition.destination();
        Dynamics settled = Dynamics.settled(longRun, transition.dynamics().fund(), monitor);
        return new Cycles(
                new Histories(transition, seed, paths, monitor),
                volatility(settled, seed, monitor),
                ImpulseResponse.all(settled, monitor));
    }

    private static Estimate volatility(Dynamics settled, long seed, Monitor monitor) {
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
        return Estimate.deviation(Arrays.copyOfRange(cycle, MARGIN, MARGIN + QUARTERS))
                .times(100);
    }
}
