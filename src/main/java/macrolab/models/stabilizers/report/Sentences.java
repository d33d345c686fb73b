package macrolab.models.stabilizers.report;

import java.util.Optional;
import java.util.function.Function;
import macrolab.experiment.Format;
import macrolab.experiment.pages.Verdict;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.solver.Cycles;
import macrolab.models.stabilizers.solver.NonlinearPath;
import macrolab.models.stabilizers.solver.Response;
import macrolab.models.stabilizers.solver.Solution;
import macrolab.models.stabilizers.solver.Welfare;

/** Results in plain words. */
final class Sentences {
    private Sentences() {}

    static String summary(Solution solution) {
        String who = solution.action();
        String opening = solution.isReform() ? solution.subject().name() + ": a " : "A ";
        if (solution.episode().isPresent()) {
            return episode(opening, solution.episode().get())
                    + solution.multipliers().map(Sentences::multipliers).orElse("");
        }
        Optional<Cycles> cycles = solution.cycles();
        if (cycles.isEmpty()) {
            return who + " has a GDP of "
                    + Format.fixed(solution.steady().orElseThrow().gdp(), 3) + " in the steady state.";
        }
        if (solution.varianceChange(Indicator.GDP).filter(Double::isFinite).isEmpty()) {
            Response response = cycles.get().to(Shock.MONETARY);
            double size = solution.inputs().shocks().stream()
                    .filter(impulse -> impulse.shock() == Shock.MONETARY)
                    .mapToDouble(Impulse::size)
                    .sum();
            return opening + "monetary tightening of "
                    + Format.significant(100 * size, 3) + " points a quarter "
                    + Verdict.moves("GDP", response.of(Indicator.GDP).get(0))
                    + " at once. Under all three shocks, GDP has a standard deviation of "
                    + Format.fixed(cycles.get().volatility(Indicator.GDP), 2) + "%.";
        }
        Function<Indicator, Double> change = of -> solution.varianceChange(of).orElseThrow();
        String variance = who + " " + Verdict.moves("the variance of GDP", change.apply(Indicator.GDP)) + " and ";
        if (!solution.movesSteadyState()) {
            return variance + Verdict.moves("that of inflation", change.apply(Indicator.INFLATION))
                    + ". The steady state stays as it is.";
        }
        double level = solution.levelChange(Indicator.GDP).orElseThrow();
        return variance + Verdict.moves("its level", level) + "."
                + solution.welfare().map(Sentences::gains).orElse("");
    }

    private static String episode(String opening, Solution.Episode episode) {
        NonlinearPath path = episode.path();
        Impulse impulse = path.problem().impulse();
        String shock = opening + impulse.shock().key() + " shock of "
                + Format.typeset(Format.significant(100 * impulse.size(), 3)) + "% "
                + Verdict.moves("GDP", path.atOnce(Indicator.GDP)) + " at once";
        if (episode.unbounded().isPresent()) {
            double unbounded = episode.unbounded().get().atOnce(Indicator.GDP);
            return shock + ", and holds the interest rate at zero for "
                    + Format.plural(path.quartersAtZero(), "quarter") + ". Without the bound it "
                    + Verdict.moves("GDP", unbounded) + ".";
        }
        return shock
                + (path.problem().lowerBound()
                        ? ". The interest rate stays above zero."
                        : ", with no lower bound on the interest rate.");
    }

    private static String multipliers(Solution.Multipliers both) {
        return Format.typeset(" Purchases have a multiplier of " + Format.fixed(both.atBound(), 2)
                + " at the bound, and " + Format.fixed(both.withoutBound(), 2) + " without it.");
    }

    private static String gains(Welfare welfare) {
        return " The patient " + fare(welfare.patient()) + " of consumption, and the impatient "
                + fare(welfare.impatient()) + ".";
    }

    private static String fare(double gain) {
        return (gain >= 0 ? "gain " : "lose ") + Verdict.percent(100 * gain);
    }
}
