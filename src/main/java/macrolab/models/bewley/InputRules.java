package macrolab.models.bewley;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import macrolab.experiment.ChainStates;
import macrolab.experiment.Format;
import macrolab.experiment.Problem;
import macrolab.experiment.Settings;
import macrolab.models.bewley.economy.Income;
import macrolab.models.bewley.report.Measures;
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
        int types = settings.numbers(p.typeDiscountFactors).size();
        if (types > 0 && types != settings.numbers(p.typeShares).size()) {
            problems.add(Problem.of(
                    p.typeShares,
                    "typeShares must have a share for each of the " + Format.plural(types, "type")
                            + " in typeDiscountFactors, and has "
                            + settings.numbers(p.typeShares).size() + "."));
        } else if (types > Measures.MOST_TYPES) {
            problems.add(Problem.of(
                    p.typeDiscountFactors,
                    "typeDiscountFactors has " + types + " types; the limit is " + Measures.MOST_TYPES + "."));
        }
        if (p.production && settings.numberUnlessAutomatic(p.givenRate).orElse(1) <= -settings.number(p.depreciation)) {
            String rule = "it must be above minus depreciation, or the firm would want unlimited capital";
            problems.add(Problem.quoting(p.givenRate, settings, rule));
        }
        int states = Math.max(1, types)
                * settings.whole(p.assetPoints)
                * (tabulated ? rows : settings.whole(p.incomeStates));
        if (states > MOST_STATES) {
            problems.add(Problem.of(
                    p.assetPoints,
                    "assetPoints times the income states is " + Format.count(states) + "; the limit is "
                            + Format.count(MOST_STATES) + "."));
        }
        return problems;
    }

    /** Says so if the chain's deviation is off by a tenth, or the rate at which it forgets by a quarter. */
    static Optional<String> unlikeItsProcess(Parameters p, Settings settings) {
        double deviation = settings.number(p.incomeSd);
        double persistence = settings.number(p.incomePersistence);
        if (settings.word(p.incomeMethod).equals(Parameters.TABLE) || deviation == 0) {
            return Optional.empty();
        }
        Income chain = InputReader.income(p, settings);
        boolean far = Math.abs(chain.deviation() / deviation - 1) > 0.1
                || Math.abs((1 - chain.persistence()) / (1 - persistence) - 1) > 0.25;
        int decimals = (int) Math.max(3, -Math.floor(Math.log10(1 - chain.persistence())));
        return Optional.of("The income chain has a persistence of " + Format.fixed(chain.persistence(), decimals)
                        + " and a standard deviation of " + Format.fixed(chain.deviation(), 3) + ", for the "
                        + Format.exact(persistence) + " and " + Format.exact(deviation)
                        + " entered. Use more income states"
                        + (settings.word(p.incomeMethod).equals(Parameters.TAUCHEN)
                                ? ", or Rouwenhorst's method."
                                : "."))
                .filter(any -> far);
    }

    private static boolean stuck(MarkovChain chain) {
        return chain.size() > 1 && IntStream.range(0, chain.size()).anyMatch(e -> 1 - chain.probability(e, e) < STUCK);
    }
}
