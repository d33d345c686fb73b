package macrolab.models.banking.solver.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.longrun.Chains;
import macrolab.models.banking.solver.longrun.DecisionRules;
import macrolab.models.banking.solver.longrun.StateSpace;

/** One household from its birth to its death. */
public record Life(List<Decision> periods, boolean ended) {
    /** Lives are of random length, and some economies' never end. */
    static final int LONGEST = 100 * Economy.PERIODS_A_YEAR;

    /**
     * A period takes two draws whatever happens in it, so the same seed is the same luck under any policy.
     *
     * @param ageAtSwitch the periods that it lives in the origin before the announcement
     */
    public static Life simulate(Dynamics dynamics, long seed, int ageAtSwitch) {
        SplittableRandom luck = new SplittableRandom(seed);
        DecisionRules before = dynamics.origin().rules();
        Chains earlier = Chains.of(before.economy().risk());
        StateSpace space = ageAtSwitch > 0 ? before.space() : dynamics.space();
        int z = pick(dynamics.origin().aggregateShares(), luck.nextDouble());
        List<Double> newborn = (ageAtSwitch > 0 ? earlier : dynamics.chains(0)).newborn();
        int s = pick(newborn.stream().mapToDouble(Double::doubleValue).toArray(), luck.nextDouble());
        int position = space.birthPosition();
        List<Decision> periods = new ArrayList<>();
        for (int t = -ageAtSwitch; s >= 0 && periods.size() < LONGEST; t++) {
            int state = space.state(position, space.shock(s, z));
            if (t == 0 && ageAtSwitch > 0) {
                Landing landing = dynamics.land(state);
                state = landing.state() + (landing.shareAbove() > 0.5 ? 1 : 0);
                space = dynamics.space();
            }
            periods.add(t < 0 ? before.decision(state) : dynamics.decision(t, state));
            position = t < 0 ? before.nextPosition(state) : dynamics.nextPosition(t, state);
            Chains chains = t < 0 ? earlier : dynamics.chains(t);
            z = chains.aggregate().next(z, luck.nextDouble());
            s = chains.household().get(z).next(s, luck.nextDouble());
        }
        return new Life(periods, s < 0);
    }

    /** The age in years when something is first true, or NaN. */
    public double ageWhen(Predicate<Decision> event) {
        return IntStream.range(0, periods.size())
                .filter(t -> event.test(periods.get(t)))
                .mapToDouble(t -> (double) t / Economy.PERIODS_A_YEAR)
                .findFirst()
                .orElse(Double.NaN);
    }

    public double years() {
        return (double) periods.size() / Economy.PERIODS_A_YEAR;
    }

    private static int pick(double[] shares, double draw) {
        int last = 0;
        double cumulative = 0;
        for (int i = 0; i < shares.length && cumulative <= draw; i++) {
            cumulative += shares[i];
            last = shares[i] > 0 ? i : last;
        }
        return last;
    }
}
