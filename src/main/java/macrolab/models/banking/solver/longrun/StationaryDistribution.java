package macrolab.models.banking.solver.longrun;

import java.util.Arrays;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.ShockProcess;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.numerics.CohortMeasure;
import macrolab.numerics.MarkovChain;
import macrolab.numerics.Monitor;
import macrolab.numerics.NotConvergedException;
import macrolab.numerics.Vectors;
import macrolab.numerics.continuous.LotteryMeasure;

/** The fixed point of (29). With aggregate shocks it is the long-run mean measure over (a, k, s, z). */
final class StationaryDistribution {
    private static final String PROCESS = "The distribution";
    private static final double TOLERANCE = 1e-13;
    private static final int PERIOD_LIMIT = 200_000;
    private static final int PERIODS_PER_CHECK = 16;

    /** Past this expected life, in periods, a population settles sooner than a cohort dies out. */
    private static final double LONGEST_COHORT = 2000;

    private StationaryDistribution() {}

    /** The newborn must be solvent. */
    static double[] of(DecisionRules rules, Monitor monitor) {
        ShockProcess risk = rules.economy().risk();
        MarkovChain shocks = risk.jointChain();
        double[] births = risk.births();
        if (shocks.alwaysExits() && Vectors.sum(births) > 1 / LONGEST_COHORT) {
            double[] entrants = atBirth(rules.space(), births);
            return rules.space().grid().continuous()
                    ? LotteryMeasure.of(shocks, rules.policy(), entrants, PROCESS, monitor)
                    : CohortMeasure.of(shocks, rules.policy(), entrants, PROCESS, monitor);
        }
        return iterateToFixedPoint(rules, atBirth(rules.space(), risk.founders()), monitor);
    }

    /** Lets a population that starts with nothing run until it repeats itself. */
    private static double[] iterateToFixedPoint(DecisionRules rules, double[] founders, Monitor monitor) {
        LawOfMotion motion = new LawOfMotion(rules, IntStream.empty());
        double[] measure = founders;
        double change = 1;
        for (int period = 0; period < PERIOD_LIMIT; period += PERIODS_PER_CHECK) {
            Population population = motion.populate(measure, 0, true);
            for (int step = 1; step < PERIODS_PER_CHECK; step++) {
                monitor.checkpoint();
                population.advance(motion.moves());
            }
            double[] before = motion.measure(population);
            population.advance(motion.moves());
            double[] after = motion.measure(population);
            change = Vectors.distance(before, after);
            monitor.iteration(PROCESS, change);
            if (change < TOLERANCE) {
                return after;
            }
            // Averaging two dates damps a population that would otherwise cycle for ever.
            Arrays.setAll(after, state -> (before[state] + after[state]) / 2);
            measure = after;
        }
        throw new NotConvergedException(PROCESS, PERIOD_LIMIT, change, TOLERANCE);
    }

    private static double[] atBirth(StateSpace space, double[] byShock) {
        double[] measure = new double[space.size()];
        for (int e = 0; e < byShock.length; e++) {
            measure[space.state(space.birthPosition(), e)] = byShock[e];
        }
        return measure;
    }
}
