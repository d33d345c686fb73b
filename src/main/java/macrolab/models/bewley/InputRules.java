package macrolab.models.bewley;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Format;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.numerics.MarkovChain;

/** The rules that involve several parameters. */
final class InputRules {
    private static final int MOST_STATES = 300_000;
    /** Households who leave a state more rarely than this never mix, as far as arithmetic can tell. */
    private static final double STUCK = 1e-8;

    private InputRules() {}

    static List<Problem> check(Parameters p, Settings settings) {
        List<Problem> problems = new ArrayList<>();
        int rows = settings.get(p.incomeTransitions).items().size();
        boolean tabulated = settings.word(p.incomeMethod).equals(Parameters.TABLE);
        Parameters.INCOME_TABLE.mismatched(settings).ifPresent(problems::add);
        if (tabulated) {
            ChainStates.unmixed(p.incomeTransitions.key(), settings).ifPresent(problems::add);
        } else if (settings.word(p.incomeMethod).equals(Parameters.TAUCHEN)
                && stuck(InputReader.logIncome(p, settings).chain())) {
            problems.add(Problem.of(
                    p.incomePersistence,
                    "incomePersistence is " + settings.get(p.incomePersistence)
                            + ", at which Tauchen's chain of " + settings.whole(p.incomeStates)
                            + " states all but never moves; use more states, or Rouwenhorst's method."));
        }
        int states = settings.whole(p.assetPoints) * (tabulated ? rows : settings.whole(p.incomeStates));
        if (states > MOST_STATES) {
            problems.add(Problem.of(
                    p.assetPoints,
                    "assetPoints times the income states is " + Format.count(states) + "; the limit is "
                            + Format.count(MOST_STATES) + "."));
        }
        return problems;
    }

    private static boolean stuck(MarkovChain chain) {
        return chain.size() > 1 && IntStream.range(0, chain.size()).anyMatch(e -> 1 - chain.probability(e, e) < STUCK);
    }
}
