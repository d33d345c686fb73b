package macrolab.models.bewley.report;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import macrolab.experiment.Format;
import macrolab.experiment.exhibits.Numbers;
import macrolab.experiment.pages.Verdict;
import macrolab.models.bewley.economy.Accounts;
import macrolab.models.bewley.economy.Exchange;
import macrolab.models.bewley.economy.Instrument;
import macrolab.models.bewley.economy.Open;
import macrolab.models.bewley.economy.Production;
import macrolab.models.bewley.solver.Inputs;
import macrolab.models.bewley.solver.Series;
import macrolab.models.bewley.solver.Solution;
import macrolab.models.bewley.solver.SteadyState;
import macrolab.models.bewley.solver.Transition;
import macrolab.models.bewley.solver.TransitionProblem;
import macrolab.models.bewley.solver.Welfare;

/** Results in plain words. */
final class Sentences {
    private Sentences() {}

    static String summary(Solution solution) {
        SteadyState steady = solution.longRun().orElseThrow();
        if (!solution.isReform()) {
            return baseline(solution.inputs(), steady);
        }
        String action = (solution.action() + financing(solution, steady)).replace(",,", ",");
        return solution.welfare()
                .map(welfare -> action
                        + worth(welfare, solution.inputs().timing().temporary() || sameLongRun(solution))
                        + realRate(solution))
                .orElse(action + " gives an interest rate of "
                        + rate(solution.inputs(), steady.accounts().interestRate())
                        + " a year in the long run."
                        + (solution.whyNoWelfare().isEmpty()
                                ? ""
                                : " It has no welfare comparison, because " + solution.whyNoWelfare() + "."));
    }

    private static String realRate(Solution solution) {
        Transition transition = solution.transition().orElseThrow();
        DoubleUnaryOperator yearly = solution.inputs()::yearly;
        Numbers percents = transition.path(Series.INTEREST_RATE);
        return Verdict.realRate(
                "The real interest rate",
                yearly.applyAsDouble(transition.problem().origin().accounts().interestRate()),
                Numbers.tabulate(percents.size(), t -> yearly.applyAsDouble(percents.get(t) / 100)),
                yearly.applyAsDouble(solution.longRun().orElseThrow().accounts().interestRate()));
    }

    private static boolean sameLongRun(Solution solution) {
        TransitionProblem problem = solution.transition().orElseThrow().problem();
        return problem.origin().economy().equals(problem.destination().economy());
    }

    private static String baseline(Inputs inputs, SteadyState steady) {
        Accounts accounts = steady.accounts();

        String rates = rate(inputs, accounts.interestRate()) + " a year, against " + rate(inputs, steady.risklessRate())
                + " without risk";
        if (steady.economy().market() instanceof Open) {
            return "At the given rate of " + rate(inputs, accounts.interestRate()) + " a year, households hold "
                    + Format.typeset(Format.fixed(steady.population().assets(), 2)) + " in assets, and the economy "
                    + (accounts.abroad() >= 0 ? "lends " : "borrows ") + Format.fixed(Math.abs(accounts.abroad()), 2)
                    + " abroad; the mean propensity to consume is "
                    + Format.fixed(steady.population().meanPropensity(), 1) + "%.";
        } else if (steady.economy().market() instanceof Exchange) {
            return "Bonds cost " + Format.fixed(accounts.prices().bondPrice(), 4) + " and pay " + rates + "; "
                    + Format.share(steady.population().atLimit()) + " of households are at the borrowing limit.";
        }
        double gini = Series.WEALTH_GINI.of(steady);
        return "The interest rate is " + rates + "; capital is "
                + Format.fixed(accounts.capital() / accounts.output() / inputs.periodsPerYear(), 2) + " years of output"
                + (Double.isNaN(gini) ? "." : ", and the Gini of wealth " + Format.fixed(gini, 2) + ".");
    }

    /** Where the instrument that balances the budget ends up, if it moves. */
    private static String financing(Solution solution, SteadyState steady) {
        if (!(solution.inputs().economy().market().home() instanceof Production market)
                || solution.transition().isEmpty()) {
            return "";
        }
        Instrument by = market.balancedBy();
        double after = by.shown(steady.accounts().fiscal());
        double before = by.shown(
                solution.transition().get().problem().origin().accounts().fiscal());
        return Math.abs(after - before) < 1e-4
                ? ""
                : ", with " + (by == Instrument.PURCHASES ? "" : "the ")
                        + by.label().toLowerCase(Locale.ROOT) + " at " + Format.typeset(Format.significant(after, 3))
                        + (by.unit().equals("%") ? "%," : ",");
    }

    private static String worth(Welfare welfare, boolean sameLongRun) {
        double gain = 100 * welfare.withTransition().overall();
        double share = welfare.withTransition().shareGaining();
        if (Math.abs(gain) < 5e-5 && share == 0) {
            return Verdict.NO_CHANGE;
        }
        double longRun = 100 * welfare.steadyStates().overall();
        String beside = sameLongRun || !Double.isFinite(longRun)
                ? ""
                : ", where steady states alone show a " + (longRun >= 0 ? "gain" : "loss") + " of " + size(longRun)
                        + "%";
        return (Double.isFinite(gain)
                        ? Verdict.worth(gain, size(gain), "lifetime consumption") + beside
                        : " changes welfare by more than any share of consumption could")
                + Verdict.gainers(share);
    }

    private static String size(double percent) {
        double size = Math.abs(percent);
        return size < 0.01 ? Format.significant(size, 1) : Format.fixed(size, size >= 10 ? 1 : 2);
    }

    private static String rate(Inputs inputs, double perPeriod) {
        return Format.typeset(Format.fixed(inputs.yearly(perPeriod), 2)) + "%";
    }
}
