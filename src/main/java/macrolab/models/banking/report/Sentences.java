package macrolab.models.banking.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import macrolab.experiment.Format;
import macrolab.experiment.monetary.RealRate;
import macrolab.experiment.pages.Verdict;
import macrolab.models.banking.solver.Group;
import macrolab.models.banking.solver.Solution;
import macrolab.models.banking.solver.Welfare;
import macrolab.models.banking.solver.longrun.Aggregate;
import macrolab.models.banking.solver.longrun.CrossSection;
import macrolab.models.banking.solver.longrun.LongRun;

/** Results in plain words. */
final class Sentences {
    private Sentences() {}

    static String summary(Solution solution) {

        LongRun longRun = solution.longRun().orElseThrow();
        if (!solution.isReform()) {
            return "Households own housing worth " + years(longRun, Aggregate.HOUSING) + " years of GNP, hold "
                    + years(longRun, Aggregate.DEPOSITS) + " in deposits and owe " + years(longRun, Aggregate.LOANS)
                    + "; the government buys " + longRun.ofGnp(longRun.g()) + ".";
        }
        String action = (solution.action() + (solution.inputs().revenueNeutral() ? neutralTax(longRun) : ""))
                .replace(",,", ",");
        return solution.welfare()
                        .map(welfare -> action
                                + (solution.passes()
                                                ? redistribution(welfare, GainUnit.before(solution))
                                                : Optional.<String>empty())
                                        .orElseGet(() -> worth(welfare.overall(), GainUnit.before(solution)))
                                + whoGetsTheJump(solution))
                        .orElse(action + " leaves the government " + longRun.ofGnp(longRun.g())
                                + " in the long run. It has no welfare comparison, because " + solution.whyNoWelfare()
                                + ".")
                + RealRate.change(solution.baselineSchedule(), solution.schedule());
    }

    /** Savers are the government's creditors as much as the borrowers'. */
    private static String whoGetsTheJump(Solution solution) {
        double rise = solution.schedule().jump().rise();
        CrossSection before =
                solution.transition().orElseThrow().dynamics().origin().crossSection();
        double saved = before.total(household -> Math.max(0, household.assets()));
        double owed = before.total(household -> Math.max(0, -household.assets()));
        if (rise == 0 || saved + owed == 0) {
            return "";
        }
        long share = Math.round(100 * Math.min(saved, owed) / Math.max(saved, owed));
        boolean lose = (rise > 0) == (saved >= owed);
        String way = lose ? "% goes to " : "% comes from ";
        return " Of what " + (saved >= owed ? "savers" : "borrowers") + (lose ? " lose" : " gain") + " in the jump, "
                + (100 - share) + way + "the government and " + share + way.replaceFirst("goes |comes ", "")
                + (saved >= owed ? "borrowers." : "savers.");
    }

    private static String neutralTax(LongRun longRun) {
        double rate = longRun.crossSection().total(d -> d.budget().policy().taxRate());
        return ", with the tax at " + Format.fixed(100 * rate, 1) + "% to keep long-run spending,";
    }

    private static Optional<String> redistribution(Welfare welfare, GainUnit unit) {
        BiFunction<String, Group, Verdict.Side> side = (name, group) -> {
            Welfare.Benefit benefit = welfare.of(group);
            return new Verdict.Side(name, benefit.households(), unit.total(benefit), benefit.gaining());
        };
        return Verdict.redistribution(
                side.apply("all", Group.ALL),
                List.of(
                        Verdict.Divide.of(side.apply("borrowers", Group.BORROWERS), side.apply("savers", Group.SAVERS)),
                        Verdict.Divide.of(side.apply("workers", Group.WORKING), side.apply("retirees", Group.RETIRED)),
                        Verdict.Divide.of(side.apply("owners", Group.OWNERS), side.apply("renters", Group.RENTERS))),
                unit.inSentences());
    }

    private static String worth(Welfare.Benefit benefit, GainUnit unit) {
        double total = unit.total(benefit);
        double fromPrivate = unit.factor(benefit.wealth()) * benefit.fromPrivate();
        double fromPublic = unit.factor(benefit.wealth()) * benefit.fromPublic();
        if (Math.abs(benefit.fromPrivate()) < 5e-6 && Math.abs(benefit.fromPublic()) < 5e-6) {
            return Verdict.NO_CHANGE;
        }
        int decimals = Verdict.decimalsFor(total);
        double[] rounded = Verdict.summingParts(fromPrivate, fromPublic, decimals);
        fromPrivate = rounded[0];
        fromPublic = rounded[1];
        boolean oneSided = fromPrivate * fromPublic >= 0
                || Math.min(Math.abs(fromPrivate), Math.abs(fromPublic)) < 0.5 * Math.pow(10, -decimals);
        String parts = oneSided
                ? size(fromPrivate, decimals) + " from private and " + size(fromPublic, decimals)
                : signed(fromPrivate, decimals) + " from private and " + signed(fromPublic, decimals);
        String whole = unit.inIncome()
                ? (total >= 0 ? " is worth " : " costs ") + size(total, decimals) + " years of income a household: "
                : Verdict.worth(total, size(total, decimals), "wealth: ");
        return whole + parts + " from public consumption" + Verdict.gainers(benefit.gaining());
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
}
