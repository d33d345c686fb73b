package macrolab.models.stabilizers;

import java.util.Optional;
import macrolab.experiment.Format;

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
                    + moves("GDP", response.of(Indicator.GDP).get(0))
                    + " at once. Under all three shocks, GDP has a standard deviation of "
                    + Format.fixed(cycles.get().volatility(Indicator.GDP), 2) + "%.";
        }
        String variance = who + " "
                + moves(
                        "the variance of GDP",
                        solution.varianceChange(Indicator.GDP).orElseThrow());
        if (!solution.movesSteadyState()) {
            return variance + " and "
                    + moves(
                            "that of inflation",
                            solution.varianceChange(Indicator.INFLATION).orElseThrow())
                    + ". The steady state stays as it is.";
        }
        return variance + " and "
                + moves("its level", solution.levelChange(Indicator.GDP).orElseThrow()) + "."
                + solution.welfare()
                        .map(welfare -> " The patient " + fare(welfare.patient())
                                + " of consumption, and the impatient " + fare(welfare.impatient()) + ".")
                        .orElse("");
    }

    private static String episode(Solution solution, Solution.Episode episode) {
        Impulse impulse = episode.path().voyage().impulse();
        String shock = (solution.isReform() ? "a " : "A ") + impulse.shock().key() + " shock of "
                + Format.typeset(Format.significant(100 * impulse.size(), 3)) + "% "
                + moves("GDP", atOnce(episode.path())) + " at once";
        return shock
                + episode.unbounded()
                        .map(free -> ", and holds the interest rate at zero for "
                                + Format.plural(episode.path().quartersAtZero(), "quarter") + ". Without the bound it "
                                + moves("GDP", atOnce(free)) + ".")
                        .orElse(
                                episode.path().voyage().lowerBound()
                                        ? ". The interest rate stays above zero."
                                        : ", with no lower bound on the interest rate.");
    }

    private static double atOnce(NonlinearPath path) {
        return path.course().deviation(Indicator.GDP).get(0);
    }

    private static String moves(String what, double percent) {
        return Math.abs(percent) < 0.005
                ? "leaves " + what + " as it is"
                : (percent > 0 ? "raises " : "lowers ") + what + " by " + size(percent);
    }

    private static String fare(double gain) {
        return (gain >= 0 ? "gain " : "lose ") + size(100 * gain);
    }

    private static String size(double percent) {
        return Format.fixed(Math.abs(percent), Math.abs(percent) >= 3 ? 1 : 2) + "%";
    }
}
