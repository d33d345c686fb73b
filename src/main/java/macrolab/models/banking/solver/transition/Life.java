package macrolab.models.banking.solver.transition;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import macrolab.models.banking.economy.Decision;
import macrolab.models.banking.economy.Economy;
import macrolab.models.banking.solver.grid.StateSpace;
import macrolab.models.banking.solver.longrun.Chains;
import macrolab.models.banking.solver.longrun.DecisionRules;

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
        int z = pick(dynamics.origin().aggregateShares(), luck.nextDouble());
        List<Double> newborn = (ageAtSwitch > 0 ? earlier : dynamics.chains(0)).newborn();
        int s = pick(newborn.stream().mapToDouble(Double::doubleValue).toArray(), luck.nextDouble());
        double assets = 0;
        int k = 0;
        List<Decision> periods = new ArrayList<>();
        for (int t = -ageAtSwitch; s >= 0 && periods.size() < LONGEST; t++) {
            int date = t;
            StateSpace space = t < 0 ? before.space() : dynamics.space();
            assets = t == 0 ? dynamics.schedule().jump().shrunk(assets) : assets;
            Decision decision = decide(
                    assets,
                    Landing.of(assets, k, space.shock(s, z), space),
                    space,
                    t < 0 ? before::decision : state -> dynamics.decision(date, state));
            periods.add(decision);
            assets = decision.nextAssets();
            k = before.economy().technology().houseSizes().indexOf(decision.nextHouse());
            Chains chains = t < 0 ? earlier : dynamics.chains(t);
            z = chains.aggregate().next(z, luck.nextDouble());
            s = chains.household().get(z).next(s, luck.nextDouble());
        }
        return new Life(periods, s < 0);
    }

    /**
     * Between two levels a household saves an amount between theirs, so that its life shows no trace of the grid. On the
     * paper's grid, and where their plans differ in kind, it takes the nearer one's place.
     */
    private static Decision decide(double assets, Landing landing, StateSpace space, IntFunction<Decision> rule) {
        Decision nearer = rule.apply(landing.state() + (landing.shareAbove() > 0.5 ? 1 : 0));
        if (landing.shareAbove() == 0 || !space.grid().continuous()) {
            return nearer;
        }
        Decision below = rule.apply(landing.state());
        Decision above = rule.apply(landing.state() + 1);
        double saving = below.nextAssets() + landing.shareAbove() * (above.nextAssets() - below.nextAssets());
        Decision between =
                new Decision(below.budget(), below.s(), assets, below.house(), below.work(), saving, below.nextHouse());
        return below.work() == above.work() && below.nextHouse() == above.nextHouse() && between.consumption() > 0
                ? between
                : nearer;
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
