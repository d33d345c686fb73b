package macrolab.models.lifecycle.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import macrolab.experiment.Format;
import macrolab.experiment.monetary.RealRate;
import macrolab.experiment.pages.Verdict;
import macrolab.models.lifecycle.economy.Ages;
import macrolab.models.lifecycle.solver.Benefit;
import macrolab.models.lifecycle.solver.Cause;
import macrolab.models.lifecycle.solver.CrossSection;
import macrolab.models.lifecycle.solver.Solution;
import macrolab.models.lifecycle.solver.Welfare;
import macrolab.models.lifecycle.solver.households.Total;

/** Results in plain words, and in dollars. */
final class Sentences {
    private Sentences() {}

    static String summary(Solution solution, Solution baseline) {
        Solution.Settled longRun = solution.longRun().orElseThrow();
        CrossSection households = longRun.households();
        String spending = Format.share(longRun.government().g() / households.output()) + " of output";
        if (!solution.isReform()) {
            return Format.share(households.totals().of(Total.OWNERS))
                    + " of households own their homes, and the richest tenth hold "
                    + Format.share(1 - households.netWorth().lorenz(0.9)) + " of net worth; the government buys "
                    + spending + ".";
        }
        String tax = solution.inputs().paidByTax()
                ? ", with the tax at "
                        + Format.fixed(100 * households.economy().policy().taxRate(), 1)
                        + "% to keep long-run spending,"
                : "";
        String action = (solution.action() + tax).replace(",,", ",");
        return action
                + solution.welfare()
                        .map(welfare -> whoGains(welfare, solution.dollars()) + theUnborn(welfare, longRun, baseline))
                        .orElseGet(() -> " leaves the government " + spending + " in the long run."
                                + (solution.whyNoWelfare().isEmpty()
                                        ? ""
                                        : " It has no welfare comparison, because " + solution.whyNoWelfare() + "."))
                + RealRate.change(baseline.schedule(), solution.schedule());
    }

    /** Only the living are counted, so borrowing would look free. */
    private static String theUnborn(Welfare welfare, Solution.Settled longRun, Solution baseline) {
        double change = longRun.government().g()
                        / baseline.longRun().orElseThrow().government().g()
                - 1;
        return change < -0.005 && welfare.overall().gain(Cause.SPENDING) > 0
                ? " Those born later pay, with " + Format.significant(-100 * change, 2) + "% less public spending."
                : "";
    }

    private static String whoGains(Welfare welfare, double dollars) {
        List<Benefit> byAge =
                welfare.byAge().stream().filter(band -> band.households() > 0).toList();
        Benefit best = Collections.max(byAge, Comparator.comparingDouble(Benefit::gain));
        Benefit worst = Collections.min(byAge, Comparator.comparingDouble(Benefit::gain));
        if (Math.max(best.gain(), -worst.gain()) < 1e-6) {
            return Verdict.NO_CHANGE;
        }
        Benefit all = welfare.overall();
        Function<Benefit, String> ages =
                band -> Ages.BANDS.get(welfare.byAge().indexOf(band)).label();
        Function<Benefit, String> fares = band -> money(band.gain() * dollars) + " each, mainly through "
                + band.mainCause().phrase(band.gain() > 0);
        String ahead =
                "Ages " + ages.apply(best) + (best.gain() >= 0 ? " gain most, " : " lose least, ") + fares.apply(best);
        String behind = "ages " + ages.apply(worst) + (worst.gain() < 0 ? " lose most, " : " gain least, ")
                + fares.apply(worst);
        return (all.gain() >= 0 ? " is worth " : " costs ") + money(all.gain() * dollars) + " a household"
                + Verdict.gainers(all.shareGaining()) + " " + ahead + "; " + behind + ".";
    }

    static String through(Cause cause, double dollars) {
        return (dollars > 0 ? "gains " : "loses ") + money(dollars) + " through " + cause.phrase(dollars > 0);
    }

    /** Without its sign, to two digits. */
    static String money(double dollars) {
        return "$" + Format.count(Double.parseDouble(Format.significant(Math.abs(dollars), 2)));
    }
}
