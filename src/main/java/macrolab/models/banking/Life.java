package macrolab.models.banking;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import macrolab.numerics.MarkovChain;

/** One household from its birth, at the switch, to its death. */
record Life(List<Decision> periods, boolean ended) {
    /** Lives are of random length, and some economies' never end. */
    static final int LONGEST = 100 * Economy.PERIODS_A_YEAR;

    /** A period takes two draws whatever happens in it, so the same seed is the same luck under any policy. */
    static Life simulate(DecisionRules rules, long seed) {
        SplittableRandom luck = new SplittableRandom(seed);
        Risk risk = rules.economy().risk();
        StateSpace space = rules.space();
        MarkovChain aggregate = risk.aggregateChain();
        int z = pick(risk.aggregateShares(), luck.nextDouble());
        int s = pick(risk.newborn().stream().mapToDouble(Double::doubleValue).toArray(), luck.nextDouble());
        int position = space.birthPosition();
        List<Decision> periods = new ArrayList<>();
        while (s >= 0 && periods.size() < LONGEST) {
            int state = space.state(position, space.shock(s, z));
            periods.add(rules.decision(state));
            position = rules.nextPosition(state);
            z = aggregate.next(z, luck.nextDouble());
            s = risk.householdChain(z).next(s, luck.nextDouble());
        }
        return new Life(periods, s < 0);
    }

    /** The age in years when something is first true, or NaN. */
    double ageWhen(Predicate<Decision> event) {
        return IntStream.range(0, periods.size())
                .filter(t -> event.test(periods.get(t)))
                .mapToDouble(t -> (double) t / Economy.PERIODS_A_YEAR)
                .findFirst()
                .orElse(Double.NaN);
    }

    double years() {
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
