package macrolab.models.stabilizers.report;

import java.util.Optional;
import macrolab.experiment.Format;
import macrolab.experiment.pages.Verdict;
import macrolab.models.stabilizers.economy.Impulse;
import macrolab.models.stabilizers.economy.Indicator;
import macrolab.models.stabilizers.economy.Shock;
import macrolab.models.stabilizers.solver.Cycles;
import macrolab.models.stabilizers.solver.Response;
import macrolab.models.stabilizers.solver.Solution;

/** Results in plain words. */
final class Sentences {
    private Sentences() {}

    static String summary(Solution solution) {
        String who = solution.action();
        if (solution.episode().isPresent()) {
            return (solution.isReform() ? solution.subject().name() + ": " : "")
                    + episode(solution, solution.episode().get());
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
            return (solution.isReform() ? solution.subject().name() + ": a" : "A") + " monetary tightening of "
                    + Format.significant(100 * size, 3) + " points a quarter "
                    + Verdict.moves("GDP", response.of(Indicator.GDP).get(0))
                    + " at once. Under all three shocks, GDP has a standard deviation of "
                    + Format.fixed(cycles.get().volatility(Indicator.GDP), 2) + "%.";
        }
        String variance = who + " "
                + Verdict.moves(
                        "the variance of GDP",
                        solution.varianceChange(Indicator.GDP).orElseThrow());
        if (!solution.movesSteadyState()) {
            return variance + " and "
                    + Verdict.moves(
                            "that of inflation",
                            solution.varianceChange(Indicator.INFLATION).orElseThrow())
                    + ". The steady state stays as it is.";
        }
        return variance + " and "
                + Verdict.moves("its level", solution.levelChange(Indicator.GDP).orElseThrow()) + "."
                + solution.welfare()
                        .map(welfare -> " The patient " + fare(welfare.patient())
                                + " of consumption, and the impatient " + fare(welfare.impatient()) + ".")
                        .orElse("");
    }

    private static String episode(Solution solution, Solution.Episode episode) {
        Impulse impulse = episode.path().problem().impulse();
        String shock = (solution.isReform() ? "a " : "A ") + impulse.shock().key() + " shock of "
                + Format.typeset(Format.significant(100 * impulse.size(), 3)) + "% "
                + Verdict.moves("GDP", episode.path().atOnce(Indicator.GDP)) + " at once";
        return shock
                + episode.unbounded()
                        .map(free -> ", and holds the interest rate at zero for "
                                + Format.plural(episode.path().quartersAtZero(), "quarter") + ". Without the bound it "
                                + Verdict.moves("GDP", free.atOnce(Indicator.GDP)) + ".")
                        .orElse(
                                episode.path().problem().lowerBound()
                                        ? ". The interest rate stays above zero."
                                        : ", with no lower bound on the interest rate.");
    }

    private static String fare(double gain) {
        return (gain >= 0 ? "gain " : "lose ") + Verdict.percent(100 * gain);
    }
}
