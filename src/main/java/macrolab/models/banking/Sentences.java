package macrolab.models.banking;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import macrolab.experiment.Format;
import macrolab.experiment.pages.Verdict;

/** Results in plain words. */
final class Sentences {
    private Sentences() {}

    /** g within this share of GNP of zero is zero. */
    private static final double ROUNDING = 1e-11;

    static String summary(Solution solution) {

        LongRun longRun = solution.longRun().orElseThrow();
        if (!solution.isReform()) {
            return "Households own housing worth " + years(longRun, Aggregate.HOUSING) + " years of GNP, hold "
                    + years(longRun, Aggregate.DEPOSITS) + " in deposits and owe " + years(longRun, Aggregate.LOANS)
                    + "; the government buys " + ofGnp(longRun.g(), longRun) + ".";
        }
        String action = (solution.action() + (solution.inputs().revenueNeutral() ? neutralTax(longRun) : ""))
                .replace(",,", ",");
        return solution.welfare()
                .map(welfare -> action
                        + (solution.passes() ? redistribution(welfare) : Optional.<String>empty())
                                .orElseGet(() -> worth(welfare.overall())))
                .orElse(action + " leaves the government " + ofGnp(longRun.g(), longRun)
                        + " in the long run. It has no welfare comparison, because " + solution.whyNoWelfare() + ".");
    }

    /** How a reform unfolds, to follow its name in a sentence. */
    static String manner(Solution reform) {
        Announcement announcement = reform.inputs().announcement();
        Economy entered = reform.inputs().economy();
        String timing =
                entered.equals(reform.baseline()) ? "" : announcement.timing().phrase(Economy.PERIODS_A_YEAR);
        boolean responds = announcement.responds(reform.baseline(), entered);
        double response = announcement.billRateResponse();
        return (timing
                        + (responds
                                ? ", with the T-bill rate moving "
                                        + (response == 1
                                                ? "in step"
                                                : Format.typeset(Format.significant(response, 4)) + " times as much")
                                        + ","
                                : ""))
                .replace(",,", ",");
    }

    /** Why there is no equilibrium, if g is negative in the long run or along the worst path. */
    static Optional<String> negativeSpending(Transition transition, EquilibriumTest.Trial worst) {
        LongRun longRun = transition.destination();
        String rule = "Government spending cannot be negative, but ";
        double zero = -ROUNDING * Math.abs(longRun.gnp());
        if (longRun.g() < zero) {
            return Optional.of(rule + "it would be " + ofGnp(longRun.g(), longRun) + " in the long run.");
        }
        if (worst.lowest() < zero) {
            return Optional.of(rule + "it would fall to " + ofGnp(worst.lowest(), longRun) + " "
                    + when(worst.lowestAt()) + (worst.name().isEmpty() ? "" : " along " + worst.name())
                    + (worst.lowestAt() == 0 && rushToBuy(transition) ? ", as households rush to buy houses." : "."));
        }
        return Optional.empty();
    }

    /** Whether the jump in housing at the switch takes at least half of what the government used to have. */
    private static boolean rushToBuy(Transition transition) {
        LongRun origin = transition.dynamics().origin();
        return transition.mean(Aggregate.HOUSING).get(0) - origin.mean(Aggregate.HOUSING) > origin.g() / 2;
    }

    private static String when(int period) {
        return period == 0 ? "at once" : "in year " + (period / Economy.PERIODS_A_YEAR + 1);
    }

    private static String neutralTax(LongRun longRun) {
        double rate = longRun.census().total(d -> d.budget().policy().taxRate());
        return ", with the tax at " + Format.fixed(100 * rate, 1) + "% to keep long-run spending,";
    }

    private static Optional<String> redistribution(Welfare welfare) {
        BiFunction<String, Group, Verdict.Side> side = (name, group) -> {
            Welfare.Benefit benefit = welfare.of(group);
            return new Verdict.Side(name, benefit.households(), 100 * benefit.total(), benefit.gaining());
        };
        return Verdict.redistribution(
                side.apply("all", Group.ALL),
                List.of(
                        Verdict.Divide.of(side.apply("borrowers", Group.BORROWERS), side.apply("savers", Group.SAVERS)),
                        Verdict.Divide.of(side.apply("workers", Group.WORKING), side.apply("retirees", Group.RETIRED)),
                        Verdict.Divide.of(side.apply("owners", Group.OWNERS), side.apply("renters", Group.RENTERS))));
    }

    private static String worth(Welfare.Benefit benefit) {
        double total = 100 * benefit.total();
        double fromPrivate = 100 * benefit.fromPrivate();
        double fromPublic = 100 * benefit.fromPublic();
        if (Math.abs(fromPrivate) < 5e-4 && Math.abs(fromPublic) < 5e-4) {
            return Verdict.NO_CHANGE;
        }
        int decimals = Verdict.decimalsFor(total);
        boolean oneSided = fromPrivate * fromPublic >= 0
                || Math.min(Math.abs(fromPrivate), Math.abs(fromPublic)) < 0.5 * Math.pow(10, -decimals);
        String parts = oneSided
                ? size(fromPrivate, decimals) + " from private and " + size(fromPublic, decimals)
                : signed(fromPrivate, decimals) + " from private and " + signed(fromPublic, decimals);
        return Verdict.worth(total, size(total, decimals), "wealth: ") + parts + " from public consumption"
                + Verdict.gainers(benefit.gaining());
    }

    private static String signed(double part, int decimals) {
        return (part >= 0 ? "a gain of " : "a loss of ") + size(part, decimals);
    }

    private static String size(double part, int decimals) {
        return Format.fixed(Math.abs(part), decimals);
    }

    private static String years(LongRun longRun, Aggregate stock) {
        return Format.fixed(longRun.mean(stock) / longRun.annualGnp(), 2);
    }

    private static String ofGnp(double amount, LongRun longRun) {
        return longRun.gnp() > 0
                ? Format.significant(100 * amount / longRun.gnp(), 3) + "% of GNP"
                : Format.significant(amount, 3) + " a head";
    }
}
